package lkernel.types;

import lkernel.core.type.Type;

/**
 * Two types that a rule needs to be equal.
 *
 * @param after how many of the rule's premises are best solved first, for an error to point at its
 *     cause
 * @param blamed the expression that is wrong if they cannot be
 * @param foundIsLeft whether its type is on the left, and what it should be on the right
 */
record Equation(
    Type left, Type right, Reason reason, int after, Typing blamed, boolean foundIsLeft) {
  /**
   * Why the equation is there. The course lists those of the compound expressions first, and then
   * the last four in turn.
   */
  enum Reason {
    FORM("{} has type {}, but {} is needed here."),
    CALL("{} has type {}, but {} is needed here."),
    TEST("The test {} has type {}, but a test must be a {}."),
    BRANCH("The branch {} has type {}, but the branch before it has type {}."),
    NO_ELSE("{} has type {}, but a cond with no else must be {}."),
    ASSIGNMENT("{} has type {}, but the variable that it is assigned to has type {}."),
    DECLARATION("{} has type {}, but the annotation says {}."),
    CONSTANT(FORM.message),
    PRIMITIVE(FORM.message),
    GLOBAL(FORM.message),
    ANNOTATION(DECLARATION.message);

    final String message;

    Reason(String message) {
      this.message = message;
    }

    boolean isOfCompound() {
      return compareTo(CONSTANT) < 0;
    }
  }

  Type found() {
    return foundIsLeft ? left : right;
  }

  Type needed() {
    return foundIsLeft ? right : left;
  }
}
