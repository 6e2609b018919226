package lkernel.semantics.machine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lkernel.core.budget.Limit;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.value.Value;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.terms.Substitution;
import lkernel.terms.analysis.AlphaMap;
import org.jspecify.annotations.Nullable;

/** Builds a {@link BigStepRun} by watching the machine, and stops it at the limit or a repeat. */
final class BigStepRecorder implements Observer {
  private final Context context;
  private final Rules rules;
  private final long limit;

  /** The evaluations under way. If one of them starts again before it has ended, it never ends. */
  private final AlphaMap<Long> underWay;

  private final AlphaMap<Long> headsUnderWay;

  /** For each level of premises, the evaluations that have taken one another's place. */
  private final Deque<List<Evaluation>> chains = new ArrayDeque<>();

  /** What waits for each of those levels. */
  private final List<State.@Nullable Continuation> receivers = new ArrayList<>();

  private @Nullable Evaluation root;
  private @Nullable Ending cutShort;
  private long size;
  private long assignments;

  BigStepRecorder(Rules.Maker maker, Context context, long limit) {
    this.context = context;
    this.rules = maker.make(context, this::printed);
    this.assignments = context.store().assignments();
    this.limit = limit;
    this.underWay = new AlphaMap<>(context.budget());
    this.headsUnderWay = new AlphaMap<>(context.budget());
  }

  BigStepRun derive(Exp exp) {
    Result<Value> result = new Machine(exp, rules, context, this).run();
    Evaluation whole = root;
    if (whole == null) {
      throw requireNonNull(result.failure());
    }
    Ending ending =
        cutShort != null ? cutShort : Ending.of(result.map(value -> requireNonNull(whole.value)));
    Evaluation last = result.failure() == null ? null : current();
    return new BigStepRun(context.calculus(), context.order(), whole, size, ending, last);
  }

  @Override
  public void begin(State state) {
    fileNotes();
    Evaluation premise = start(state, !state.deep() && context.calculus().normalises());
    if (root == null) {
      root = premise;
    } else {
      current().premises.add(premise);
    }
    chains.push(new ArrayList<>(List.of(premise)));
    receivers.add(state.receiver());
    watchForRepeat(premise);
  }

  @Override
  public void replace(Rule rule, State state, Substitution.@Nullable Applied substitution) {
    fileNotes();
    Evaluation next = start(state, current().isHeadOnly());
    Evaluation replaced = current();
    replaced.rule = rule;
    replaced.substitution = substitution == null ? null : substitution.settled(context.budget());
    replaced.next = next;
    chains.element().add(next);
    watchForRepeat(next);
  }

  @Override
  public void end(Rule rule, State state, Value value) {
    fileNotes();
    Value settled = rules.copyOf(value);
    current().rule = rule;
    for (Evaluation evaluation : chains.element()) {
      evaluation.value = settled;
      alongside(evaluation).forget(evaluation.exp());
    }
    leaveLevel();
  }

  private void leaveLevel() {
    chains.pop();
    receivers.remove(receivers.size() - 1);
  }

  @SuppressWarnings("ReferenceEquality") // Continuations are told apart by identity.
  @Override
  public void jump(State state) {
    if (receivers.stream().noneMatch(receiver -> receiver == state.receiver())) {
      throw Failure.magic("A tree cannot show a jump back into an evaluation that has ended.")
          .hint("%step and %machine can.");
    }
    fileNotes();
    current().rule = Rule.JUMP;
    while (receivers.get(receivers.size() - 1) != state.receiver()) {
      leaveLevel();
    }
    underWay.clear();
  }

  private void fileNotes() {
    if (!chains.isEmpty()) {
      current().notes.addAll(context.log().takeNotes());
    }
  }

  private void printed(String text) {
    current().output = text;
  }

  private Evaluation current() {
    List<Evaluation> chain = chains.element();
    return chain.get(chain.size() - 1);
  }

  private AlphaMap<Long> alongside(Evaluation evaluation) {
    return evaluation.isHeadOnly() ? headsUnderWay : underWay;
  }

  private Evaluation start(State state, boolean headOnly) {
    if (size >= limit) {
      throw stop(new Ending.Stopped());
    }
    size++;
    return new Evaluation(context.shown(state.exp()), rules.nameOf(state.frame()), headOnly);
  }

  /** The same expression in another frame, or after an assignment, may well end. */
  private void watchForRepeat(Evaluation evaluation) {
    if (assignments != context.store().assignments()) {
      assignments = context.store().assignments();
      underWay.clear();
    }
    if (!evaluation.frame().isEmpty()) {
      return;
    }
    Long first = alongside(evaluation).meet(evaluation.exp(), size);
    if (first != null) {
      throw stop(new Ending.Diverges(evaluation.exp(), first));
    }
  }

  private Failure stop(Ending ending) {
    cutShort = ending;
    return Limit.SHOWN.exceeded(limit);
  }
}
