package lkernel.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Bits of English that messages share. */
public final class Words {
  private Words() {}

  /** Such as "1 step" or "2,000 steps". */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** The number with its thousands set off. */
  public static String number(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Such as "a, b or c". */
  public static String series(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /** Such as "a is", or "a and b are". */
  public static String are(List<String> items) {
    return series(items, "and") + (items.size() == 1 ? " is" : " are");
  }

  /** The text, or its start and an ellipsis, never splitting a surrogate pair. */
  public static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(
            0, Character.isLowSurrogate(text.charAt(length)) ? Math.max(0, length - 1) : length)
        + "…";
  }

  /** The text of a span, with its lines lined up as they were, and moved to the margin. */
  public static String dedented(Span span) {
    List<String> lines =
        (" ".repeat(span.start() - span.lineStart()) + span.text())
            .lines()
            .filter(line -> !line.isBlank())
            .toList();
    int margin =
        lines.stream()
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .min()
            .orElse(0);
    return lines.stream()
        .map(line -> line.substring(margin).stripTrailing())
        .collect(Collectors.joining("\n"))
        .stripLeading();
  }

  public static long utf8Length(String text) {
    long bytes = text.length();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bytes += (c < 0x80 ? 0 : 1) + (c < 0x800 || Character.isSurrogate(c) ? 0 : 1);
    }
    return bytes;
  }

  /** The text in lines that keep within a width, as far as its words allow. */
  public static List<String> wrapped(String text, int width) {
    return filled(text.isEmpty() ? List.of() : List.of(text.split(" ", -1)), " ", width);
  }

  /** Lines that each hold as many whole pieces as fit. */
  public static List<String> filled(List<String> pieces, String gap, int width) {
    List<String> lines = new ArrayList<>();
    for (String piece : pieces) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + gap.length() + piece.length() <= width) {
        lines.set(last, lines.get(last) + gap + piece);
      } else {
        lines.add(piece);
      }
    }
    return lines;
  }

  /** The width in a monospaced font: none for an accent, and two for an ideograph or an emoji. */
  public static int columns(String text) {
    int columns = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean wide = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60);
      if (c < 0x300 || Character.getType(c) != Character.NON_SPACING_MARK) {
        columns += wide ? 2 : 1;
      }
    }
    return columns;
  }
}
