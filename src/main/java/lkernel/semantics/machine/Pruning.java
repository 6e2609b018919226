package lkernel.semantics.machine;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Leaves evaluations out of a derivation. The output and the failure of a dropped evaluation move
 * to the nearest one that is kept.
 */
public final class Pruning {
  private final BigStepRun whole;
  private final Predicate<Evaluation> keeps;
  private @Nullable Evaluation last;

  private Pruning(BigStepRun whole, Predicate<Evaluation> keeps) {
    this.whole = whole;
    this.keeps = keeps;
  }

  /** Drops the evaluations of constants, lambdas and the names of procedures. */
  public static BigStepRun brief(BigStepRun derivation) {
    return new Pruning(derivation, evaluation -> !evaluation.isSimple()).pruned();
  }

  /** Keeps only the calls of closures, and an unfinished application, which may have been one. */
  public static BigStepRun calls(BigStepRun derivation) {
    return new Pruning(
            derivation,
            evaluation ->
                evaluation.rule == null
                    ? evaluation == derivation.last()
                    : evaluation.rule.isCall())
        .pruned();
  }

  private BigStepRun pruned() {
    Evaluation root = copy(whole.root());
    return new BigStepRun(
        whole.calculus(), whole.order(), root, whole.size(), whole.ending(), last);
  }

  private Evaluation copy(Evaluation original) {
    Evaluation copy = new Evaluation(original.exp(), original.frame(), original.isHeadOnly());
    copy.rule = original.rule;
    copy.value = original.value;
    copy.substitution = original.substitution;
    absorb(original, copy);
    copy.next = firstKept(original.next, copy);
    return copy;
  }

  /**
   * Goes along a chain to the first evaluation that stays. Those before it are merged into {@code
   * owner}.
   */
  private @Nullable Evaluation firstKept(@Nullable Evaluation first, Evaluation owner) {
    Evaluation link = first;
    for (; link != null && !keeps.test(link); link = link.next) {
      absorb(link, owner);
    }
    return link == null ? null : copy(link);
  }

  private void absorb(Evaluation source, Evaluation owner) {
    for (Evaluation premise : source.premises) {
      Evaluation kept = firstKept(premise, owner);
      if (kept != null) {
        owner.premises.add(kept);
      }
    }
    owner.output += source.output;
    owner.notes.addAll(source.notes);
    last = source == whole.last() ? owner : last;
  }
}
