package lkernel.homework.written;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A procedure in any of the ways that it is printed. What was left out is empty.
 *
 * @param code a lambda, or a name
 * @param block such as B1, in the place of the code
 */
record WrittenProcedure(String code, String block, String frame) {
  private static final Pattern FRAME =
      Pattern.compile("(?i)GE|global|(?:E|F|Env|Frame)_?\\d+|(?-i:[EF][A-Za-z]?)");
  private static final Pattern BLOCK = Pattern.compile("[Bb]_?\\d+");
  private static final Pattern NAMED = Pattern.compile("(?i)(?:prim[a-z-]*|proc[a-z]*)(?::(.*))?");

  /** Null if it is none. */
  static @Nullable WrittenProcedure of(Sketch sketch) {
    if (sketch.isList() && (sketch.starts("lambda") || sketch.starts("λ"))) {
      return new WrittenProcedure(sketch.code(), "", "");
    }
    if (!sketch.isAngled() || sketch.items().isEmpty()) {
      return null;
    }
    List<Sketch> items = new ArrayList<>(sketch.items());
    Matcher named = NAMED.matcher(items.get(0).word());
    if (named.matches()) {
      return new WrittenProcedure(
          requireNonNullElse(named.group(1), "") + Sketch.code(items.subList(1, items.size())),
          "",
          "");
    }
    if (items.get(0).word().matches("(?i)closure:?")) {
      items.remove(0);
    } else if (!BLOCK.matcher(items.get(0).word()).matches() && !items.get(0).starts("lambda")) {
      return null;
    }
    String frame =
        items.size() > 1 && FRAME.matcher(items.get(items.size() - 1).word()).matches()
            ? items.remove(items.size() - 1).word()
            : "";
    if (items.size() != 1) {
      return new WrittenProcedure("(lambda " + Sketch.code(items) + ")", "", frame);
    }
    String only = items.get(0).code();
    return BLOCK.matcher(only).matches()
        ? new WrittenProcedure("", only, frame)
        : new WrittenProcedure(only, "", frame);
  }
}
