package lkernel.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.text.Words;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/** Runs terms by a language's {@code -->} and {@code ⇓}. */
public record Rewriting(RuleSet rules, ProofSearch search, Budget budget) {
  /** Derivations of one step may be endless, even where their results are few. */
  private static final int MOST_DERIVATIONS = 200;

  /** How a run ends. */
  public enum End {
    VALUE,
    STUCK,
    DIVERGES
  }

  /** Where it ends; for one that diverges, a term that it comes back to. */
  public record Ended(End end, Value term) {}

  /** The step by the first rule that applies. */
  public Proof.@Nullable OfJudgment step(Value term) {
    return search.goal(Judgment.STEP, List.of(term)).proof(0);
  }

  /** A step to each term that some rule leads to, up to so many, the first rule's first. */
  public List<Proof.OfJudgment> steps(Value term, int most) {
    ProofSearch.Goal goal = search.goal(Judgment.STEP, List.of(term));
    List<Proof.OfJudgment> steps = new ArrayList<>();
    for (int i = 0; i < MOST_DERIVATIONS && steps.size() < most && goal.proof(i) != null; i++) {
      Proof.OfJudgment step = requireNonNull(goal.proof(i));
      if (steps.stream()
          .noneMatch(
              known -> same(requireNonNull(known.result()), requireNonNull(step.result())))) {
        steps.add(step);
      }
    }
    return steps;
  }

  public boolean same(Value a, Value b) {
    return search.matching().same(a, b);
  }

  public boolean isValue(Value term) {
    return search.matching().isValue(term);
  }

  public Ended run(Value start) {
    Value term = start;
    // Brent's way to notice a cycle: compare with one earlier term, which moves up at each power of
    // two.
    Value earlier = start;
    long taken = 0;
    for (Proof.OfJudgment step = step(term); step != null; step = step(term)) {
      if (budget.callsLeft() == 0) {
        throw Failure.limit("The steps limit of {} was reached.", Words.count(taken, "step"))
            .hint("%limit steps N raises it.");
      }
      budget.call(0);
      term = requireNonNull(step.result());
      if (same(term, earlier)) {
        return new Ended(End.DIVERGES, term);
      }
      earlier = Long.bitCount(++taken) == 1 ? term : earlier;
    }
    boolean endsHere =
        rules.concludes(Judgment.STEP)
            && (taken > 0 || (isValue(term) && !rules.grammar().values().isEmpty()));
    Proof.OfJudgment whole =
        endsHere ? null : search.goal(Judgment.EVALUATION, List.of(term)).proof(0);
    if (whole != null) {
      return new Ended(End.VALUE, requireNonNull(whole.result()));
    }
    return new Ended(
        isValue(term) && (rules.concludes(Judgment.STEP) || !rules.grammar().values().isEmpty())
            ? End.VALUE
            : End.STUCK,
        term);
  }
}
