package lkernel.semantics.bigstep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import lkernel.core.Closure;
import lkernel.core.Exp;
import lkernel.core.ExpVisitor;
import lkernel.core.Primitive;
import lkernel.core.Value;
import lkernel.core.error.Result;
import lkernel.core.program.Order;
import lkernel.primitives.Faults;
import lkernel.semantics.Context;
import lkernel.terms.Sharing;

/**
 * The substitution model as big-step rules: the lectures' {@code applicative-eval} and {@code
 * normal-eval}, and call by need. The orders differ in {@link #pass} and {@link #visitShared}
 * alone.
 */
public final class BigStep implements ExpVisitor<Task> {
  private final Context context;
  private final Consumer<String> output;

  BigStep(Context context, Consumer<String> output) {
    this.context = context;
    this.output = output;
  }

  /** The value of an expression, or the error that absorbs it. */
  public static Result<Value> evaluate(Exp exp, Context context) {
    return new Machine(context, context.effects()::print, Observer.NONE).run(exp);
  }

  Task eval(Exp exp) {
    return exp.accept(this);
  }

  @Override
  public Task visitLit(Exp.Lit lit) {
    return new Task.Done(Rule.CONSTANT, lit.value());
  }

  @Override
  public Task visitPrimOp(Exp.PrimOp op) {
    return context.globals().resolve(op) instanceof Exp.VarRef defined
        ? visitVarRef(defined)
        : new Task.Done(Rule.CONSTANT, op.primitive());
  }

  @Override
  public Task visitVarRef(Exp.VarRef variable) {
    return new Task.Done(Rule.LOOKUP, context.globals().lookup(variable));
  }

  @Override
  public Task visitApp(Exp.App app) {
    return bind(app.operator(), operator -> applyProcedure(operator, app));
  }

  @Override
  public Task visitIf(Exp.If conditional) {
    return bind(
        conditional.test(),
        test ->
            test.isTrue()
                ? new Task.Instead(Rule.IF_TRUE, conditional.then())
                : new Task.Instead(Rule.IF_FALSE, conditional.otherwise()));
  }

  @Override
  public Task visitLambda(Exp.Lambda lambda) {
    // The body stays untouched until the closure is applied.
    return new Task.Done(Rule.LAMBDA, new Closure(lambda));
  }

  @Override
  public Task visitLet(Exp.Let let) {
    List<String> variables = let.binders().subList(0, let.boundAtOnce());
    return pass(
        let.children().subList(0, let.boundAtOnce()),
        arguments ->
            new Task.Reduce(
                Rule.LET, context.substitute(variables, arguments, let.scope()), null, arguments));
  }

  @Override
  public Task visitCond(Exp.Cond cond) {
    return evalCond(cond.clauses());
  }

  @Override
  public Task visitBegin(Exp.Begin begin) {
    List<Exp> exps = begin.children();
    int last = exps.size() - 1;
    return bindAll(exps.subList(0, last), ignored -> new Task.Instead(Rule.BEGIN, exps.get(last)));
  }

  @Override
  public Task visitShared(Exp.Shared copy) {
    Value known = copy.thunk().value();
    if (known != null) {
      return new Task.Done(Rule.SHARED, known);
    }
    // A closure that need order made may be called in another order, which does not keep the value.
    return context.order() == Order.NEED
        ? new Task.Force(copy, value -> value)
        : eval(copy.operand());
  }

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

  private Task applyProcedure(Value operator, Exp.App app) {
    List<Exp> operands = app.operands();
    if (operator instanceof Primitive primitive) {
      return new Task.Premises(
          operands,
          arguments -> applyPrimitive(primitive, arguments),
          Faults.looksLikeGuard(primitive),
          false);
    }
    return pass(
        operands,
        arguments -> {
          if (operator instanceof Closure closure) {
            return context.shortcuts().over().isEmpty()
                    || context.calculus().getsStuck()
                    || context.shortcuts().passesOver(app.operator(), closure.lambda()) == null
                ? applyClosure(closure, arguments)
                : passOver(
                    new Exp.App(
                        Stream.concat(Stream.of(closure.lambda()), arguments.stream()).toList(),
                        app.span()));
          }
          throw Faults.notProcedure(operator);
        });
  }

  Task passOver(Exp call) {
    return new Task.Done(Rule.OVER, context.passOver(call, output));
  }

  private Task applyPrimitive(Primitive primitive, List<Value> arguments) {
    context.budget().countPrimitives(1);
    return new Task.Done(
        Rule.PRIMITIVE,
        primitive.apply(
            Sharing.settleFor(primitive, arguments, context.budget()), context.budget(), output));
  }

  private Task applyClosure(Closure closure, List<Exp> arguments) {
    closure.checkArity(arguments.size());
    Exp.Lambda lambda = closure.lambda();
    return new Task.Reduce(
        Rule.ofCall(context.order()),
        context.substitute(lambda.binders(), arguments, lambda.body()),
        lambda,
        arguments);
  }

  /** Turns operands into the expressions that are substituted: their values, or themselves. */
  private Task pass(List<Exp> operands, Function<List<Exp>, Task> then) {
    if (context.order() != Order.APPLICATIVE) {
      return then.apply(context.delay(operands));
    }
    return bindAll(
        operands,
        values -> {
          List<Exp> arguments = new ArrayList<>(values.size());
          values.forEach(value -> arguments.add(Exp.of(value)));
          return then.apply(arguments);
        });
  }

  private static Task bind(Exp exp, Function<Value, Task> then) {
    return bindAll(List.of(exp), values -> then.apply(values.get(0)));
  }

  private static Task bindAll(List<Exp> exps, Function<List<Value>, Task> then) {
    return new Task.Premises(exps, then, false, false);
  }
}
