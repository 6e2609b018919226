package lkernel.semantics.exercise;

import java.util.function.Supplier;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;

/** The outcome of a search that may have had to give up. */
public enum Finding {
  YES,
  NO,
  UNKNOWN;

  static Finding of(boolean truth) {
    return truth ? YES : NO;
  }

  /** Runs a search, for which a limit is no error. */
  public static Finding within(Supplier<Finding> search) {
    try {
      return search.get();
    } catch (Failure failure) {
      if (failure.kind() != ErrorKind.LIMIT) {
        throw failure;
      }
      return UNKNOWN;
    }
  }

  Finding or(Supplier<Finding> other) {
    Finding second = this == YES ? YES : other.get();
    return second == NO ? this : second;
  }
}
