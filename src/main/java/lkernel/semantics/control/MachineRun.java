package lkernel.semantics.control;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lkernel.core.budget.Limit;
import lkernel.core.error.Result;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.value.Frame;
import lkernel.core.value.Value;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.Note;
import lkernel.semantics.environment.EnvironmentModel;
import lkernel.semantics.machine.Machine;
import lkernel.semantics.machine.Observer;
import lkernel.semantics.machine.Rule;
import lkernel.semantics.machine.Rules;
import lkernel.terms.Portrait;
import lkernel.terms.Substitution;
import org.jspecify.annotations.Nullable;

/**
 * The states of the L7 machine. It is the environment model's own machine: what waits there for a
 * value is the continuation.
 *
 * @param mostFrames the most frames that the continuation held
 */
public record MachineRun(List<State> states, int mostFrames, Ending ending) {
  public static final Exp HOLE = new Exp.VarRef("□");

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
  public record State(
      @Nullable Exp exp,
      String environment,
      @Nullable Value value,
      @Nullable Waiting continuation,
      List<Note> notes,
      String output) {}

  public static MachineRun of(Exp exp, Context context, long limit) {
    return new Recorder(context.keepingJournal(), limit).record(exp);
  }

  /** An evaluation under way. */
  private static final class Evaluating {
    final @Nullable Waiting continuation;
    Exp exp;

    /** Its children, with values for those that have been evaluated. */
    List<Exp> children;

    int child = -1;
    boolean hasState;

    Evaluating(Exp exp, @Nullable Waiting continuation) {
      this.exp = exp;
      this.children = new ArrayList<>(exp.children());
      this.continuation = continuation;
    }
  }

  private static final class Recorder implements Observer {
    private final Context context;
    private final long limit;
    private final Rules rules;
    private final List<State> states = new ArrayList<>();
    private final Deque<Evaluating> stack = new ArrayDeque<>();
    private final StringBuilder output = new StringBuilder();
    private int mostFrames;
    private boolean full;

    Recorder(Context context, long limit) {
      this.context = context;
      this.limit = limit;
      this.rules = new EnvironmentModel(context, output::append);
    }

    MachineRun record(Exp exp) {
      Result<Value> result = new Machine(rules, context, this).run(exp);
      return new MachineRun(
          states,
          mostFrames,
          full
              ? new Ending.Stopped()
              : result instanceof Result.Ok<Value> ok
                  ? new Ending.Finished(rules.portrait(ok.value()))
                  : Ending.of(result));
    }

    @Override
    public void begin(Exp exp, boolean deep, Frame frame) {
      Evaluating parent = stack.peek();
      stack.push(new Evaluating(exp, parent == null ? null : waiting(parent, exp, frame)));
      stack.element().hasState = parent == null;
      enter(exp, frame);
    }

    /**
     * Children are evaluated from left to right, so the premise is the next one that is this very
     * expression.
     */
    @SuppressWarnings("ReferenceEquality")
    private Waiting waiting(Evaluating parent, Exp premise, Frame frame) {
      List<Exp> written = parent.exp.children();
      do {
        parent.child++;
      } while (written.get(parent.child) != premise);
      List<Exp> children = new ArrayList<>(parent.children);
      children.set(parent.child, HOLE);
      context.budget().spend(children.size());
      Exp form = parent.exp.with(parent.exp.binders(), children);
      int hole = parent.child;
      if (form instanceof Exp.Cond cond) {
        form =
            Exp.Cond.of(
                cond.clauses().stream().dropWhile(clause -> clause.test() != HOLE).toList());
        hole = 0;
      } else if (form instanceof Exp.Begin) {
        form = new Exp.Begin(children.subList(hole, children.size()));
        hole = 0;
      }
      return new Waiting(
          form,
          hole,
          rules.nameOf(frame),
          parent.continuation == null ? 1 : parent.continuation.size() + 1,
          parent.continuation);
    }

    @Override
    public void replace(
        Rule rule, Exp exp, Frame frame, Substitution.@Nullable Applied substitution) {
      Evaluating old = stack.pop();
      stack.push(new Evaluating(exp, old.continuation));
      stack.element().hasState = old.hasState;
      enter(exp, frame);
    }

    /** Constants, variables and lambdas are evaluated in passing. */
    private void enter(Exp exp, Frame frame) {
      if (!(exp instanceof Exp.Leaf || exp instanceof Exp.Lambda || exp instanceof Exp.Shared)) {
        stack.element().hasState = true;
        add(context.upToDate(exp), rules.nameOf(frame), null);
      }
    }

    @Override
    public void end(Rule rule, Value value) {
      if (stack.element().hasState) {
        add(null, "", rules.portrait(value));
      }
      Evaluating done = stack.pop();
      Evaluating parent = stack.peek();
      // A procedure stays as the name or the lambda that it came from.
      if (parent != null && (done.hasState || !value.isProcedure())) {
        parent.children.set(
            parent.child,
            value.isData() || value == Value.Constant.VOID
                ? new Exp.Lit(value)
                : value instanceof Closure closure
                    ? closure.written()
                    : Exp.of(Portrait.of(value, true, context.budget())));
      }
    }

    private void add(@Nullable Exp exp, String environment, @Nullable Value value) {
      if (states.size() > limit) {
        full = true;
        throw Limit.SHOWN.exceeded(limit).abort();
      }
      Waiting continuation = stack.element().continuation;
      states.add(
          new State(
              exp,
              environment,
              value,
              continuation,
              context.journal().takeNotes(),
              output.toString()));
      output.setLength(0);
      mostFrames = Math.max(mostFrames, continuation == null ? 0 : continuation.size());
    }
  }
}
