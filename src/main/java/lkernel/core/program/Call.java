package lkernel.core.program;

import java.util.List;
import lkernel.core.Exp;
import lkernel.core.error.CallStack;
import lkernel.core.error.Failure;
import lkernel.core.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A call of a closure that has not returned.
 *
 * @param site where the user's code made the call, or called the library code that did
 * @param depth how many calls are pending, this one included
 */
public record Call(
    Exp.Lambda procedure,
    List<Exp> arguments,
    @Nullable Span site,
    long depth,
    @Nullable Call caller)
    implements CallStack {
  /** A traceback shows this many; callers further out need not be kept. */
  public static final int MOST_SHOWN = 5;

  /** The innermost call that was pending at the failure. */
  public static @Nullable Call pendingAt(Failure failure) {
    return failure.calls() instanceof Call call ? call : null;
  }
}
