package lkernel.semantics.environment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.chain.Env;
import lkernel.core.error.Result;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.store.Location;
import lkernel.core.value.Frame;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.machine.Machine;
import lkernel.semantics.machine.Observer;
import lkernel.semantics.machine.Rule;
import lkernel.terms.Portrait;
import lkernel.terms.Substitution;
import org.jspecify.annotations.Nullable;

/** Evaluates forms in the environment model, and keeps their {@link Chronicle}. */
public final class Chronicler {
  /**
   * An evaluation under way, and the frames that return when it ends: more than one after tail
   * calls.
   */
  private static final class Pending {
    final Deque<Frame> entered = new ArrayDeque<>();
    Exp exp;
    Frame frame;

    Pending(Exp exp, Frame frame) {
      this.exp = exp;
      this.frame = frame;
    }
  }

  private final long mostFrames;
  private final List<Chronicle.Event> events = new ArrayList<>();
  private final Map<Frame, Chronicle.Run> runs = new LinkedHashMap<>();
  private final Deque<Pending> pending = new ArrayDeque<>();

  /** Each definition that matters, as it was first met. */
  private final Map<String, Env.Binding> touched = new HashMap<>();

  private Context context;
  private boolean full;
  private @Nullable Ending ending;

  public Chronicler(Context context, long mostFrames) {
    this.context = context;
    this.mostFrames = mostFrames;
    record(Chronicle.Kind.START, Frame.GLOBAL, "");
  }

  public Ending evaluate(Exp exp, Context now) {
    context = now;
    Listener listener = new Listener();
    Result<Value> result =
        new Machine(new EnvironmentModel(now, now.effects()::print, listener), now, listener)
            .run(exp);
    pending.clear();
    ending = full ? new Ending.Stopped() : Ending.of(result);
    return ending;
  }

  /** The value that was last found has been given a name. */
  public void defined(String name, Context now) {
    context = now;
    ending = null;
    touch(name);
    record(Chronicle.Kind.DEFINITION, Frame.GLOBAL, name);
  }

  /** Makes a definition part of the chronicle, whether or not it is used. */
  public void touch(String name) {
    Env.Binding binding = context.globals().binding(name);
    if (binding != null) {
      touched.putIfAbsent(name, binding);
    }
  }

  public Chronicle finish(Budget budget) {
    record(Chronicle.Kind.END, Frame.GLOBAL, "");
    List<Object> roots = new ArrayList<>();
    context.globals().names().forEach(name -> roots.add(context.globals().definition(name)));
    if (ending instanceof Ending.Finished finished) {
      roots.add(finished.value());
    }
    // Whatever old frame the evaluation came to was within reach of a definition when it began.
    Set<Frame> frames =
        context
            .store()
            .withoutEffect(
                () -> {
                  context.store().restore(events.get(0).contents());
                  return Holdings.framesFrom(
                      touched.values().stream().map(Env.Binding::variable).toList(), budget);
                });
    frames.addAll(runs.keySet());
    return new Chronicle(
        events,
        touched.values().stream()
            .sorted(Comparator.comparingInt(Env.Binding::size))
            .map(Env.Binding::name)
            .toList(),
        frames.stream().sorted(Comparator.comparingLong(Frame::serial)).toList(),
        runs,
        Holdings.framesFrom(roots, budget),
        ending,
        context.store());
  }

  private void record(Chronicle.Kind kind, Frame about, Object subject) {
    Pending cause = pending.peek();
    events.add(
        new Chronicle.Event(
            kind,
            cause == null ? null : cause.exp,
            cause == null ? Frame.GLOBAL : cause.frame,
            about,
            subject,
            context.globals(),
            context.store().mark()));
  }

  private final class Listener implements Observer, Watcher {
    private final Map<Frame, Pending> calls = new HashMap<>();

    @Override
    public void begin(Exp exp, boolean deep, Frame frame) {
      pending.push(new Pending(exp, frame));
    }

    @Override
    public void replace(
        Rule rule, Exp exp, Frame frame, Substitution.@Nullable Applied substitution) {
      pending.element().exp = exp;
      pending.element().frame = frame;
    }

    @Override
    public void end(Rule rule, Value value) {
      Deque<Frame> entered = pending.element().entered;
      Value returned =
          entered.isEmpty() ? value : Portrait.of(value, closure -> closure, context.budget());
      for (Frame frame : entered) {
        record(Chronicle.Kind.RETURN, frame, returned);
        // What ends in the frame before is the tail call that made this one.
        Pending call = requireNonNull(calls.remove(frame));
        replace(rule, call.exp, call.frame, null);
      }
      pending.pop();
    }

    @Override
    public void madeFrame(Frame frame, Supplier<Exp.Lambda> block, Frame caller) {
      if (runs.size() >= mostFrames) {
        full = true;
        throw Limit.SHOWN.exceeded(mostFrames).abort();
      }
      runs.put(frame, new Chronicle.Run(block.get(), caller));
      pending.element().entered.push(frame);
      calls.put(frame, new Pending(pending.element().exp, caller));
      record(Chronicle.Kind.FRAME, frame, "");
    }

    @Override
    public void madeClosure(Closure closure, Frame in) {
      begin(closure.written(), false, in);
      record(Chronicle.Kind.CLOSURE, in, closure);
      pending.pop();
    }

    @Override
    public void assigned(Variable variable, Frame owner) {
      record(Chronicle.Kind.ASSIGNMENT, owner, variable.name());
    }

    @Override
    public void changed(Location<Value> cell) {
      record(
          Chronicle.Kind.BOX,
          pending.element().frame,
          Portrait.of(requireNonNull(cell.value()), closure -> closure, context.budget()));
    }

    @Override
    public void usedGlobal(String name) {
      touch(name);
    }
  }
}
