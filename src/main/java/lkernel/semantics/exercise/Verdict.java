package lkernel.semantics.exercise;

import java.util.List;
import lkernel.core.Order;

/**
 * Why a line of a reduction that was written by hand is not accepted. It holds no term: that would
 * be the answer.
 */
public sealed interface Verdict {
  /** How far a term is from the end. */
  enum Standing {
    REDUCIBLE,
    VALUE,
    NORMAL_FORM,
    STUCK
  }

  /** The line is not a renaming of the one before. */
  record NotRenaming() implements Verdict {}

  /** The term before takes no step. */
  record NoStepLeft(Standing before) implements Verdict {}

  /** The line claims a step, but is the term before. */
  record Unchanged() implements Verdict {}

  /** The line is what substitution gives if it lets these be captured. */
  record Captures(List<String> names) implements Verdict {}

  /** The line follows in another order. */
  record OtherOrder(Order order) implements Verdict {}

  /** The line is reached, but not in one step. */
  record Skips() implements Verdict {}

  /** The line contracts a redex that is not the next. */
  record OtherRedex(boolean underLambda) implements Verdict {}

  /** The line is wrong in none of the ways above. */
  record DoesNotFollow() implements Verdict {}

  /** The search for the line ended at a limit, so it may yet be right. */
  record GaveUp(long steps) implements Verdict {}
}
