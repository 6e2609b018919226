package lkernel.semantics.machine;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Call;
import lkernel.core.text.Span;
import lkernel.core.value.Frame;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.primitives.CallErrors;
import lkernel.primitives.scheme.Exceptions;
import lkernel.semantics.Context;
import lkernel.semantics.Note;
import lkernel.terms.Substitution;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the tasks that rules set. What is pending is part of its {@link State}, and a tail
 * call adds nothing to that.
 */
public final class Machine {
  /** A task takes several times as long as a unit of the engine's work. */
  private static final int WORK_PER_TASK = 4;

  private final Rules rules;
  private final Context context;
  private final Observer observer;
  private State state;
  private int continuations;

  public Machine(Exp exp, Rules rules, Context context, Observer observer) {
    this.rules = rules;
    this.context = context;
    this.observer = observer;
    this.state = new State(exp, Frame.GLOBAL, context.calculus().normalises(), null, true, null);
  }

  public State state() {
    return state;
  }

  public Result<Value> run() {
    return Result.attempt(
        () -> {
          Result<Value> result =
              Result.attempt(
                  () -> {
                    observer.begin(state);
                    return finish(eval());
                  });
          while (result instanceof Result.Failed<Value> failed) {
            Control.Transfer handling =
                Exceptions.handle(
                    explained(failed.failure()),
                    new Captured(state),
                    context.world(context.effects()::print),
                    context.budget());
            result = Result.attempt(() -> finish(transfer(handling)));
          }
          return result.orThrow();
        });
  }

  private Value finish(Task first) {
    Task task = first;
    while (true) {
      context.budget().spend(WORK_PER_TASK);
      if (!(task instanceof Task.Done done)) {
        task = pursue(task, state.frame());
        continue;
      }
      observer.end(done.rule(), state, done.value());
      Value value = done.value();
      State.Continuation top = state.continuation();
      for (; top != null && !(top.task() instanceof Task.Premises); top = top.outer()) {
        value = kept(top.task(), value);
      }
      if (top == null) {
        return value;
      }
      task = receive(top, value);
    }
  }

  /** A state, for the sake of what waits for it. Its tasks belong to this machine's rules. */
  private final class Captured implements Control.Continuation {
    private final State at;
    private String name = "";

    Captured(State at) {
      this.at = at;
    }

    @Override
    public List<Primitive> marks() {
      return at.operators(Primitive.Trait.MARKS);
    }

    @Override
    public Object shown() {
      name = "k" + ++continuations;
      context.log().note(() -> Note.of("{} is a copy of the stack", name));
      return name;
    }

    Machine machine() {
      return Machine.this;
    }
  }

  private Task transfer(Control.Transfer transfer) {
    Exp next = Exp.after(transfer, rules::literal, callSite());
    if (transfer.to() == null) {
      return new Task.Instead(Rule.PRIMITIVE, next);
    }
    if (!(transfer.to() instanceof Captured target) || target.machine() != this) {
      throw Control.Continuation.isForeign();
    }
    context
        .log()
        .note(
            () ->
                target.name.isEmpty()
                    ? Note.of("the stack is cut back")
                    : Note.of("{} replaces the stack", target.name));
    observer.jump(target.at);
    state = target.at;
    return new Task.Instead(Rule.JUMP, next);
  }

  private Task eval() {
    return rules.eval(state.exp(), state.deep(), state.frame());
  }

  /** Starts a task whose expressions are in the given frame. */
  private Task pursue(Task task, Frame frame) {
    if (task instanceof Task.Premises) {
      return resume(new State.Continuation(state, task, frame, 0, null));
    }
    if (task instanceof Task.Instead instead) {
      return replace(instead.rule(), state.becoming(instead.exp(), frame, state.call()), null);
    }
    if (task instanceof Task.Reduce reduce) {
      Call call = enter(reduce.called(), reduce::arguments);
      return replace(
          reduce.rule(), state.becoming(reduce.body().result(), frame, call), reduce.body());
    }
    if (task instanceof Task.Enter entry) {
      Call call = enter(entry.called(), () -> termsIn(entry.frame()));
      return replace(entry.rule(), state.becoming(entry.body(), entry.frame(), call), null);
    }
    if (task instanceof Task.Transfer transfer) {
      return transfer(transfer.next().apply(new Captured(state)));
    }
    if (task instanceof Task.In in) {
      return pursue(in.task(), in.frame());
    }
    state = state.returningTo(new State.Continuation(state, task, frame, 0, null));
    if (task instanceof Task.Keep keep) {
      return keep.task();
    }
    state = state.becoming(((Task.Force) task).copy().operand(), frame, state.call());
    return eval();
  }

  private Task replace(Rule rule, State next, Substitution.@Nullable Applied substitution) {
    state = next;
    observer.replace(rule, next, substitution);
    return eval();
  }

  private Value kept(Task task, Value value) {
    context
        .store()
        .write(
            task instanceof Task.Keep keep ? keep.thunk() : ((Task.Force) task).copy().thunk(),
            value);
    return task instanceof Task.Force force ? force.result().apply(value) : value;
  }

  /** A frame's values as terms, which are built only if a traceback shows them. */
  private static List<Exp> termsIn(Frame frame) {
    return new AbstractList<>() {
      @Override
      public Exp get(int index) {
        return Exp.standingFor(
            frame.get(index) instanceof Variable variable ? variable.read() : frame.get(index));
      }

      @Override
      public int size() {
        return frame.names().size();
      }
    };
  }

  private Task receive(State.Continuation top, Value value) {
    Exp premise = ((Task.Premises) top.task()).exps().get(top.received());
    State.Found found = new State.Found(premise, value, state.tookSteps(), top.found());
    return resume(
        new State.Continuation(top.waiting(), top.task(), top.frame(), top.received() + 1, found));
  }

  /** Starts the waiting task's next premise, or goes on with its rule if it has them all. */
  private Task resume(State.Continuation given) {
    State.Continuation top = given;
    Task task = top.task();
    while (task instanceof Task.Premises premises) {
      if (top.received() < premises.exps().size()) {
        Exp next = premises.exps().get(top.received());
        state =
            new State(
                next,
                top.frame(),
                premises.deep(),
                top.waiting().call(),
                !State.isAtomic(next),
                top);
        observer.begin(state);
        return eval();
      }
      state = top.waiting();
      task = premises.then().apply(top.values());
      top =
          task instanceof Task.Premises
              ? new State.Continuation(state, task, top.frame(), 0, top.found())
              : top;
    }
    return top.frame() == state.frame() || task instanceof Task.Done
        ? task
        : new Task.In(top.frame(), task);
  }

  /**
   * The call that is pending once a body is entered. A let is none, and a tail call adds no depth.
   */
  private @Nullable Call enter(Exp.@Nullable Lambda procedure, Supplier<List<Exp>> arguments) {
    Call outer = state.call();
    if (procedure == null) {
      return outer;
    }
    Call caller = state.continuation() == null ? null : state.continuation().waiting().call();
    long depth = caller == null ? 1 : caller.depth() + 1;
    context.budget().call(depth);
    Span site = callSite();
    Call call =
        new Call(
            procedure,
            arguments.get(),
            site == null && outer != null ? outer.site() : site,
            depth,
            caller);
    observer.call(call);
    return call;
  }

  private @Nullable Span callSite() {
    return Exp.unshared(state.exp()) instanceof Exp.App app ? app.span() : null;
  }

  private Failure explained(Failure failure) {
    Failure placed = failure.at(callSite()).during(state.call());
    return state.operators(Primitive.Trait.LOOKS_LIKE_GUARD).isEmpty()
        ? placed
        : CallErrors.underGuard(placed);
  }
}
