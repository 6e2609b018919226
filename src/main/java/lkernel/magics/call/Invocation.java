package lkernel.magics.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.text.Source;
import lkernel.core.text.Span;
import lkernel.core.text.Words;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.syntax.Arrows;
import lkernel.syntax.Cursor;
import lkernel.syntax.Notation;
import lkernel.syntax.Scope;
import lkernel.view.listing.Lines;
import org.jspecify.annotations.Nullable;

/** One use of a magic: its name, and the text that follows it. */
public final class Invocation {
  private final Cursor cursor;
  private final CurrentCell cell;
  private final int start;
  private final boolean forCell;
  private final String name;

  /** Reads the name. The cursor is at the first %. */
  public Invocation(Cursor cursor, CurrentCell cell) {
    this.cursor = cursor;
    this.cell = cell;
    start = cursor.position();
    cursor.next();
    forCell = cursor.accept("%");
    name =
        cursor
            .takeWhile(c -> Character.isLetterOrDigit(c) || c == '-' || c == '_')
            .toLowerCase(Locale.ROOT);
  }

  public static boolean startsAt(Cursor cursor) {
    return cursor.peek() == '%' && cursor.startsLine();
  }

  public CurrentCell cell() {
    return cell;
  }

  public Host host() {
    return cell.host();
  }

  /** Changes a setting: for this cell alone in the %% form, and otherwise from here on. */
  public void change(UnaryOperator<Settings> change) {
    cell.change(change, forCell);
  }

  /** Displays lines of words and terms. A rehearsal does not write them. */
  public void showLines(Consumer<Lines> write) {
    cell.show(
        () -> {
          Lines lines = new Lines(host().printer());
          write.accept(lines);
          return lines.view();
        });
  }

  /** For a magic that reads the rest of the cell itself. */
  public Cursor cursor() {
    return cursor;
  }

  public String name() {
    return name;
  }

  /** Whether it is the %% form. */
  public boolean forCell() {
    return forCell;
  }

  /** The name with its % or %%. */
  public String spelling() {
    return (forCell ? "%%" : "%") + name;
  }

  /** The rest of the line as words, at most as many as given. */
  public List<String> words(int most) {
    List<String> words = new ArrayList<>();
    while (!atEnd()) {
      if (words.size() == most) {
        throw error(
            "{} takes {}.",
            spelling(),
            most == 0 ? "no argument" : "at most " + Words.count(most, "argument"));
      }
      words.add(word());
    }
    return words;
  }

  /** The next word on the line; empty if there is none. */
  public String word() {
    cursor.skipSpaces();
    return cursor.takeWhile(c -> c != ' ' && c != '\n' && c != ';');
  }

  /** Takes the next word on the line if it is one of these, in any case. */
  public @Nullable String wordOf(List<String> choices) {
    cursor.skipSpaces();
    int before = cursor.position();
    String word = word().toLowerCase(Locale.ROOT);
    if (choices.contains(word)) {
      return word;
    }
    cursor.moveTo(before);
    return null;
  }

  /** The same, if it is all the rest of the line. */
  public @Nullable String soleWordOf(List<String> choices) {
    int before = cursor.position();
    String word = wordOf(choices);
    if (word != null && atEnd()) {
      return word;
    }
    cursor.moveTo(before);
    return null;
  }

  /** The rest of the line as it was typed, without a comment or the quotes around it. */
  public String fileName() {
    cursor.skipSpaces();
    int quote = cursor.peek() == '"' || cursor.peek() == '\'' ? cursor.next() : ';';
    int from = cursor.position();
    cursor.takeWhile(c -> c != quote && c != '\n');
    String typed = cursor.textFrom(from).replaceAll("\\p{Cf}", "").strip();
    if (quote != ';' && cursor.peek() == quote) {
      cursor.next();
    }
    if (typed.isEmpty() || !atEnd()) {
      throw error("{} takes the name of one file.", spelling());
    }
    return typed;
  }

  /** A parser of something that is written in a notation. */
  public interface Parser<T> {
    T parse(Notation notation, Cursor cursor, Scope scope);
  }

  /** Reads what follows, which may go on over many lines, or start on the next. */
  public <T> T parse(Parser<T> parser) {
    if (!hasForm()) {
      throw error("{} needs an expression.", spelling());
    }
    host().notation().skipBlank(cursor);
    return parser.parse(host().notation(), cursor, host().scope());
  }

  public Exp expression() {
    return parse(Notation::expression);
  }

  /** The term that an arrow leads to. */
  public Exp expressionAfterArrow() {
    int arrowEnd = cursor.position();
    host().notation().skipBlank(cursor);
    if (cursor.peek() == Cursor.END || Arrows.looksLikeOne(cursor)) {
      throw cursor.errorAt(arrowEnd - 1, "A term is missing after this arrow.");
    }
    cursor.moveTo(arrowEnd);
    return host().notation().expression(cursor, host().scope());
  }

  /** The one form, or program, that is all that follows. */
  public List<Form> forms() {
    List<Form> forms = parse(Notation::forms);
    end();
    return forms;
  }

  /**
   * For a question: runs what comes before the last expression of a program, whose language then
   * stays in force.
   */
  public Exp lastExpression() {
    List<Form> forms = formsInTheirLanguage();
    if (!(forms.get(forms.size() - 1) instanceof Form.Evaluate last)) {
      throw error("{} needs an expression, not a definition.", spelling());
    }
    cell.run(forms.subList(0, forms.size() - 1), Set.of());
    return last.exp();
  }

  /** For a question: the next form or program, whose language then stays in force. */
  public List<Form> formsInTheirLanguage() {
    return parse(
        (notation, at, scope) -> {
          Language language = host().languageAt(at);
          List<Form> forms = notation.forms(at, scope);
          change(settings -> settings.with(language));
          return forms;
        });
  }

  /** Whether a form comes next, and not a magic or the cell's end. */
  public boolean hasForm() {
    int before = cursor.position();
    host().notation().skipBlank(cursor);
    boolean hasForm = cursor.peek() != Cursor.END && !startsAt(cursor);
    cursor.moveTo(before);
    return hasForm;
  }

  /** Reads the name of the magic that comes next, if it is this one. */
  public @Nullable Invocation next(String expected) {
    int before = cursor.position();
    host().notation().skipBlank(cursor);
    Invocation next = startsAt(cursor) ? new Invocation(cursor, cell) : null;
    if (next != null && next.name.equals(expected)) {
      return next;
    }
    cursor.moveTo(before);
    return null;
  }

  /** Takes the rest of the cell unread. */
  public Span rest() {
    Source source = span().source();
    Span rest = new Span(source, cursor.position(), source.text().length());
    cursor.moveTo(rest.end());
    return rest;
  }

  /** Passes over a sign, if that is what comes after any blanks. */
  public boolean accept(String sign) {
    int before = cursor.position();
    host().notation().skipBlank(cursor);
    if (cursor.accept(sign)) {
      return true;
    }
    cursor.moveTo(before);
    return false;
  }

  public void end() {
    if (!atEnd()) {
      throw error("{} takes one expression here, but more follows it.", spelling());
    }
  }

  /** Whether only blanks and a comment are left on the line. */
  public boolean atEnd() {
    cursor.skipSpaces();
    return cursor.atLineEnd() || host().notation().startsComment(cursor);
  }

  public Failure error(String template, Object... subjects) {
    return Failure.magic(template, subjects).at(span());
  }

  /** All that has been read after the name, with its lines lined up as they were typed. */
  public String arguments() {
    return textFrom(start + spelling().length());
  }

  /** The same from a position on. */
  public String textFrom(int from) {
    return Words.dedented(new Span(span().source(), from, cursor.position()));
  }

  public Span span() {
    return cursor.spanFrom(start);
  }
}
