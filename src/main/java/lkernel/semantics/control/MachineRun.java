package lkernel.semantics.control;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import lkernel.core.budget.Limit;
import lkernel.core.error.Result;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.value.Value;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.Note;
import lkernel.semantics.environment.EnvironmentModel;
import lkernel.semantics.machine.Machine;
import lkernel.semantics.machine.Observer;
import lkernel.semantics.machine.Rule;
import lkernel.semantics.machine.Rules;
import lkernel.semantics.machine.State;
import lkernel.terms.Substitution;
import org.jspecify.annotations.Nullable;

/**
 * The states of the L7 machine. It is the environment model's own machine: what waits there for a
 * value is the continuation.
 *
 * @param mostFrames the most frames that the continuation held
 */
public record MachineRun(List<Row> states, int mostFrames, Ending ending) {
  public static final Exp HOLE = Exp.hole();

  /**
   * A frame of the continuation: a form with a hole in one child, whose earlier children are values
   * by now.
   */
  public record Waiting(
      Exp form, int hole, String environment, int size, @Nullable Waiting outer) {}

  /**
   * A compound expression that is to be evaluated, or else a value that is returned.
   *
   * @param notes the frames that were made, and the assignments, since the state before
   */
  public record Row(
      @Nullable Exp exp,
      String environment,
      @Nullable Value value,
      @Nullable Waiting continuation,
      List<Note> notes,
      String output) {}

  public static MachineRun of(Exp exp, Context context, long limit) {
    return new Recorder(context.keepingLog(), limit).record(exp);
  }

  private static final class Recorder implements Observer {
    private final Context context;
    private final long limit;
    private final Rules rules;
    private final List<Row> states = new ArrayList<>();
    private final IdentityHashMap<State.Continuation, Waiting> frames = new IdentityHashMap<>();

    /** Each value as it was when it was found, since a box may change afterwards. */
    private final IdentityHashMap<State.Found, Exp> values = new IdentityHashMap<>();

    private final StringBuilder output = new StringBuilder();
    private int mostFrames;
    private boolean full;

    Recorder(Context context, long limit) {
      this.context = context;
      this.limit = limit;
      this.rules = new EnvironmentModel(context, output::append);
    }

    MachineRun record(Exp exp) {
      Result<Value> result = new Machine(exp, rules, context, this).run();
      Ending ending = Ending.of(result.map(rules::copyOf));
      return new MachineRun(states, mostFrames, full ? new Ending.Stopped() : ending);
    }

    @Override
    public void begin(State state) {
      State.Continuation receiver = state.continuation();
      if (receiver != null) {
        frames.put(receiver, waiting(receiver, state.exp()));
      }
      enter(state);
    }

    /** The form that waits, with its values so far, and a hole for the premise. */
    private Waiting waiting(State.Continuation top, Exp premise) {
      Exp written = top.waiting().exp();
      List<Exp> children = new ArrayList<>(written.children());
      context.budget().spend(children.size());
      Deque<State.Found> found = new ArrayDeque<>();
      for (State.Found each = top.found(); each != null; each = each.earlier()) {
        found.push(each);
      }
      int hole = 0;
      for (State.Found each : found) {
        hole = positionOf(each.premise(), children, hole);
        children.set(hole++, values.computeIfAbsent(each, this::shown));
      }
      hole = positionOf(premise, children, hole);
      children.set(hole, HOLE);
      Exp form = written.with(written.binders(), children);
      if (form instanceof Exp.Cond cond) {
        form =
            Exp.Cond.of(
                cond.clauses().stream().dropWhile(clause -> clause.test() != HOLE).toList());
        hole = 0;
      } else if (form instanceof Exp.Begin) {
        form = new Exp.Begin(children.subList(hole, children.size()));
        hole = 0;
      }
      Waiting outer = frames.get(top.waiting().receiver());
      return new Waiting(
          form, hole, rules.nameOf(top.frame()), outer == null ? 1 : outer.size() + 1, outer);
    }

    /**
     * Children are evaluated from left to right, so a premise is the next that is this very one.
     */
    private static int positionOf(Exp premise, List<Exp> children, int from) {
      return IntStream.range(from, children.size())
          .filter(i -> children.get(i) == premise)
          .findFirst()
          .orElseThrow();
    }

    /** A procedure stays as the name or the lambda that it came from. */
    private Exp shown(State.Found found) {
      Value value = found.value();
      if (value.isProcedure() && !found.tookSteps()) {
        return found.premise();
      }
      return value instanceof Closure closure
          ? closure.written()
          : Exp.of(context.copyOf(value, true));
    }

    @Override
    public void replace(Rule rule, State state, Substitution.@Nullable Applied substitution) {
      enter(state);
    }

    private void enter(State state) {
      if (!State.isAtomic(state.exp())) {
        add(state, context.shown(state.exp()), rules.nameOf(state.frame()), null);
      }
    }

    @Override
    public void end(Rule rule, State state, Value value) {
      if (state.tookSteps()) {
        add(state, null, "", rules.copyOf(value));
      }
    }

    private void add(State state, @Nullable Exp exp, String environment, @Nullable Value value) {
      if (states.size() > limit) {
        full = true;
        throw Limit.SHOWN.exceeded(limit);
      }
      Waiting continuation = frames.get(state.receiver());
      states.add(
          new Row(
              exp, environment, value, continuation, context.log().takeNotes(), output.toString()));
      output.setLength(0);
      mostFrames = Math.max(mostFrames, continuation == null ? 0 : continuation.size());
    }
  }
}
