package lkernel.repl.output;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lkernel.core.error.ErrorKind;
import lkernel.core.text.RightToLeft;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/** How a cell ended. */
public sealed interface Reply {
  /** It ran to its end. It has no result if its last form was a definition, a view or void. */
  record Done(@Nullable String result) implements Reply {
    /** The result by MIME type. */
    public Map<String, String> forms() {
      return View.ofCode(requireNonNullElse(result, "")).byMimeType();
    }
  }

  /**
   * It failed.
   *
   * @param details the source line, the pending calls and the hints
   */
  record Failed(String name, String message, List<String> details) implements Reply {
    /** Bold in the theme's own colour. Red would be dark on dark in a dark theme. */
    private static final String ALARM = "\033[1m";

    private static final String PLAIN = "\033[0m";

    /** Front ends show the traceback alone, so it starts with the name and the message. */
    public List<String> traceback() {
      List<String> lines =
          new ArrayList<>(
              List.of(ALARM + name + PLAIN + ": " + RightToLeft.marked(message, false)));
      details.forEach(line -> lines.add(RightToLeft.marked(line, line.startsWith("    "))));
      return lines;
    }

    /** Whether a limit or an interrupt stopped it. */
    public boolean wasCutShort() {
      return name.equals(ErrorKind.LIMIT.label()) || wasInterrupted();
    }

    public boolean wasInterrupted() {
      return name.equals(ErrorKind.INTERRUPTED.label());
    }
  }
}
