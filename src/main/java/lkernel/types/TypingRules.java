package lkernel.types;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.ExpVisitor;
import lkernel.core.primitive.Primitive;
import lkernel.core.type.Annotations;
import lkernel.core.type.Type;
import lkernel.types.Equation.Reason;

/**
 * The course's typing rules, as the equations that each form gives. Its subexpressions have their
 * variables already.
 */
final class TypingRules implements ExpVisitor<List<Equation>> {
  private final Typing form;
  private final List<Typing> parts;
  private final Annotations annotations;
  private final int operands;
  private final OuterTypes outerTypes;
  private final List<Equation> equations = new ArrayList<>();

  /** {@code operands} is how many the form is applied to, if it is an operator. */
  TypingRules(Typing form, Annotations annotations, int operands, OuterTypes outerTypes) {
    this.form = form;
    this.parts = form.premises;
    this.annotations = annotations;
    this.operands = operands;
    this.outerTypes = outerTypes;
  }

  @Override
  public List<Equation> visitLit(Exp.Lit lit) {
    Type type = outerTypes.ofValue(lit, form.span);
    gives(type, Reason.CONSTANT);
    return by(type instanceof Type.Constructed && type.parts().isEmpty() ? type.name() : "quote");
  }

  @Override
  public List<Equation> visitPrimOp(Exp.PrimOp op) {
    if (op.primitive().has(Primitive.Trait.MADE_BY_PROGRAM)) {
      throw BuiltinTypes.untyped(op.name(), "", null);
    }
    return name(op);
  }

  @Override
  public List<Equation> visitVarRef(Exp.VarRef variable) {
    return name(variable);
  }

  /** Tf = (Ta * … -> T0) */
  @Override
  public List<Equation> visitApp(Exp.App app) {
    Type needed =
        Type.procedure(
            parts.stream().skip(1).map(Typing::type).toList(), form.type, origin("the call", form));
    equations.add(
        new Equation(parts.get(0).type, needed, Reason.CALL, parts.size(), parts.get(0), true));
    return by("application");
  }

  /** Ttest = boolean, T0 = Tthen, T0 = Telse */
  @Override
  public List<Equation> visitIf(Exp.If conditional) {
    test(0);
    givesThatOf(1, Reason.FORM);
    givesThatOf(2, Reason.BRANCH);
    return by("if");
  }

  /** T0 = (Tx * … -> Tbody) */
  @Override
  public List<Equation> visitLambda(Exp.Lambda lambda) {
    if (lambda.heading().variadic()) {
      throw Failure.of(
              ErrorKind.ILL_TYPED, "A procedure that takes any number of arguments has no type.")
          .at(form.span);
    }
    annotateVariables();
    gives(
        Type.procedure(form.declared, form.last().type, origin("the procedure", form)),
        Reason.FORM);
    if (annotations.result() != null) {
      equations.add(
          new Equation(
              form.last().type,
              annotations.result(),
              Reason.ANNOTATION,
              parts.size(),
              form.last(),
              true));
    }
    return by("procedure");
  }

  /** Tx = Tinit, T0 = Tbody. So a variable has one type in the whole body. */
  @Override
  public List<Equation> visitLet(Exp.Let let) {
    return bindings(let.sequential() ? "let*" : "let");
  }

  @Override
  public List<Equation> visitLetrec(Exp.Letrec letrec) {
    return bindings("letrec");
  }

  @Override
  public List<Equation> visitCond(Exp.Cond cond) {
    int next = 0;
    for (Exp.Clause clause : cond.clauses()) {
      Equation.Reason reason = next == 0 ? Reason.FORM : Reason.BRANCH;
      if (clause.test() != null) {
        test(next++);
      }
      next += clause.body().size();
      givesThatOf(next - 1, reason);
    }
    if (cond.clauses().isEmpty() || cond.clauses().get(cond.clauses().size() - 1).test() != null) {
      equations.add(
          new Equation(
              form.type,
              Type.of(Type.VOID, null),
              Reason.NO_ELSE,
              parts.size(),
              parts.isEmpty() ? form : form.last(),
              true));
    }
    return by("cond");
  }

  @Override
  public List<Equation> visitBegin(Exp.Begin begin) {
    givesThatOf(parts.size() - 1, Reason.FORM);
    return by("begin");
  }

  /** Tx = Tvalue, T0 = void */
  @Override
  public List<Equation> visitAssign(Exp.Assign assignment) {
    equations.add(
        new Equation(
            parts.get(0).type, form.last().type, Reason.ASSIGNMENT, 2, form.last(), false));
    gives(Type.of(Type.VOID, origin("the set! of", form)), Reason.FORM);
    return by("set!");
  }

  @Override
  public List<Equation> visitLogic(Exp.Logic logic) {
    IntStream.range(0, parts.size()).forEach(this::test);
    gives(Type.of(Type.BOOLEAN, origin("the " + logic.keyword() + " of", form)), Reason.FORM);
    return by(logic.keyword());
  }

  @Override
  public List<Equation> visitSugar(Exp.Sugar sugar) {
    givesThatOf(0, Reason.FORM);
    return by(sugar.keyword());
  }

  @Override
  public List<Equation> visitLoc(Exp.Loc location) {
    gives(outerTypes.ofValue(location, form.span), Reason.GLOBAL);
    return by("variable");
  }

  @Override
  public List<Equation> visitShared(Exp.Shared copy) {
    gives(outerTypes.ofValue(copy, form.span), Reason.GLOBAL);
    return by("variable");
  }

  private List<Equation> name(Exp.Name name) {
    OuterTypes.Named named = outerTypes.ofName(name, operands, form.span);
    gives(named.type(), named.reason());
    return by(named.rule());
  }

  /**
   * A recursive procedure gets its shape before its body is looked at, so that a wrong call of it
   * is blamed.
   */
  private List<Equation> bindings(String rule) {
    annotateVariables();
    for (int i = 0; i < form.declared.size(); i++) {
      boolean annotated = annotations.of(i) != null;
      equations.add(
          new Equation(
              form.declared.get(i),
              parts.get(i).type,
              annotated ? Reason.DECLARATION : Reason.FORM,
              !annotated && parts.get(i).exp instanceof Exp.Lambda ? i : i + 1,
              parts.get(i),
              false));
    }
    givesThatOf(parts.size() - 1, Reason.FORM);
    return by(rule);
  }

  private void annotateVariables() {
    annotations
        .variables()
        .forEach(
            (position, type) ->
                equations.add(
                    new Equation(
                        form.declared.get(position), type, Reason.ANNOTATION, 0, form, true)));
  }

  private void test(int part) {
    equations.add(
        new Equation(
            parts.get(part).type,
            Type.of(Type.BOOLEAN, origin("the test", parts.get(part))),
            Reason.TEST,
            part + 1,
            parts.get(part),
            true));
  }

  private void gives(Type type, Equation.Reason reason) {
    equations.add(new Equation(form.type, type, reason, 0, form, false));
  }

  private void givesThatOf(int part, Equation.Reason reason) {
    equations.add(
        new Equation(form.type, parts.get(part).type, reason, part + 1, parts.get(part), false));
  }

  private static Type.Origin origin(String words, Typing place) {
    return new Type.Origin(words, place.span);
  }

  private List<Equation> by(String rule) {
    form.rule = rule;
    return equations;
  }
}
