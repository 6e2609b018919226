package lkernel.semantics.exercise;

/**
 * Why a line is not accepted. It never holds a term that the student did not write: that would be
 * the answer.
 *
 * @param detail what the mistake's comment names, or else an empty string
 */
public record Verdict(Mistake mistake, Object detail) {
  /** What is wrong. */
  public enum Mistake {
    /**
     * It is not the term before under other names. The detail is the part that differs, if it is
     * not the whole.
     */
    NOT_THE_SAME,
    /** The term before takes no step. The detail is its {@link Standing}. */
    NO_STEP_LEFT,
    /** It claims a step, but is the term before. */
    UNCHANGED,
    /** It is what substitution gives if it lets names be captured. The detail lists them. */
    CAPTURES,
    /** It follows in the order that is the detail. */
    OTHER_ORDER,
    /** It is reached, but not in one step. */
    SKIPS,
    /** It contracts a redex that is not the next. */
    OTHER_REDEX,
    /** It contracts a redex in a body, which this order does not enter. */
    INSIDE_BODY,
    /** It is reached by steps that this order does not take. */
    NOT_IN_ORDER,
    /** It is a step by the rule that is the detail, and not by the one that the arrow names. */
    OTHER_RULE,
    /** It would hold if names were unfolded, which this arrow does not do. */
    HIDDEN_BY_NAME,
    /** It reduces to the term before, and not the other way round. */
    BACKWARDS,
    /** It has a free variable, the detail, that the term before has not. */
    STRANGE_NAME,
    /** It has the symbols of a right answer in the right order, but grouped differently. */
    GROUPING,
    /** The two terms have different normal forms. */
    OTHER_NORMAL_FORM,
    /** It lacks the normal form that is the detail. */
    NOT_NORMAL,
    /**
     * It is wrong in none of the ways above. The detail is the part that is wrong, if it is not the
     * whole.
     */
    DOES_NOT_FOLLOW,
    /**
     * The search ended at a limit, so the line may yet be right. The detail is the steps that it
     * took, if they were counted.
     */
    GAVE_UP
  }

  static Verdict of(Mistake mistake) {
    return new Verdict(mistake, "");
  }
}
