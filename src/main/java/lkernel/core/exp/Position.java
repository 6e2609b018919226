package lkernel.core.exp;

import lkernel.core.text.Labelled;

/**
 * What a form does with one of its children.
 *
 * @param isTail whether the child's value is that of the form, or for a lambda that of a call
 */
public record Position(Part part, Timing timing, boolean isTail) {
  /** What the child is called. The congruence rule that steps inside it has the same name. */
  public enum Part implements Labelled {
    OPERATOR,
    OPERAND,
    TEST,
    BRANCH,
    BINDING,
    SEQUENCE,
    ASSIGNMENT,
    BODY;
  }

  /** When the child is evaluated. */
  public enum Timing {
    /** Before the form's own rule applies. */
    STRICT,
    /** The same in applicative order. The lazy orders pass it on unevaluated. */
    BY_ORDER,
    /** After the form's rule has applied, if at all. */
    LATER,
    /** Not while the form is evaluated, but when its value is called. */
    DELAYED,
    /** It only names a variable. */
    NEVER
  }

  static Position of(Part part, Timing timing) {
    return new Position(part, timing, false);
  }

  /** Whether it must be a value before the form's rule applies. */
  public boolean isStrict(boolean byValue) {
    return timing == Timing.STRICT || (byValue && timing == Timing.BY_ORDER);
  }
}
