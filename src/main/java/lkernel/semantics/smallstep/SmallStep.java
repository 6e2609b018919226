package lkernel.semantics.smallstep;

import static java.util.Objects.requireNonNull;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.ExpVisitor;
import lkernel.core.exp.Unreduced;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.primitives.CallErrors;
import lkernel.primitives.Globals;
import lkernel.semantics.Context;
import lkernel.terms.FreshNames;
import lkernel.terms.Rename;
import lkernel.terms.Substitution;
import lkernel.terms.analysis.Eta;

/**
 * The small-step rules: what each kind of redex becomes. {@link RedexFinder} says which is next.
 */
final class SmallStep implements ExpVisitor<Contraction> {
  private final Context context;
  private final Budget budget;

  private final Focus focus;

  SmallStep(Context context, Focus focus) {
    this.focus = focus;
    this.context = context;
    this.budget = context.budget();
  }

  @Override
  public Contraction visitLit(Exp.Lit lit) {
    throw noRedex(lit);
  }

  @Override
  public Contraction visitPrimOp(Exp.PrimOp op) {
    throw noRedex(op);
  }

  @Override
  public Contraction visitVarRef(Exp.VarRef variable) {
    return new Contraction(Step.Rule.LOOKUP, Exp.of(lookup(variable)));
  }

  @Override
  public Contraction visitApp(Exp.App app) {
    // A name or a location stays in operator position until this step.
    Exp operator = app.operator();
    return apply(
        known(context.valueOf(operator) == null ? operator.accept(this).result() : operator), app);
  }

  @Override
  public Contraction visitIf(Exp.If conditional) {
    return new Contraction(
        Step.Rule.IF,
        known(conditional.test()).isTrue() ? conditional.then() : conditional.otherwise());
  }

  @Override
  public Contraction visitLambda(Exp.Lambda lambda) {
    return new Contraction(Step.Rule.ETA, requireNonNull(Eta.contract(lambda)));
  }

  @Override
  public Contraction visitLet(Exp.Let let) {
    int count = let.boundAtOnce();
    return substitute(
        Step.Rule.LET,
        let.binders().subList(0, count),
        context.delay(let.children().subList(0, count)),
        let.scope());
  }

  @Override
  public Contraction visitCond(Exp.Cond cond) {
    return new Contraction(Step.Rule.COND, cond(cond.clauses()));
  }

  @Override
  public Contraction visitBegin(Exp.Begin begin) {
    List<Exp> sequence = begin.children();
    return new Contraction(
        Step.Rule.BEGIN,
        Exp.sequence(sequence.subList(Math.min(1, sequence.size() - 1), sequence.size())));
  }

  @Override
  public Contraction visitLetrec(Exp.Letrec letrec) {
    Substitution.Applied applied = context.enter(letrec);
    return new Contraction(Step.Rule.LETREC, applied.result(), applied.renames(), "");
  }

  @Override
  public Contraction visitLogic(Exp.Logic logic) {
    boolean decided =
        logic.children().size() > 1 && known(logic.children().get(0)).isTrue() != logic.isAnd();
    return new Contraction(
        logic.isAnd() ? Step.Rule.AND : Step.Rule.OR,
        decided ? logic.children().get(0) : logic.rest());
  }

  @Override
  public Contraction visitSugar(Exp.Sugar sugar) {
    List<Rename> renames =
        sugar.introduced().stream().map(name -> new Rename(FreshNames.stem(name), name)).toList();
    return new Contraction(Step.Rule.EXPAND, context.globals().meaningOf(sugar), renames, "");
  }

  @Override
  public Contraction visitAssign(Exp.Assign assignment) {
    context.assign(assignment.target(), value(assignment.value()));
    return new Contraction(Step.Rule.SET, new Exp.Lit(Value.Constant.VOID));
  }

  @Override
  public Contraction visitLoc(Exp.Loc location) {
    return new Contraction(
        Step.Rule.LOOKUP, context.upToDate(Exp.standingFor(location.variable().read())));
  }

  @Override
  public Contraction visitShared(Exp.Shared copy) {
    throw noRedex(copy);
  }

  private Contraction apply(Value operator, Exp.App app) {
    List<Exp> operands = app.operands();
    if (operator instanceof Closure closure) {
      Exp.Lambda lambda = closure.lambda();
      closure.checkArity(operands.size());
      budget.call(0);
      return substitute(
          Step.Rule.BETA,
          lambda.binders(),
          context.gather(lambda, context.delay(operands)),
          lambda.body());
    }
    if (operator instanceof Primitive primitive) {
      budget.countPrimitives(1);
      StringBuilder output = new StringBuilder();
      if (primitive.has(Primitive.Trait.CONTROLS)) {
        budget.call(0);
        return after(
            primitive.transfer(
                arguments(primitive, app), focus, budget, context.world(output::append)));
      }
      Value result =
          primitive.apply(arguments(primitive, app), budget, context.world(output::append));
      if (result instanceof Value.Bool) {
        operands.forEach(this::known);
      }
      if (primitive.redirects()) {
        return new Contraction(
            Step.Rule.PRIMITIVE,
            new Exp.App(Pair.items(result).stream().map(Exp::of).toList(), app.span()));
      }
      // What comes out of a box has not been in the term before.
      return new Contraction(
          Step.Rule.PRIMITIVE,
          primitive.has(Primitive.Trait.READS_STORE)
              ? context.upToDate(Exp.of(result))
              : Exp.of(result),
          List.of(),
          output.toString());
    }
    throw CallErrors.notProcedure(operator);
  }

  Contraction after(Control.Transfer transfer) {
    Exp next = Exp.after(transfer, Exp::of, focus.redex().span());
    if (transfer.to() == null) {
      return new Contraction(Step.Rule.PRIMITIVE, next);
    }
    if (!(transfer.to() instanceof Focus target)) {
      throw Control.Continuation.isForeign();
    }
    return new Contraction(Step.Rule.JUMP, next, List.of(), "", target);
  }

  private Contraction substitute(
      Step.Rule rule, List<String> variables, List<Exp> arguments, Exp body) {
    Substitution.Applied applied = context.substitute(variables, arguments, body);
    return new Contraction(rule, applied.result(), applied.renames(), "");
  }

  /** A false test drops its clause; a true one, or else, leaves its body. */
  private Exp cond(List<Exp.Clause> clauses) {
    Exp.Clause first = clauses.isEmpty() ? null : clauses.get(0);
    Exp test = first == null ? null : first.test();
    if (first == null || (test != null && !known(test).isTrue())) {
      return clauses.size() > 1
          ? Exp.Cond.of(clauses.subList(1, clauses.size()))
          : new Exp.Lit(Value.Constant.VOID);
    }
    return first.body().isEmpty() ? requireNonNull(test) : Exp.sequence(first.body());
  }

  private Value lookup(Exp.VarRef variable) {
    return Unreduced.of(context.upToDate(Exp.of(context.globals().lookup(variable))));
  }

  /** A primitive cannot look into an unknown value, though it may put one in a pair. */
  private List<Value> arguments(Primitive primitive, Exp.App app) {
    if (!primitive.has(Primitive.Trait.STRUCTURAL) && !primitive.redirects()) {
      for (String unknown : context.globals().unknowns()) {
        if (app.names().contains(unknown)) {
          throw Globals.undefined(new Exp.VarRef(unknown));
        }
      }
    }
    return app.operands().stream().map(this::value).toList();
  }

  /** The value, where the step depends on which one it is. */
  private Value known(Exp evaluated) {
    Exp exp = Exp.unshared(evaluated);
    if (context.isUnknown(exp)) {
      throw Globals.undefined(exp);
    }
    return value(exp);
  }

  private Value value(Exp evaluated) {
    return requireNonNull(context.valueOf(evaluated));
  }

  private static IllegalArgumentException noRedex(Exp exp) {
    return new IllegalArgumentException(exp.getClass().getSimpleName() + " is never a redex");
  }
}
