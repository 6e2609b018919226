package lkernel.syntax.scheme.print;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.ExpVisitor;
import lkernel.core.primitive.Primitive;
import lkernel.core.store.Location;
import lkernel.core.type.Type;
import lkernel.core.value.Compound;
import lkernel.core.value.Value;
import lkernel.syntax.Marks;
import lkernel.syntax.Printout;
import lkernel.syntax.TypeWriter;
import org.jspecify.annotations.Nullable;

/** Writes expressions so that they read back, with gaps where a Scheme editor would break them. */
final class SchemeExpWriter implements ExpVisitor<Printout> {
  private static final int BODY_INDENT = 2;

  private final Printout out;

  private final Predicate<String> defined;
  private final @Nullable Function<Location<?>, String> boxNames;

  /** The marks for the expression that is being written. */
  private Marks marks = Marks.NONE;

  private boolean annotates = true;

  SchemeExpWriter(
      Printout out, Predicate<String> defined, @Nullable Function<Location<?>, String> boxNames) {
    this.boxNames = boxNames;
    this.out = out;
    this.defined = defined;
  }

  void expression(Exp whole, Marks given) {
    if (out.isCut()) {
      return;
    }
    Exp exp = Exp.unshared(whole);
    Marks outer = marks;
    marks = given.within(whole);
    out.startMarks(marks);
    exp.accept(this);
    out.endMarks(marks);
    marks = outer;
  }

  private String builtin(String name) {
    return defined.test(name) ? Primitive.PREFIX + name : name;
  }

  @Override
  public Printout visitLit(Exp.Lit lit) {
    literal(lit.value());
    return out;
  }

  @Override
  public Printout visitPrimOp(Exp.PrimOp op) {
    out.text(op.primitive().has(Primitive.Trait.MADE_BY_PROGRAM) ? op.name() : builtin(op.name()));
    return out;
  }

  @Override
  public Printout visitVarRef(Exp.VarRef variable) {
    out.variable(variable.redefinable() ? variable.name() : builtin(variable.name()));
    return out;
  }

  @Override
  public Printout visitApp(Exp.App app) {
    out.open("(");
    application(app);
    return closed();
  }

  @Override
  public Printout visitIf(Exp.If conditional) {
    out.open("(if ");
    children(conditional, 0, 3, "(if ".length());
    return closed();
  }

  @Override
  public Printout visitLambda(Exp.Lambda lambda) {
    out.open("(lambda ");
    parametersAndBody(lambda);
    return closed();
  }

  @Override
  public Printout visitLet(Exp.Let let) {
    out.open(let.sequential() ? "(let* " : "(let ");
    bindingsAndBody(let);
    return closed();
  }

  @Override
  public Printout visitCond(Exp.Cond cond) {
    out.open("(cond");
    clauses(cond);
    return closed();
  }

  @Override
  public Printout visitBegin(Exp.Begin begin) {
    out.open("(begin");
    body(begin, 0);
    return closed();
  }

  @Override
  public Printout visitLetrec(Exp.Letrec letrec) {
    out.open("(letrec ");
    bindingsAndBody(letrec);
    return closed();
  }

  @Override
  public Printout visitLogic(Exp.Logic logic) {
    out.open("(" + logic.keyword() + (logic.children().isEmpty() ? "" : " "));
    children(logic, 0, logic.children().size(), logic.keyword().length() + 2);
    return closed();
  }

  @Override
  public Printout visitSugar(Exp.Sugar sugar) {
    new SugarWriter(sugar, out, part -> expression(part, Marks.NONE)).write();
    return out;
  }

  @Override
  public Printout visitAssign(Exp.Assign assignment) {
    out.open("(set! ");
    children(assignment, 0, 1, 0);
    out.text(" ");
    children(assignment, 1, 2, 0);
    return closed();
  }

  @Override
  public Printout visitLoc(Exp.Loc location) {
    out.variable(location.name());
    return out;
  }

  @Override
  public Printout visitShared(Exp.Shared copy) {
    return copy.operand().accept(this);
  }

  private Printout closed() {
    out.close(")");
    return out;
  }

  /** Operands line up under the first one, or under an operator that is itself compound. */
  private void application(Exp.App app) {
    int count = app.children().size();
    Exp operator = Exp.unshared(app.operator());
    String name = Exp.nameOf(operator);
    if (count == 1 || name == null) {
      children(app, 0, count, 1);
      return;
    }
    children(app, 0, 1, 0);
    out.text(" ");
    children(app, 1, count, name.length() + 2);
  }

  void parametersAndBody(Exp.Lambda lambda) {
    boolean bare = lambda.heading().variadic() && lambda.required() == 0;
    out.open(bare ? "" : "(");
    for (int i = 0; i < lambda.binders().size() && !out.isCut(); i++) {
      if (i > 0) {
        out.softGap(1);
        out.text(i == lambda.required() ? ". " : "");
      }
      declaration(lambda, i);
    }
    out.close(bare ? "" : ")");
    annotation(lambda.annotations().result());
    body(lambda, 0);
  }

  /** For a closure, which prints the same whatever its annotations. */
  SchemeExpWriter withoutAnnotations() {
    annotates = false;
    return this;
  }

  private void declaration(Exp form, int position) {
    Type type = annotates ? form.annotations().of(position) : null;
    out.text(type == null ? "" : "(");
    out.variable(form.binders().get(position));
    annotation(type);
    out.text(type == null ? "" : ")");
  }

  private void annotation(@Nullable Type type) {
    if (annotates && type != null) {
      Printout whole = out.blank();
      new TypeWriter(whole, false).write(type);
      out.text(" : " + whole.text());
    }
  }

  private void bindingsAndBody(Exp let) {
    out.open("(");
    for (int i = 0; i < let.binders().size() && !out.isCut(); i++) {
      if (i > 0) {
        out.gap(1);
      }
      out.open("(");
      declaration(let, i);
      if (annotates && let.annotations().of(i) != null) {
        out.gap(1);
      } else {
        out.text(" ");
      }
      children(let, i, i + 1, 0);
      out.close(")");
    }
    out.close(")");
    body(let, let.binders().size());
  }

  private void clauses(Exp.Cond cond) {
    int next = 0;
    for (int i = 0; i < cond.clauses().size() && !out.isCut(); i++) {
      Exp.Clause clause = cond.clauses().get(i);
      if (i == 0) {
        out.text(" ");
      } else {
        out.gap("(cond ".length());
      }
      out.open("(");
      if (clause.test() == null) {
        out.text("else");
        out.gap(1);
      }
      int end = next + clause.body().size() + (clause.test() == null ? 0 : 1);
      children(cond, next, end, 1);
      next = end;
      out.close(")");
    }
  }

  private void body(Exp exp, int from) {
    out.gap(BODY_INDENT);
    if (from == exp.children().size() - 1
        && !(exp instanceof Exp.Begin)
        && exp.children().get(from).isBodyWithDefinitions()) {
      new SugarWriter(
              (Exp.Sugar) exp.children().get(from), out, part -> expression(part, Marks.NONE))
          .writeInside(BODY_INDENT);
    } else {
      children(exp, from, exp.children().size(), BODY_INDENT);
    }
  }

  private void children(Exp exp, int from, int to, int indent) {
    List<Exp> children = exp.children();
    for (int i = from; i < to && !out.isCut(); i++) {
      if (i > from) {
        out.gap(indent);
      }
      expression(children.get(i), marks.child(i));
    }
  }

  /** What no quotation can spell is written as the call that builds it. */
  private void literal(Value value) {
    Value.Construction call =
        value.isData() || Compound.now(value) instanceof Compound.Mutable
            ? null
            : value.construction();
    if (call != null) {
      out.open(
          "("
              + (call.isBuiltIn() ? builtin(call.primitive()) : call.primitive())
              + (call.arguments().isEmpty() ? "" : " "));
      for (int i = 0; i < call.arguments().size() && !out.isCut(); i++) {
        if (i > 0) {
          out.gap(call.primitive().length() + 2);
        }
        expression(Exp.of(call.arguments().get(i)), Marks.NONE);
      }
      out.close(")");
    } else if (value instanceof Closure closure) {
      expression(closure.written(), Marks.NONE);
    } else {
      new SchemeValueWriter(out, false, boxNames).write(value, true);
    }
  }
}
