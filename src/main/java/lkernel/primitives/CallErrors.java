package lkernel.primitives;

import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.value.Value;

/** The failures that every evaluator must word alike. */
public final class CallErrors {
  private CallErrors() {}

  public static Failure notProcedure(Value operator) {
    return Failure.of(ErrorKind.TYPE, "{} is not a procedure, so it cannot be applied.", operator)
        .hint("In (f x), f is applied to x: parentheses never just group.");
  }

  /** Explains a failure that came about in an operand of {@code and} or {@code or}. */
  public static Failure underGuard(Failure failure) {
    return failure.kind() == ErrorKind.INTERRUPTED
        ? failure
        : failure.hint(
            "Every operand of and/or is evaluated, since they are primitives. Use if to guard one, or %lang scheme.");
  }
}
