package lkernel.core.program;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.error.CallStack;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.text.Span;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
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

  /** The call as it could have been written. */
  public Exp asExp() {
    List<Exp> parts = new ArrayList<>(arguments);
    Value rest = procedure.heading().variadic() ? parts.get(parts.size() - 1).asValue() : null;
    if (rest != null) {
      parts.remove(parts.size() - 1);
      Pair.items(rest).forEach(item -> parts.add(Exp.of(item)));
    }
    return Exp.App.of(
        procedure.label() == null ? procedure : new Exp.VarRef(procedure.label()), parts, null);
  }

  /** The innermost call that was pending at the failure. */
  public static @Nullable Call pendingAt(Failure failure) {
    return failure.calls() instanceof Call call ? call : null;
  }
}
