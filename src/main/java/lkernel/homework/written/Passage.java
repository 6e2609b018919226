package lkernel.homework.written;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Source;
import lkernel.core.text.Span;
import lkernel.core.text.Words;
import lkernel.syntax.Cursor;
import lkernel.syntax.Typography;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of an answer, with no blanks at its ends. It keeps its place, so that a fault can name
 * its line.
 */
public record Passage(Source source, int start, int end) {
  /** Such as "1." or "(2)", before something else. */
  public static final Pattern NUMBER =
      Pattern.compile("\\(?\\d{1,4}(?:[.)]|:(?!=)| *\\|)? +(?=\\S)|\\d{1,4}[.)](?=[^\\d\\s])");

  public static final Pattern COMMA = Pattern.compile(",");

  /** Its name may look like an arrow, as in {@code <prim-op =>}. */
  private static final Pattern PRIMITIVE = Pattern.compile("(?i)<prim[a-z-]* \\S+>");

  private static final Pattern LINE_END = Pattern.compile("\n");

  public Passage {
    while (start < end && source.text().charAt(start) <= ' ') {
      start++;
    }
    while (start < end && source.text().charAt(end - 1) <= ' ') {
      end--;
    }
  }

  /** A text of the kernel's own, to be read as a student's is. */
  public static Passage of(String ours) {
    return of(new Span(new Source("", ours), 0, ours.length()), false);
  }

  /**
   * The typed text in plain characters, on the same lines. {@code dashesComment} says that --
   * starts a comment, as ; does.
   */
  static Passage of(Span typed, boolean dashesComment) {
    StringBuilder plain = new StringBuilder(typed.source().text().substring(0, typed.start()));
    for (String line : typed.text().split("\n", -1)) {
      StringBuilder characters = new StringBuilder();
      line.replace("\t", "    ")
          .codePoints()
          .filter(c -> !Typography.isInvisible(c))
          .map(Typography::plain)
          .forEach(characters::appendCodePoint);
      plain.append(withoutComment(characters.toString(), dashesComment)).append('\n');
    }
    return new Passage(
        new Source(typed.source().name(), plain.toString()), typed.start(), plain.length());
  }

  /** Between braces on one line, a semicolon is meant as a comma. */
  private static String withoutComment(String line, boolean dashesComment) {
    char[] characters = line.toCharArray();
    int lastBrace = line.lastIndexOf('}');
    boolean inBraces = false;
    for (int i = 0; i < characters.length; i = after(line, i)) {
      char c = line.charAt(i);
      inBraces = c == '{' || (inBraces && c != '}');
      if (c == ';' && inBraces && i < lastBrace) {
        characters[i] = ',';
      } else if (c == ';' || (dashesComment && line.startsWith("-- ", i))) {
        return new String(characters, 0, i);
      }
    }
    return new String(characters);
  }

  /**
   * The next position, past any string or character such as #\( that starts here. A quotation mark
   * that nothing closes on its line is neither.
   */
  private static int after(String text, int start) {
    if (text.startsWith("#\\", start)) {
      return Math.min(start + 3, text.length());
    }
    for (int i = start + 1;
        text.charAt(start) == '"' && i < text.length() && text.charAt(i) != '\n';
        i += text.charAt(i) == '\\' ? 2 : 1) {
      if (text.charAt(i) == '"') {
        return i + 1;
      }
    }
    return start + 1;
  }

  public String text() {
    return source.text().substring(start, end);
  }

  public boolean isEmpty() {
    return start == end;
  }

  public int length() {
    return end - start;
  }

  public Span span() {
    return new Span(source, start, Math.max(end, start + 1));
  }

  public int indent() {
    return start - span().lineStart();
  }

  public Cursor cursor(Budget budget) {
    return new Cursor(source, budget).part(start, end);
  }

  public Passage part(int from, int to) {
    return new Passage(source, start + from, start + to);
  }

  public Passage from(int index) {
    return part(index, length());
  }

  /** What lies before a part of this passage. */
  public Passage before(Passage part) {
    return new Passage(source, start, Math.max(start, part.start));
  }

  public Passage after(Passage part) {
    return new Passage(source, Math.min(end, part.end), end);
  }

  public boolean is(Pattern pattern) {
    return pattern.matcher(text()).matches();
  }

  public boolean startsWith(Pattern pattern) {
    return pattern.matcher(text()).lookingAt();
  }

  /** The rest after a prefix, which it need not have. */
  public Passage without(Pattern prefix) {
    Matcher found = prefix.matcher(text());
    return found.lookingAt() ? from(found.end()) : this;
  }

  /**
   * What is between its brackets, if it is one group that starts with this one. Otherwise itself.
   */
  public Passage inside(char opener) {
    boolean isGroup = length() > 1 && text().charAt(0) == opener && outside().nextSetBit(1) < 0;
    return isGroup ? part(1, length() - 1) : this;
  }

  /** The positions that no bracket or string has opened before. */
  private BitSet outside() {
    String text = text();
    BitSet outside = new BitSet();
    int depth = 0;
    int opened = 0;
    for (int i = 0; i < text.length(); i = after(text, i)) {
      outside.set(i, depth == 0);
      opened = depth == 0 ? i : opened;
      if ("([{".indexOf(text.charAt(i)) >= 0) {
        depth++;
      } else if (")]}".indexOf(text.charAt(i)) >= 0 && depth > 0) {
        depth--;
      }
    }
    if (depth > 0) {
      throw part(opened, opened + 1).unreadable("This bracket is never closed.");
    }
    for (Matcher primitive = PRIMITIVE.matcher(text); primitive.find(); ) {
      outside.clear(primitive.start() + 1, primitive.end());
    }
    return outside;
  }

  /**
   * The signs that stand outside all brackets. One of blanks alone is empty, and lies after them.
   */
  public List<Passage> find(Pattern sign) {
    BitSet outside = outside();
    List<Passage> signs = new ArrayList<>();
    for (Matcher found = sign.matcher(text()); found.find(); ) {
      if (outside.get(found.start())) {
        signs.add(part(found.start(), found.end()));
      }
    }
    return signs;
  }

  public @Nullable Passage last(Pattern sign) {
    List<Passage> signs = find(sign);
    return signs.isEmpty() ? null : signs.get(signs.size() - 1);
  }

  /** The pieces between those signs, but for empty ones. */
  public List<Passage> split(Pattern sign) {
    List<Passage> pieces = new ArrayList<>();
    Passage rest = this;
    for (Passage found : find(sign)) {
      pieces.add(rest.before(found));
      rest = rest.after(found);
    }
    pieces.add(rest);
    pieces.removeIf(Passage::isEmpty);
    return pieces;
  }

  /** Its lines. One goes on as long as a bracket is open. */
  public List<Passage> lines() {
    return split(LINE_END);
  }

  /** The same place with other text in some parts, which is cut or padded to their length. */
  public Passage overwriting(List<Passage> parts, String other) {
    StringBuilder text = new StringBuilder(source.text());
    for (Passage part : parts) {
      for (int i = 0; i < part.length(); i++) {
        if (text.charAt(part.start + i) != '\n') {
          text.setCharAt(part.start + i, i < other.length() ? other.charAt(i) : ' ');
        }
      }
    }
    return new Passage(new Source(source.name(), text.toString()), start, end);
  }

  /** Its text for a message. */
  public String quoted() {
    return Words.cut(String.join(" ", text().split("\\s+", -1)), 80);
  }

  /** A fault of this line. The sentence goes on from "Line 2". */
  public Failure wrong(String sentence) {
    return wrong(span(), sentence);
  }

  public static Failure wrong(Span place, String sentence) {
    return Failure.of(
            ErrorKind.CHECK,
            "Line " + place.line() + (sentence.startsWith(":") ? "" : " ") + sentence)
        .at(place);
  }

  /** A fault that is on no line. */
  public static Failure missing(String sentence) {
    return Failure.of(ErrorKind.CHECK, sentence);
  }

  public Failure unreadable(String sentence) {
    return Failure.syntax(sentence).at(span());
  }
}
