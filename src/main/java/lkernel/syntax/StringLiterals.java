package lkernel.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import lkernel.core.data.Char;
import lkernel.core.error.Failure;

/** Reads and writes strings in double quotes, with Racket's escapes. */
public final class StringLiterals {
  private static final String ESCAPES = "abtnvfre\"\\";
  private static final String ESCAPED = "\007\b\t\n\013\f\r\033\"\\";

  private static final Map<Integer, Integer> HEX_DIGITS =
      Map.of((int) 'x', 2, (int) 'u', 4, (int) 'U', 8);

  private StringLiterals() {}

  /** A string that opens with a curly quote closes with one; the other kind is just text in it. */
  public static String read(Cursor cursor) {
    int start = cursor.position();
    boolean straight = cursor.nextRaw() == '"';
    StringBuilder text = new StringBuilder();
    while (true) {
      int c = cursor.nextRaw();
      if (c == Cursor.END) {
        throw cursor
            .errorAt(start, "This string is never closed.")
            .hint("End it with the kind of quote that opens it: " + (straight ? "\"" : "”"));
      } else if (straight ? c == '"' : c == '”' || c == '“') {
        return text.toString();
      } else if (c == '\\') {
        readEscape(cursor, text);
      } else {
        text.appendCodePoint(c);
      }
    }
  }

  /** Reads a character after its prefix: one character of any kind, or a name. */
  public static Char readCharacter(Cursor cursor, IntPredicate isNamePart) {
    int start = cursor.position();
    int first = cursor.nextRaw();
    String rest = Character.isLetter(first) ? cursor.takeWhile(isNamePart) : "";
    if (first != Cursor.END && rest.isEmpty()) {
      return new Char(first);
    }
    String name =
        first == Cursor.END ? "" : (Character.toString(first) + rest).toLowerCase(Locale.ROOT);
    Integer code =
        name.matches("[ux]\\p{XDigit}{1,4}")
            ? Integer.valueOf(name.substring(1), 16)
            : Char.NAMED.get(
                Map.of("null", "nul", "linefeed", "newline", "delete", "rubout")
                    .getOrDefault(name, name));
    if (code == null) {
      throw Failure.syntax("This is not the name of a character.")
          .at(cursor.spanFrom(start - 2))
          .hint("Write #\\a, #\\space, #\\newline or #\\u3BB.");
    }
    return new Char(code);
  }

  private static void readEscape(Cursor cursor, StringBuilder text) {
    int start = cursor.position() - 1;
    int c = cursor.nextRaw();
    if (ESCAPES.indexOf(c) >= 0) {
      text.append(ESCAPED.charAt(ESCAPES.indexOf(c)));
    } else if (HEX_DIGITS.containsKey(c)) {
      text.appendCodePoint(readCode(cursor, 16, HEX_DIGITS.get(c), start));
    } else if (c >= '0' && c <= '7') {
      cursor.moveTo(start + 1);
      text.appendCodePoint(readCode(cursor, 8, 3, start));
    } else if (c == '\'' || c == '“' || c == '”') {
      text.appendCodePoint(c);
    } else if (c != '\n' && c != Cursor.END) {
      throw badEscape(cursor, start);
    }
  }

  private static int readCode(Cursor cursor, int radix, int mostDigits, int start) {
    long code = 0;
    int digits = 0;
    for (; digits < mostDigits && Character.digit(cursor.peekRaw(), radix) >= 0; digits++) {
      code = code * radix + Character.digit(cursor.nextRaw(), radix);
    }
    if (digits == 0
        || code > (radix == 8 ? 255 : Character.MAX_CODE_POINT)
        || Character.getType((int) code) == Character.SURROGATE) {
      throw badEscape(cursor, start);
    }
    return (int) code;
  }

  private static Failure badEscape(Cursor cursor, int start) {
    return Failure.syntax("This is not an escape that a string can hold.")
        .at(cursor.spanFrom(start))
        .hint("Write \\\\ for a backslash, \\\" for a quote and \\n for a new line.");
  }

  public static String write(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (ESCAPED.indexOf(c) >= 0) {
        literal.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
      } else if (Character.isISOControl(c) || Typography.isInvisible(c)) {
        literal.append(String.format("\\u%04X", (int) c));
      } else {
        literal.append(c);
      }
    }
    return literal.append('"').toString();
  }
}
