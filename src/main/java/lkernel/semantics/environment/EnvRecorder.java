package lkernel.semantics.environment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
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
import lkernel.semantics.Shortcuts;
import lkernel.semantics.machine.Machine;
import lkernel.semantics.machine.Observer;
import lkernel.semantics.machine.Rule;
import lkernel.semantics.machine.State;
import org.jspecify.annotations.Nullable;

/** Evaluates forms in the environment model, and keeps their {@link EnvHistory}. */
public final class EnvRecorder {
  private final long mostFrames;
  private final Shortcuts shortcuts;
  private final List<EnvHistory.Event> events = new ArrayList<>();
  private final Map<Frame, EnvHistory.Run> runs = new LinkedHashMap<>();

  /** Each definition that matters, as it was first met. */
  private final Map<String, Env.Binding> touched = new HashMap<>();

  private Context context;
  private boolean full;
  private @Nullable Ending ending;

  /** The calls of the procedures in {@code over} run unrecorded. */
  public EnvRecorder(Context context, long mostFrames, Set<String> over) {
    this.shortcuts = new Shortcuts(false, over, Shortcuts.NONE.evaluator());
    this.context = context;
    this.mostFrames = mostFrames;
    record(EnvHistory.Kind.START, Frame.latest());
  }

  public Ending evaluate(Exp exp, Context now) {
    context = now;
    Listener listener = new Listener(exp);
    Result<Value> result = listener.machine.run();
    listener.resume();
    ending = full ? new Ending.Stopped() : Ending.of(result);
    return ending;
  }

  /** Records that the value of the last expression has been bound to a global name. */
  public void defined(String name, Context now) {
    context = now;
    ending = null;
    touch(name);
    record(EnvHistory.Kind.DEFINITION, name);
  }

  /** Makes a definition part of the history, whether or not it is used. */
  public void touch(String name) {
    Env.Binding binding = context.globals().binding(name);
    if (binding != null) {
      touched.putIfAbsent(name, binding);
    }
  }

  public EnvHistory finish(Budget budget) {
    record(EnvHistory.Kind.END, "");
    List<Object> roots = new ArrayList<>();
    context.globals().names().forEach(name -> roots.add(context.globals().definition(name)));
    if (ending instanceof Ending.Finished finished) {
      roots.add(finished.value());
    }
    // The evaluation can only have used old frames that its definitions reached at the start.
    Set<Frame> frames =
        context
            .store()
            .withoutEffect(
                () -> {
                  context.store().restore(events.get(0).contents());
                  return Reachable.framesFrom(
                      touched.values().stream().map(Env.Binding::variable).toList(), budget);
                });
    frames.addAll(runs.keySet());
    frames.addAll(leftBehind(budget));
    Map<String, Env.Binding> globals = new LinkedHashMap<>();
    touched.values().stream()
        .sorted(Comparator.comparingInt(Env.Binding::size))
        .forEach(binding -> globals.put(binding.name(), binding));
    return new EnvHistory(
        events,
        globals,
        frames.stream().sorted(Comparator.comparingLong(Frame::serial)).toList(),
        runs,
        Reachable.framesFrom(roots, budget),
        Map.of(),
        ending,
        context.store());
  }

  /** The frames that calls which were passed over have made, and that the diagram leads to. */
  private Set<Frame> leftBehind(Budget budget) {
    if (events.stream().noneMatch(event -> event.kind() == EnvHistory.Kind.OVER)) {
      return Set.of();
    }
    List<Object> roots = new ArrayList<>(runs.keySet());
    touched.values().forEach(binding -> roots.add(binding.variable()));
    events.forEach(event -> roots.add(event.subject()));
    if (ending instanceof Ending.Finished finished) {
      roots.add(finished.value());
    }
    return Reachable.framesFrom(roots, budget);
  }

  private void record(EnvHistory.Kind kind, Object subject) {
    record(kind, null, Frame.GLOBAL, Frame.GLOBAL, subject);
  }

  private void record(
      EnvHistory.Kind kind, @Nullable Exp cause, Frame in, Frame about, Object subject) {
    events.add(
        new EnvHistory.Event(
            kind, cause, in, about, subject, context.globals(), context.store().mark()));
  }

  /** A frame, and the call or the let that made it. */
  private record Entered(Frame frame, Exp call, Frame caller) {}

  private final class Listener implements Observer, EnvListener {
    /** The frames that return to each continuation, the latest first: several after tail calls. */
    private final IdentityHashMap<State.@Nullable Continuation, Deque<Entered>> returning =
        new IdentityHashMap<>();

    private final Machine machine;

    /** The call that is being passed over. */
    private @Nullable State passing;

    Listener(Exp exp) {
      machine =
          new Machine(
              exp, new EnvironmentModel(context, context.effects()::print, this), context, this);
    }

    private void happened(EnvHistory.Kind kind, Frame about, Object subject) {
      if (passing == null) {
        record(kind, machine.state().exp(), machine.state().frame(), about, subject);
      }
    }

    void resume() {
      if (passing != null) {
        record(EnvHistory.Kind.OVER, passing.exp(), passing.frame(), Frame.GLOBAL, Frame.latest());
        passing = null;
      }
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void jump(State state) {
      State.Continuation outer = state.continuation();
      while (passing != null && outer != null && outer != passing.receiver()) {
        outer = outer.outer();
      }
      if (passing != null && outer != passing.receiver()) {
        resume();
      }
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void end(Rule rule, State state, Value value) {
      if (passing != null && passing.receiver() == state.receiver()) {
        resume();
      }
      Deque<Entered> frames = returning.remove(state.receiver());
      if (frames == null) {
        return;
      }
      Value returned = context.copyOf(value, closure -> closure);
      Exp cause = state.exp();
      Frame in = state.frame();
      for (Entered entered : frames) {
        record(EnvHistory.Kind.RETURN, cause, in, entered.frame(), returned);
        // The frame before this one ends with the tail call that made this one.
        cause = entered.call();
        in = entered.caller();
      }
    }

    @Override
    public void madeFrame(Frame frame, Supplier<Exp.Lambda> block, Frame caller) {
      Exp operator = machine.state().exp().operator();
      if (passing == null
          && operator != null
          && shortcuts.passesOver(operator, block.get()) != null) {
        passing = machine.state();
      }
      if (passing != null) {
        return;
      }
      if (runs.size() >= mostFrames) {
        full = true;
        throw Limit.SHOWN.exceeded(mostFrames);
      }
      runs.put(frame, new EnvHistory.Run(block.get(), caller));
      returning
          .computeIfAbsent(machine.state().receiver(), key -> new ArrayDeque<>())
          .push(new Entered(frame, machine.state().exp(), caller));
      happened(EnvHistory.Kind.FRAME, frame, "");
    }

    @Override
    public void madeClosure(Closure closure, Frame in) {
      if (passing == null) {
        record(EnvHistory.Kind.CLOSURE, closure.written(), in, in, closure);
      }
    }

    @Override
    public void assigned(Variable variable, Frame owner) {
      if (owner == Frame.GLOBAL) {
        touch(variable.name());
      }
      happened(EnvHistory.Kind.ASSIGNMENT, owner, variable.name());
    }

    @Override
    public void changed(Location<Value> cell) {
      happened(
          EnvHistory.Kind.CHANGE,
          machine.state().frame(),
          new EnvHistory.Change(
              cell.name(), context.copyOf(requireNonNull(cell.value()), closure -> closure)));
    }

    @Override
    public void usedGlobal(String name) {
      if (passing == null) {
        touch(name);
      }
    }
  }
}
