package lkernel.syntax;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Source;
import lkernel.core.text.Span;
import lkernel.core.text.Words;

/** A position in a source. It reads through {@link Typography}, except where it says "raw". */
public final class Cursor {
  public static final int END = -1;
  private static final int MAX_NESTING = 10_000;

  /** What the text so far has shown of how the rest is to be read. */
  public enum Mode {
    /** It is a written reduction, so an arrow ends a term and never starts a comment. */
    AMONG_STEPS,
    /** It is R5RS, in which a name means the same in either case. */
    FOLDS_CASE,
    /** It is a language of How to Design Programs, in which a decimal is exact. */
    EXACT_DECIMALS,
    /** All of it has been run but what waits for its end, as tests do. */
    AT_ITS_END,

    /** Its author writes λfx for λf x. */
    LETTERS_RUN_TOGETHER
  }

  private final Source source;
  private final Set<Mode> modes;
  private final String text;
  private final Budget budget;
  private final int end;
  private int position;
  private int nesting;

  /** What has been found out about the whole source. Its parts share it. */
  private Map<Class<?>, Object> surveys = new HashMap<>();

  public Cursor(Source source, Budget budget) {
    this(source, budget, source.text().length(), EnumSet.noneOf(Mode.class));
  }

  private Cursor(Source source, Budget budget, int end, Set<Mode> modes) {
    this.modes = modes;
    this.end = end;
    this.source = source;
    this.text = source.text();
    this.budget = budget;
  }

  /** A cursor that reads only a stretch of the same source. */
  public Cursor part(int from, int to) {
    Cursor part = new Cursor(source, budget, Math.min(to, text.length()), modes);
    part.position = from;
    part.surveys = surveys;
    return part;
  }

  /** Something about the whole source. {@code scan} finds it when it is first wanted. */
  public <T> T survey(Class<T> kind, Function<Cursor, T> scan) {
    if (!surveys.containsKey(kind)) {
      surveys.put(kind, scan.apply(new Cursor(source, budget)));
    }
    return kind.cast(requireNonNull(surveys.get(kind)));
  }

  public Budget budget() {
    return budget;
  }

  public boolean isIn(Mode mode) {
    return modes.contains(mode);
  }

  public void set(Mode mode, boolean on) {
    if (on) {
      modes.add(mode);
    } else {
      modes.remove(mode);
    }
  }

  /** The next characters, at most so many, in their plain forms. */
  public String ahead(int count) {
    int start = position;
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < count && peek() != END; i++) {
      plain.appendCodePoint(next());
    }
    position = start;
    return plain.toString();
  }

  /** Passes over the start of what {@link #ahead} gave. */
  public void skip(String plain) {
    plain.codePoints().forEach(c -> next());
  }

  public int position() {
    return position;
  }

  public void moveTo(int target) {
    position = target;
  }

  public int peek() {
    while (Typography.isInvisible(peekRaw())) {
      nextRaw();
    }
    return Typography.plain(peekRaw());
  }

  public int next() {
    int c = peek();
    nextRaw();
    return c;
  }

  int peekRaw() {
    return position < end ? text.codePointAt(position) : END;
  }

  int nextRaw() {
    int c = peekRaw();
    position += c == END ? 0 : Character.charCount(c);
    return c;
  }

  /** Passes over the given plain text, if that is what comes next. */
  public boolean accept(String expected) {
    int start = position;
    for (int i = 0; i < expected.length(); i++) {
      if (next() != expected.charAt(i)) {
        position = start;
        return false;
      }
    }
    return true;
  }

  public boolean sees(String expected) {
    int start = position;
    boolean found = accept(expected);
    position = start;
    return found;
  }

  /** The longest run of characters that pass the test, cleaned. */
  public String takeWhile(IntPredicate test) {
    int start = position;
    while (peek() != END && test.test(peek())) {
      nextRaw();
    }
    return Typography.clean(text.substring(start, position));
  }

  /** The text as it was typed, from there up to the cursor. */
  public String textFrom(int start) {
    return text.substring(start, position);
  }

  public void skipSpaces() {
    while (peek() == ' ') {
      nextRaw();
    }
  }

  public void skipToLineEnd() {
    while (!atLineEnd()) {
      nextRaw();
    }
  }

  /** Passes over the rest of a comment that opened at {@code start}, and any inside it. */
  public void skipNestedComment(String opener, String closer, int start) {
    for (int open = 1; open > 0; ) {
      if (accept(closer)) {
        open--;
      } else if (accept(opener)) {
        open++;
      } else if (next() == END) {
        throw errorAt(start, "This comment is never closed with {}.", closer);
      }
    }
  }

  public boolean atLineEnd() {
    return peek() == '\n' || peek() == END;
  }

  /** Whether only blanks stand before the cursor on its line. */
  public boolean startsLine() {
    for (int i = position - 1; i >= 0 && Typography.plain(text.charAt(i)) != '\n'; i--) {
      if (Typography.plain(text.charAt(i)) != ' ' && !Typography.isInvisible(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  public Span spanFrom(int start) {
    return new Span(source, start, Math.max(position, start + 1));
  }

  /** A syntax error at the cursor. At the end of the text, more text could mend it. */
  public Failure error(String template, Object... subjects) {
    return errorAt(position, template, subjects);
  }

  public Failure errorAt(int start, String template, Object... subjects) {
    return Failure.of(peek() == END ? ErrorKind.UNFINISHED : ErrorKind.SYNTAX, template, subjects)
        .at(spanAt(start));
  }

  public Span here() {
    return spanAt(position);
  }

  public Span spanAt(int start) {
    return new Span(source, start, start + 1);
  }

  /** Notes that reading goes one level deeper, until {@link #leave}. */
  public void enter() {
    budget.poll();
    checkNesting(nesting++);
  }

  public void checkNesting(int depth) {
    if (depth > MAX_NESTING) {
      throw Failure.limit("The code is nested more than {} deep.", Words.number(MAX_NESTING))
          .at(spanAt(position))
          .hint("This limit is fixed: give the inner parts names.");
    }
  }

  public void leave() {
    budget.poll();
    nesting--;
  }

  /** For reading on after an error, which has left some levels open. */
  public void resetNesting() {
    nesting = 0;
  }
}
