package lkernel.core.error;

import lkernel.core.text.Span;
import org.jspecify.annotations.Nullable;

/** The calls that were pending when a failure came about. */
public interface CallStack {
  /** Where the innermost of them was made. */
  @Nullable Span site();
}
