package lkernel.semantics.machine;

import java.util.List;
import java.util.function.Function;
import lkernel.core.exp.Exp;
import lkernel.core.exp.ExpVisitor;
import lkernel.core.primitive.Primitive;
import lkernel.core.primitive.World;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.semantics.Context;

/** The rules that have nothing to do with variables, and so are the same in both models. */
public abstract class CommonRules implements ExpVisitor<Task> {
  protected final Context context;
  private final World world;

  protected CommonRules(Context context, World world) {
    this.context = context;
    this.world = world;
  }

  @Override
  public final Task visitLit(Exp.Lit lit) {
    return new Task.Done(Rule.CONSTANT, lit.value());
  }

  @Override
  public final Task visitPrimOp(Exp.PrimOp op) {
    Exp meant = context.globals().resolve(op);
    return meant == op ? new Task.Done(Rule.CONSTANT, op.primitive()) : meant.accept(this);
  }

  @Override
  public final Task visitIf(Exp.If conditional) {
    return bind(
        conditional.test(),
        test ->
            test.isTrue()
                ? new Task.Instead(Rule.IF_TRUE, conditional.then())
                : new Task.Instead(Rule.IF_FALSE, conditional.otherwise()));
  }

  @Override
  public final Task visitCond(Exp.Cond cond) {
    return evalCond(cond.clauses());
  }

  @Override
  public final Task visitBegin(Exp.Begin begin) {
    List<Exp> exps = begin.children();
    int last = exps.size() - 1;
    return bindAll(exps.subList(0, last), ignored -> new Task.Instead(Rule.BEGIN, exps.get(last)));
  }

  @Override
  public final Task visitLogic(Exp.Logic logic) {
    Rule rule = logic.isAnd() ? Rule.AND : Rule.OR;
    if (logic.children().size() < 2) {
      return new Task.Instead(rule, logic.rest());
    }
    return bind(
        logic.children().get(0),
        first ->
            first.isTrue() == logic.isAnd()
                ? new Task.Instead(rule, logic.rest())
                : new Task.Done(rule, first));
  }

  @Override
  public final Task visitSugar(Exp.Sugar sugar) {
    return new Task.Instead(Rule.EXPAND, context.globals().meaningOf(sugar));
  }

  /** The expression that stands for a value in this model. */
  protected abstract Exp literal(Value value);

  private Task evalCond(List<Exp.Clause> clauses) {
    if (clauses.isEmpty()) {
      return new Task.Done(Rule.COND, Value.Constant.VOID);
    }
    Exp.Clause clause = clauses.get(0);
    if (clause.test() == null) {
      return new Task.Instead(Rule.COND, Exp.sequence(clause.body()));
    }
    return bind(
        clause.test(),
        test -> {
          if (!test.isTrue()) {
            return evalCond(clauses.subList(1, clauses.size()));
          }
          return clause.body().isEmpty()
              ? new Task.Done(Rule.COND, test)
              : new Task.Instead(Rule.COND, Exp.sequence(clause.body()));
        });
  }

  /** A primitive needs its operands' values in every order. */
  protected final Task applyPrimitive(Primitive primitive, Exp.App app) {
    return new Task.Premises(
        app.operands(),
        arguments -> {
          context.budget().countPrimitives(1);
          if (primitive.has(Primitive.Trait.CONTROLS)) {
            context.budget().call(0);
            return new Task.Transfer(
                now -> primitive.transfer(arguments, now, context.budget(), world));
          }
          Value result = primitive.apply(arguments, context.budget(), world);
          return primitive.redirects()
              ? new Task.Instead(
                  Rule.PRIMITIVE,
                  new Exp.App(Pair.items(result).stream().map(this::literal).toList(), app.span()))
              : new Task.Done(Rule.PRIMITIVE, result);
        },
        primitive,
        false);
  }

  /** Evaluates an expression, and goes on with its value. */
  protected static Task bind(Exp exp, Function<Value, Task> then) {
    return bindAll(List.of(exp), values -> then.apply(values.get(0)));
  }

  protected static Task bindAll(List<Exp> exps, Function<List<Value>, Task> then) {
    return new Task.Premises(exps, then, null, false);
  }
}
