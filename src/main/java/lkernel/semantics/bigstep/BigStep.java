package lkernel.semantics.bigstep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import lkernel.core.Closure;
import lkernel.core.Exp;
import lkernel.core.Order;
import lkernel.core.Primitive;
import lkernel.core.Value;
import lkernel.core.error.Result;
import lkernel.primitives.Faults;
import lkernel.semantics.Context;
import lkernel.terms.Sharing;

/**
 * The substitution model as big-step rules: the lectures' {@code applicative-eval} and {@code
 * normal-eval}, and call by need. The orders differ in {@link #pass} and {@link #evalShared} alone.
 */
public final class BigStep {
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
    if (exp instanceof Exp.App app) {
      return evalApp(app);
    }
    if (exp instanceof Exp.VarRef variable) {
      return new Task.Done(Rule.LOOKUP, context.globals().lookup(variable));
    }
    if (exp instanceof Exp.If conditional) {
      return evalIf(conditional);
    }
    if (exp instanceof Exp.Cond cond) {
      return evalCond(cond.clauses());
    }
    if (exp instanceof Exp.Let let) {
      return evalLet(let);
    }
    if (exp instanceof Exp.Begin begin) {
      return evalSequence(begin.children());
    }
    if (exp instanceof Exp.Shared copy) {
      return evalShared(copy);
    }
    // A constant is its own value, and a lambda is packaged as a closure with its body untouched.
    return new Task.Done(
        exp instanceof Exp.Lambda ? Rule.LAMBDA : Rule.CONSTANT, requireNonNull(exp.asValue()));
  }

  private Task evalIf(Exp.If exp) {
    return bind(
        exp.test(),
        test ->
            test.isTrue()
                ? new Task.Instead(Rule.IF_TRUE, exp.then())
                : new Task.Instead(Rule.IF_FALSE, exp.otherwise()));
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

  private Task evalSequence(List<Exp> exps) {
    int last = exps.size() - 1;
    return bindAll(exps.subList(0, last), ignored -> new Task.Instead(Rule.BEGIN, exps.get(last)));
  }

  private Task evalLet(Exp.Let let) {
    List<String> variables = let.binders().subList(0, let.boundAtOnce());
    return pass(
        let.children().subList(0, let.boundAtOnce()),
        arguments ->
            new Task.Reduce(
                Rule.LET, context.substitute(variables, arguments, let.scope()), null, arguments));
  }

  private Task evalApp(Exp.App app) {
    return bind(app.operator(), operator -> applyProcedure(operator, app.operands()));
  }

  private Task applyProcedure(Value operator, List<Exp> operands) {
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
            return applyClosure(closure, arguments);
          }
          throw Faults.notProcedure(operator);
        });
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

  /** Another order meets a copy only in a closure that need order made, and goes by its text. */
  private Task evalShared(Exp.Shared copy) {
    Value known = copy.thunk().value();
    if (known != null) {
      return new Task.Done(Rule.SHARED, known);
    }
    return context.order() == Order.NEED
        ? new Task.Force(copy, value -> value)
        : eval(copy.operand());
  }

  private static Task bind(Exp exp, Function<Value, Task> then) {
    return bindAll(List.of(exp), values -> then.apply(values.get(0)));
  }

  private static Task bindAll(List<Exp> exps, Function<List<Value>, Task> then) {
    return new Task.Premises(exps, then, false, false);
  }
}
