package lkernel.semantics.machine;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.error.Abort;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Call;
import lkernel.core.store.Store;
import lkernel.core.text.Span;
import lkernel.core.value.Frame;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.primitives.Faults;
import lkernel.semantics.Context;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the tasks that rules set. What is pending is kept on the heap, and a tail call adds
 * nothing to it.
 */
public final class Machine {
  /**
   * A task that waits for values.
   *
   * @param subject the expression whose rule set the task
   */
  private record Waiting(
      Task task,
      List<Value> values,
      Exp subject,
      boolean deep,
      Frame frame,
      @Nullable Call call,
      @Nullable Waiting below) {}

  /** A task takes several times as long as a unit of the engine's work. */
  private static final int WORK_PER_TASK = 4;

  private final Rules rules;
  private final Budget budget;
  private final Store store;
  private final Observer observer;
  private @Nullable Waiting top;
  private @Nullable Call call;
  private @Nullable Exp subject;

  private boolean deep;
  private Frame frame = Frame.GLOBAL;

  public Machine(Rules rules, Context context, Observer observer) {
    this.rules = rules;
    this.budget = context.budget();
    this.store = context.store();
    this.deep = context.calculus().normalises();
    this.observer = observer;
  }

  public Result<Value> run(Exp exp) {
    try {
      Task task = begin(exp);
      while (true) {
        budget.spend(WORK_PER_TASK);
        if (!(task instanceof Task.Done done)) {
          task = pursue(task);
          continue;
        }
        observer.end(done.rule(), done.value());
        Value value = done.value();
        for (; top != null && !(top.task() instanceof Task.Premises); top = top.below()) {
          value = kept(top.task(), value);
        }
        if (top == null) {
          return new Result.Ok<>(value);
        }
        top.values().add(value);
        task = resume(top);
      }
    } catch (Abort abort) {
      return new Result.Failed<>(explained(abort.failure()));
    }
  }

  private Task pursue(Task task) {
    if (task instanceof Task.Premises premises) {
      return resume(push(task, new ArrayList<>(premises.exps().size())));
    }
    if (task instanceof Task.Instead instead) {
      observer.replace(instead.rule(), instead.exp(), frame, null);
      return eval(instead.exp());
    }
    if (task instanceof Task.Reduce reduce) {
      if (reduce.called() != null) {
        enter(reduce.called(), reduce.arguments());
      }
      observer.replace(reduce.rule(), reduce.body().result(), frame, reduce.body());
      return eval(reduce.body().result());
    }
    if (task instanceof Task.Enter entry) {
      if (entry.called() != null) {
        enter(entry.called(), new FrameTerms(entry.frame()));
      }
      frame = entry.frame();
      observer.replace(entry.rule(), entry.body(), frame, null);
      return eval(entry.body());
    }
    if (task instanceof Task.In in) {
      frame = in.frame();
      return in.task();
    }
    push(task, List.of());
    return task instanceof Task.Keep keep
        ? keep.task()
        : eval(((Task.Force) task).copy().operand());
  }

  private Value kept(Task task, Value value) {
    store.write(
        task instanceof Task.Keep keep ? keep.thunk() : ((Task.Force) task).copy().thunk(), value);
    return task instanceof Task.Force force ? force.result().apply(value) : value;
  }

  /** A frame's values as terms, which are built only if a traceback shows them. */
  private static final class FrameTerms extends AbstractList<Exp> {
    private final Frame frame;

    FrameTerms(Frame frame) {
      this.frame = frame;
    }

    @Override
    public Exp get(int index) {
      return Exp.standingFor(
          frame.get(index) instanceof Variable variable ? variable.read() : frame.get(index));
    }

    @Override
    public int size() {
      return frame.names().size();
    }
  }

  private Waiting push(Task task, List<Value> values) {
    top = new Waiting(task, values, requireNonNull(subject), deep, frame, call, top);
    return top;
  }

  /** Starts the waiting task's next premise, or goes on with its rule if it has them all. */
  private Task resume(Waiting waiting) {
    Task.Premises premises = (Task.Premises) waiting.task();
    call = waiting.call();
    frame = waiting.frame();
    if (waiting.values().size() < premises.exps().size()) {
      deep = premises.deep();
      return begin(premises.exps().get(waiting.values().size()));
    }
    top = waiting.below();
    subject = waiting.subject();
    deep = waiting.deep();
    return premises.then().apply(waiting.values());
  }

  private Task begin(Exp exp) {
    observer.begin(exp, deep, frame);
    return eval(exp);
  }

  private Task eval(Exp exp) {
    subject = Exp.unshared(exp);
    return rules.eval(exp, deep, frame);
  }

  /**
   * Notes a call. Its caller is the innermost call that waits for a value, so a tail call adds no
   * depth.
   */
  private void enter(Exp.Lambda procedure, List<Exp> arguments) {
    Call caller = top == null ? null : top.call();
    long depth = caller == null ? 1 : caller.depth() + 1;
    budget.call(depth);
    Span site = place();
    call =
        new Call(
            procedure, arguments, site == null && call != null ? call.site() : site, depth, caller);
    observer.call(call);
  }

  private @Nullable Span place() {
    return subject instanceof Exp.App app ? app.span() : null;
  }

  private Failure explained(Failure failure) {
    Failure placed = failure.at(place()).during(call);
    for (Waiting waiting = top; waiting != null; waiting = waiting.below()) {
      if (waiting.task() instanceof Task.Premises premises && premises.underGuard()) {
        return Faults.underGuard(placed);
      }
    }
    return placed;
  }
}
