package lkernel.semantics.environment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.FrameShapes;
import lkernel.core.exp.Operand;
import lkernel.core.primitive.Primitive;
import lkernel.core.primitive.World;
import lkernel.core.program.Order;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Pair;
import lkernel.core.value.Thunk;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.primitives.Builtins;
import lkernel.primitives.CallErrors;
import lkernel.semantics.Context;
import lkernel.semantics.machine.CommonRules;
import lkernel.semantics.machine.Rule;
import lkernel.semantics.machine.Task;
import org.jspecify.annotations.Nullable;

/**
 * The environment model as big-step rules: the lectures' {@code env-eval}. Lay it beside {@code
 * BigStep}. Where that substitutes, this makes a frame, and a variable is looked up when it is
 * reached.
 */
final class EnvironmentRules extends CommonRules {
  private final EnvListener listener;
  private final Consumer<String> output;

  /**
   * Every name that a frame of this run binds. Under dynamic scope, it spares a global the walk
   * down all the callers.
   */
  private final Set<String> localNames = new HashSet<>();

  private final Set<List<String>> libraryParameters =
      Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * The environment of the expression that is being evaluated. A rule that goes on later keeps its
   * own copy.
   */
  private Frame env = Frame.GLOBAL;

  EnvironmentRules(Context context, World world, Consumer<String> output, EnvListener listener) {
    super(context, world);
    this.listener = listener;
    this.output = output;
  }

  Task eval(Exp exp, Frame frame) {
    env = frame;
    return exp.accept(this);
  }

  @Override
  public Task visitVarRef(Exp.VarRef variable) {
    Held held = variable.redefinable() ? local(variable.name(), env) : null;
    if (held == null) {
      listener.usedGlobal(variable.name());
    }
    return use(held != null ? held : context.globals().lookup(variable));
  }

  @Override
  public Task visitLambda(Exp.Lambda lambda) {
    return new Task.Done(Rule.LAMBDA, close(lambda, env));
  }

  @Override
  public Task visitApp(Exp.App app) {
    Frame caller = env;
    return bind(
        app.operator(),
        operator ->
            operator instanceof Primitive primitive
                ? applyPrimitive(primitive, app)
                : pass(
                    app.operands(),
                    caller,
                    arguments -> applyClosure(operator, arguments, app, caller)));
  }

  private Task applyClosure(Value operator, List<Held> arguments, Exp.App app, Frame caller) {
    if (!(operator instanceof Closure closure)) {
      throw CallErrors.notProcedure(operator);
    }
    closure.checkArity(arguments.size());
    Exp.Lambda lambda = closure.written();
    if (context.shortcuts().passesOver(app.operator(), lambda) != null
        && !context.model().dynamic()) {
      List<Exp> terms = arguments.stream().map(Exp::standingFor).toList();
      Exp call = Exp.App.of(Exp.of(closure), terms, app.span());
      return new Task.Done(Rule.OVER, context.passOver(call, output));
    }
    Frame frame =
        extend(
            context.model().dynamic() ? extendedDynamically(closure, caller) : closure.frame(),
            FrameShapes.ofCall(lambda),
            gather(lambda, arguments, app, caller),
            lambda.body());
    listener.madeFrame(frame, () -> lambda, caller);
    return new Task.Enter(Rule.ofCall(context.order()), lambda.body(), frame, lambda);
  }

  /** What each parameter gets: see {@link Context#gather}. */
  private List<Held> gather(Exp.Lambda lambda, List<Held> arguments, Exp.App app, Frame caller) {
    if (!lambda.heading().variadic()) {
      return arguments;
    }
    List<Held> gathered = new ArrayList<>(arguments.subList(0, lambda.required()));
    List<Exp> rest = app.operands().subList(lambda.required(), arguments.size());
    gathered.add(
        context.order() == Order.APPLICATIVE || rest.isEmpty()
            ? Pair.list(
                arguments.stream().skip(lambda.required()).map(Value.class::cast).toList(),
                Value.Constant.EMPTY)
            : delay(Builtins.ALL.listOf(rest, caller.find("list") != null), caller));
    return gathered;
  }

  @Override
  public Exp literal(Value value) {
    return value instanceof Closure ? new Exp.Lit(value) : Exp.of(value);
  }

  /**
   * The caller's frame, unless that is one of map's or its like, whose variables the user never
   * wrote.
   */
  private Frame extendedDynamically(Closure closure, Frame caller) {
    Frame extended = caller;
    while (libraryParameters.contains(extended.names())) {
      extended = requireNonNull(extended.parent());
    }
    if (!Builtins.ALL.isFromLibrary(closure.written())) {
      return extended;
    }
    // What compose gives needs its own variables, whatever the scope.
    Frame own = closure.frame();
    Stream.of(closure.written().binders(), own.names())
        .filter(names -> !names.isEmpty())
        .forEach(libraryParameters::add);
    localNames.addAll(own.names());
    return own == Frame.GLOBAL
        ? extended
        : new Frame(
            own.shape(),
            IntStream.range(0, own.names().size()).mapToObj(own::get).toArray(Held[]::new),
            extended);
  }

  /** A let* makes a frame for its first variable, and goes on as a let* of the others. */
  @Override
  public Task visitLet(Exp.Let let) {
    if (let.sequential() && let.binders().isEmpty()) {
      return new Task.Instead(Rule.LET, let.scope());
    }
    Frame outer = env;
    List<String> variables = let.binders().subList(0, let.boundAtOnce());
    return pass(
        let.children().subList(0, variables.size()),
        outer,
        arguments -> {
          Exp body = let.scope();
          Frame frame = extend(outer, FrameShapes.ofLet(variables, List.of(body)), arguments, body);
          listener.madeFrame(frame, () -> new Exp.Lambda(variables, Exp.statements(body)), outer);
          return new Task.Enter(Rule.LET, body, frame, null);
        });
  }

  /** The frame comes first, so that the expressions are evaluated in it. */
  @Override
  public Task visitLetrec(Exp.Letrec letrec) {
    Held[] variables = new Held[letrec.binders().size()];
    for (int i = 0; i < variables.length; i++) {
      String name = letrec.binders().get(i);
      boolean assignable = context.model().dynamic() || letrec.assigns(name);
      variables[i] = new Variable(name, assignable, null, context.store());
    }
    localNames.addAll(letrec.binders());
    Frame frame = new Frame(FrameShapes.ofLetrec(letrec), variables, env);
    listener.madeFrame(frame, () -> new Exp.Lambda(letrec.binders(), letrec.body()), env);
    return new Task.In(frame, initialise(letrec, 0, frame));
  }

  private Task initialise(Exp.Letrec letrec, int index, Frame frame) {
    if (index == letrec.binders().size()) {
      return new Task.Enter(Rule.LETREC, Exp.sequence(letrec.body()), frame, null);
    }
    return bind(
        letrec.children().get(index),
        value -> {
          assign((Variable) frame.get(index), value, frame);
          return initialise(letrec, index + 1, frame);
        });
  }

  @Override
  public Task visitAssign(Exp.Assign assignment) {
    Frame frame = env;
    return bind(
        assignment.value(),
        value -> {
          String name = requireNonNullElse(Exp.nameOf(assignment.target()), "");
          if (local(name, frame) instanceof Variable variable) {
            assign(variable, value, frame.binding(name));
          } else {
            listener.usedGlobal(name);
            assign(context.globals().target(assignment.target()), value, Frame.GLOBAL);
          }
          return new Task.Done(Rule.SET, Value.Constant.VOID);
        });
  }

  /** This form and the next come only from closures that substitution made. */
  @Override
  public Task visitLoc(Exp.Loc location) {
    return use(location.variable());
  }

  @Override
  public Task visitShared(Exp.Shared copy) {
    return use(new Operand.Term(copy));
  }

  private @Nullable Held local(String name, Frame frame) {
    return context.model().dynamic() && !localNames.contains(name) ? null : frame.find(name);
  }

  private Closure close(Exp.Lambda lambda, Frame frame) {
    Closure closure = new EnvClosure(lambda, frame);
    listener.madeClosure(closure, frame);
    return closure;
  }

  /**
   * A variable that can be assigned gets a location. Under dynamic scope any can, since a callee
   * sees it.
   */
  private Frame extend(Frame parent, Frame.Shape shape, List<Held> arguments, Exp body) {
    List<String> variables = shape.names();
    Held[] values = arguments.toArray(new Held[0]);
    for (int i = 0; i < values.length; i++) {
      if (context.model().dynamic() || body.names().assigns(variables.get(i))) {
        values[i] = new Variable(variables.get(i), true, values[i], context.store());
      }
    }
    localNames.addAll(variables);
    return new Frame(shape, values, parent);
  }

  private void assign(Variable variable, Value value, Frame owner) {
    context.store().assign(variable, value);
    listener.assigned(variable, owner);
  }

  /** A value is itself, and an operand is evaluated in its own environment. */
  private Task use(Held held) {
    Held content = held instanceof Variable variable ? variable.read() : held;
    if (!(content instanceof Operand operand)) {
      return new Task.Done(Rule.LOOKUP, (Value) content);
    }
    Thunk thunk = operand.thunk();
    Value known = thunk == null ? null : thunk.value();
    if (known != null) {
      return new Task.Done(Rule.SHARED, known);
    }
    Task evaluate = new Task.In(operand.frame(), new Task.Instead(Rule.LOOKUP, operand.written()));
    return thunk == null || context.order() != Order.NEED
        ? evaluate
        : new Task.Keep(thunk, evaluate);
  }

  /**
   * Turns operands into what the parameters hold: their values, or themselves with their
   * environment.
   */
  private Task pass(List<Exp> operands, Frame frame, Function<List<Held>, Task> then) {
    return context.order() == Order.APPLICATIVE
        ? bindAll(operands, values -> then.apply(List.copyOf(values)))
        : then.apply(operands.stream().map(operand -> delay(operand, frame)).toList());
  }

  private Held delay(Exp exp, Frame frame) {
    if (exp instanceof Exp.Lambda lambda) {
      return close(lambda, frame);
    }
    Held held = exp instanceof Exp.VarRef variable ? local(variable.name(), frame) : null;
    if (exp.isFixedValue()) {
      return requireNonNull(exp.asValue());
    }
    // A variable that never changes is passed as what it holds.
    if (held == null || held instanceof Variable) {
      held = exp.thunk() != null ? new Operand.Term(exp) : new EnvOperand(exp, frame, null);
    }
    return held instanceof Operand operand
            && operand.thunk() == null
            && context.order() == Order.NEED
            && takesWork(operand)
        ? new EnvOperand(operand.written(), operand.frame(), new Thunk(context.store()))
        : held;
  }

  private boolean takesWork(Operand operand) {
    return (operand.written() instanceof Exp.VarRef variable
            && operand.frame().find(variable.name()) != null)
        || context.takesWork(operand.written());
  }
}
