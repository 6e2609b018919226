package lkernel.core.working;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an arrow says of the term after it and the one before.
 *
 * @param arrow as it was written, for messages
 * @param backwards whether the new term leads to the one before, and not the other way round
 * @param demand the form that the new term must have as well, if any
 */
public record Claim(
    String arrow, Relation relation, boolean backwards, @Nullable NormalForm demand) {
  /** How one term leads to another. */
  public enum Relation {
    /** By renaming alone. */
    RENAMING,
    /** By renaming, and by unfolding and folding names. */
    SAME,
    /** By one step of the order in force. */
    STEP,
    STEPS,
    /** By one step at any redex. */
    BETA,
    BETAS,
    ETA,
    /** By one leftmost-outermost step. */
    NORMAL_STEP,
    NORMAL_STEPS,
    /** By one leftmost-innermost step. */
    APPLICATIVE_STEP,
    APPLICATIVE_STEPS,
    /** By all the steps to its normal form. */
    NORMAL_FORM;

    /** Whether it may pass over any number of steps. */
    public boolean jumps() {
      return Set.of(STEPS, BETAS, NORMAL_STEPS, APPLICATIVE_STEPS, NORMAL_FORM).contains(this);
    }
  }

  /** Where a term has no redex. */
  public enum NormalForm {
    /** Anywhere. */
    STRONG,
    /** Outside a λ. */
    WEAK,
    /** At its head, under λs too. */
    HEAD
  }

  public Claim(String arrow, Relation relation) {
    this(arrow, relation, false, null);
  }
}
