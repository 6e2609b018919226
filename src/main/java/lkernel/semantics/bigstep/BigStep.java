package lkernel.semantics.bigstep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import lkernel.core.error.Result;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Unreduced;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Order;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Value;
import lkernel.primitives.CallErrors;
import lkernel.semantics.Context;
import lkernel.semantics.machine.CommonRules;
import lkernel.semantics.machine.Machine;
import lkernel.semantics.machine.Observer;
import lkernel.semantics.machine.Rule;
import lkernel.semantics.machine.Rules;
import lkernel.semantics.machine.Task;

/**
 * The substitution model as big-step rules: the lectures' {@code applicative-eval} and {@code
 * normal-eval}, and call by need. The orders differ in {@link #pass} and {@link #visitShared}
 * alone.
 */
public final class BigStep extends CommonRules implements Rules {
  private final Consumer<String> output;

  BigStep(Context context, Consumer<String> output) {
    super(context, context.world(output));
    this.output = output;
  }

  /** The value of an expression, or the error that absorbs it. */
  public static Result<Value> evaluate(Exp exp, Context context) {
    return new Machine(exp, rules(context, context.effects()::print), context, Observer.NONE).run();
  }

  /** These rules, and those of the lambda calculus around them where terms get stuck. */
  public static Rules rules(Context context, Consumer<String> output) {
    BigStep rules = new BigStep(context, output);
    return context.calculus().getsStuck() ? new CalculusRules(rules, context) : rules;
  }

  @Override
  public Task eval(Exp exp, boolean deep, Frame frame) {
    return eval(exp);
  }

  @Override
  public Value copyOf(Value value) {
    return value.isData() && !context.globals().mayChangePairs()
        ? value
        : Unreduced.of(context.shown(Exp.of(value)));
  }

  @Override
  public Exp literal(Value value) {
    return Exp.of(value);
  }

  Task eval(Exp exp) {
    return exp.accept(this);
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
  public Task visitLetrec(Exp.Letrec letrec) {
    return new Task.Reduce(Rule.LETREC, context.enter(letrec), null, List.of());
  }

  @Override
  public Task visitAssign(Exp.Assign assignment) {
    return bind(
        assignment.value(),
        value -> {
          context.assign(assignment.target(), value);
          return new Task.Done(Rule.SET, Value.Constant.VOID);
        });
  }

  @Override
  public Task visitLoc(Exp.Loc location) {
    Held content = location.variable().read();
    return content instanceof Value value
        ? new Task.Done(Rule.LOOKUP, value)
        : new Task.Instead(Rule.LOOKUP, Exp.standingFor(content));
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

  private Task applyProcedure(Value operator, Exp.App app) {
    List<Exp> operands = app.operands();
    if (operator instanceof Primitive primitive) {
      return applyPrimitive(primitive, app);
    }
    return pass(
        operands,
        arguments -> {
          if (operator instanceof Closure closure) {
            return context.shortcuts().over().isEmpty()
                    || context.calculus().getsStuck()
                    || context.shortcuts().passesOver(app.operator(), closure.lambda()) == null
                ? applyClosure(closure, arguments)
                : passOver(Exp.App.of(closure.lambda(), arguments, app.span()));
          }
          throw CallErrors.notProcedure(operator);
        });
  }

  Task passOver(Exp call) {
    return new Task.Done(Rule.OVER, context.passOver(call, output));
  }

  private Task applyClosure(Closure closure, List<Exp> given) {
    closure.checkArity(given.size());
    Exp.Lambda lambda = closure.lambda();
    List<Exp> arguments = context.gather(lambda, given);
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
}
