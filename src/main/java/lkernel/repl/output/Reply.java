package lkernel.repl.output;

import java.util.List;
import lkernel.core.error.ErrorKind;
import org.jspecify.annotations.Nullable;

/** How a cell ended. */
public sealed interface Reply {
  /** It ran to its end. It has no result if its last form was a definition, a view or void. */
  record Done(@Nullable String result) implements Reply {}

  /**
   * It failed.
   *
   * @param details the source line, the pending calls and the hints
   */
  record Failed(String name, String message, List<String> details) implements Reply {
    /** Whether a limit or an interrupt stopped it. */
    public boolean wasCutShort() {
      return name.equals(ErrorKind.LIMIT.label()) || wasInterrupted();
    }

    public boolean wasInterrupted() {
      return name.equals(ErrorKind.INTERRUPTED.label());
    }
  }
}
