package lkernel.syntax.scheme.datum;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lkernel.core.data.HashCodes;
import lkernel.core.data.HashTable;
import lkernel.core.data.HashWord;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Span;
import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;
import lkernel.syntax.Numerals;
import lkernel.syntax.StringLiterals;
import lkernel.syntax.Typography;
import org.jspecify.annotations.Nullable;

/** Reads S-expressions, with their positions. */
public final class DatumReader {
  private static final String DELIMITERS = " \n()[]{}\"';`,";

  /** The signs that are short for a keyword. */
  public static final Map<String, String> SIGNS =
      Map.of("quote", "'", "quasiquote", "`", "unquote", ",", "unquote-splicing", ",@");

  private final Cursor cursor;
  private final boolean isScheme;
  private @Nullable String language;

  public DatumReader(Cursor cursor, boolean isScheme) {
    this.cursor = cursor;
    this.isScheme = isScheme;
  }

  /** What the first #lang line so far has named. */
  @Nullable String language() {
    return language;
  }

  public static boolean isWordPart(int c) {
    return c != Cursor.END && DELIMITERS.indexOf(c) < 0;
  }

  /** Passes over blanks and comments. */
  public void skipBlank() {
    while (true) {
      int c = cursor.peek();
      if (c == ' ' || c == '\n') {
        cursor.next();
      } else if (c == ';') {
        cursor.skipToLineEnd();
      } else if (c != '#' || !skipHashComment()) {
        return;
      }
    }
  }

  private boolean skipHashComment() {
    int start = cursor.position();
    if (cursor.accept("#|")) {
      cursor.skipNestedComment("#|", "|#", start);
    } else if (cursor.accept("#;")) {
      datumAfter(start, "#;");
    } else if (cursor.sees("#lang ") && cursor.startsLine()) {
      cursor.skip("#lang ");
      String named = cursor.takeWhile(c -> c != '\n' && c != ';').strip();
      language = language == null ? named : language;
      cursor.set(Cursor.Mode.FOLDS_CASE, named.equals("r5rs"));
      cursor.set(Cursor.Mode.EXACT_DECIMALS, named.startsWith("htdp/"));
      cursor.skipToLineEnd();
    } else if (cursor.sees("#reader(lib \"htdp-")) {
      // DrRacket's header: the reader's name, and then its settings.
      cursor.skip("#reader");
      new DatumReader(cursor, true).datum();
      new DatumReader(cursor, true).datum();
      language = language == null ? "htdp/" : language;
      cursor.set(Cursor.Mode.EXACT_DECIMALS, true);
    } else {
      return false;
    }
    return true;
  }

  /** The first word of the list that starts at the cursor, which stays; empty if there is none. */
  public static String head(Cursor cursor) {
    int start = cursor.position();
    String word = "";
    if (cursor.accept("(") || cursor.accept("[")) {
      new DatumReader(cursor, true).skipBlank();
      word = cursor.takeWhile(DatumReader::isWordPart);
    }
    cursor.moveTo(start);
    return word;
  }

  public Datum datum() {
    cursor.enter();
    skipBlank();
    int start = cursor.position();
    Datum datum =
        switch (cursor.peek()) {
          case Cursor.END -> throw cursor.errorAt(start, "An expression is missing here.");
          case '(' -> group(')');
          case '[' -> group(']');
          case '\'' -> quotation("quote");
          case '"' ->
              new Datum.Atom(new Value.Str(StringLiterals.read(cursor)), cursor.spanFrom(start));
          case ')', ']' ->
              throw error(start, "This {} closes nothing.", Character.toString(cursor.peek()));
          case '{', '}' -> braces();
          case '#' -> afterHash();
          case '`', ',' -> backquotation();
          case '<' ->
              requireNonNullElseGet(
                  isScheme ? WrittenContinuation.read(cursor, this) : null, this::atom);
          default -> atom();
        };
    cursor.leave();
    return datum;
  }

  private Datum braces() {
    if (!isScheme) {
      throw error(cursor.position(), "Braces are not part of the language.")
          .hint("Use ( ) or [ ].");
    }
    if (cursor.peek() == '}') {
      throw error(cursor.position(), "This } closes nothing.");
    }
    return group('}');
  }

  private Datum afterHash() {
    int start = cursor.position();
    if (isScheme && cursor.accept("#\\")) {
      return new Datum.Atom(
          StringLiterals.readCharacter(cursor, DatumReader::isWordPart), cursor.spanFrom(start));
    }
    String word = cursor.takeWhile(DatumReader::isWordPart);
    if (isScheme && word.startsWith("#:")) {
      return new Datum.Atom(new HashWord(word), cursor.spanFrom(start));
    }
    if (isScheme
        && word.matches("#(hash(eqv?)?)?")
        && "([{".indexOf(cursor.peek()) >= 0
        && datum() instanceof Datum.Group group
        && group.tail() == null) {
      return word.equals("#")
          ? new Datum.Items(group.items(), cursor.spanFrom(start))
          : new Datum.Atom(table(word.substring(1), group), cursor.spanFrom(start));
    }
    if (isScheme && word.equals("#") && "'`,".indexOf(cursor.peek()) >= 0) {
      throw error(start, "Syntax objects are not supported: this kernel has no syntax-case.")
          .hint("Write the macro with syntax-rules.");
    }
    cursor.moveTo(start);
    return atom();
  }

  private Value table(String kind, Datum.Group entries) {
    HashTable table = new HashTable(kind);
    for (Datum item : entries.items()) {
      if (!(item.quoted() instanceof Pair entry)) {
        throw item.error("Each entry of a hash table is a pair, as in (key . value).");
      }
      int code = HashCodes.of(entry.car(), table.comparesByEqual());
      table = table.with(table.find(code, entry.car()), code, entry.car(), entry.cdr());
    }
    return table;
  }

  private Datum backquotation() {
    if (!isScheme) {
      throw (cursor.peek() == '`'
          ? error(cursor.position(), "The language has no backquote.")
              .hint("Quote with ', or build the list with list and cons. %lang scheme has it.")
          : error(cursor.position(), "The language has no commas.")
              .hint("Separate items with spaces."));
    }
    String comma = cursor.sees(",@") ? "unquote-splicing" : "unquote";
    return quotation(cursor.peek() == '`' ? "quasiquote" : comma);
  }

  private Datum quotation(String keyword) {
    int start = cursor.position();
    String sign = requireNonNull(SIGNS.get(keyword));
    cursor.skip(sign);
    Datum quote = new Datum.Atom(new Value.Symbol(keyword), cursor.spanFrom(start));
    return new Datum.Group(List.of(quote, datumAfter(start, sign)), null, cursor.spanFrom(start));
  }

  private Datum datumAfter(int start, String prefix) {
    cursor.enter();
    skipBlank();
    cursor.leave();
    if (cursor.peek() == Cursor.END || atCloser()) {
      throw cursor.errorAt(start, "Nothing follows this {}.", prefix);
    }
    return datum();
  }

  private Datum group(char closer) {
    int start = cursor.position();
    cursor.next(); // In the type Pair(A, B) a comma is a blank.
    boolean hasCommas = start >= 4 && cursor.textFrom(start - 4).equalsIgnoreCase("pair(");
    List<Datum> items = new ArrayList<>();
    Datum tail = null;
    for (skipBlank(); !atCloser(); skipBlank()) {
      int at = cursor.position();
      if (cursor.peek() == Cursor.END) {
        throw neverClosed(start, items, closer);
      } else if (hasCommas && !isScheme && cursor.peek() == ',') {
        cursor.next();
      } else if (tail != null) {
        throw error(at, "Only one item may follow a dot.");
      } else if (!items.isEmpty() && acceptDot()) {
        tail = datumAfter(at, "dot");
      } else {
        items.add(datum());
      }
    }
    int end = cursor.position();
    if (cursor.next() != closer) {
      throw error(end, "A {} is expected here.", closer)
          .hint(
              "It would close the "
                  + "([{".charAt(")]}".indexOf(closer))
                  + " on line "
                  + cursor.spanAt(start).line()
                  + ".");
    }
    return new Datum.Group(items, tail, cursor.spanFrom(start));
  }

  private Failure neverClosed(int start, List<Datum> items, char closer) {
    Failure failure =
        cursor.errorAt(
            start, "This " + (closer == ')' ? "parenthesis" : "bracket") + " is never closed.");
    for (Datum item : items) {
      // A form at the margin was most likely meant to start afresh.
      if (item instanceof Datum.Group
          && item.span().source().text().charAt(item.span().start() - 1) == '\n') {
        return failure.hint(
            "A " + closer + " is probably missing before line " + item.span().line() + ".");
      }
    }
    return failure.hint("Add a " + closer + " where the form ends.");
  }

  private boolean atCloser() {
    return cursor.peek() == ')' || cursor.peek() == ']' || (isScheme && cursor.peek() == '}');
  }

  private boolean acceptDot() {
    int start = cursor.position();
    if (cursor.accept(".") && !isWordPart(cursor.peek())) {
      return true;
    }
    cursor.moveTo(start);
    return false;
  }

  private Datum atom() {
    int start = cursor.position();
    String word = cursor.takeWhile(DatumReader::isWordPart);
    Span span = cursor.spanFrom(start);
    try {
      Num number =
          isScheme
              ? RacketNumerals.parse(word, 10, cursor.budget())
              : Numerals.parse(word, cursor.budget());
      if (number instanceof Num.Real
          && !word.startsWith("#")
          && cursor.isIn(Cursor.Mode.EXACT_DECIMALS)) {
        number = requireNonNullElse(RacketNumerals.parse("#e" + word, 10, cursor.budget()), number);
      }
      boolean folds = isScheme && cursor.isIn(Cursor.Mode.FOLDS_CASE);
      return new Datum.Atom(
          number != null ? number : booleanOrSymbol(folds ? word.toLowerCase(Locale.ROOT) : word),
          span);
    } catch (Failure failure) {
      throw failure.at(span);
    }
  }

  private Value booleanOrSymbol(String word) {
    if (word.equals("#reader")) {
      throw Failure.syntax("This is DrRacket's own file format, which is not plain text.")
          .hint(
              "In DrRacket, choose File > Save Other > Save Definitions As Text. If a line that starts with #reader is still there, delete it.");
    }
    if (word.startsWith("#") && !word.startsWith(Primitive.PREFIX)) {
      return switch (word.toLowerCase(Locale.ROOT)) {
        case "#t", "#true" -> Value.Bool.TRUE;
        case "#f", "#false" -> Value.Bool.FALSE;
        default -> throw unknownHash(word);
      };
    }
    if (word.equals(".")) {
      throw Failure.syntax("A dot belongs between the two parts of a pair, as in '(1 . 2).");
    }
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (Character.isISOControl(c) || c == '|' || c == '\\') {
        throw Failure.syntax("A name cannot hold {}.", Typography.named(String.valueOf(c)));
      }
    }
    return new Value.Symbol(word);
  }

  private Failure unknownHash(String word) {
    if (word.startsWith("#rx") || word.startsWith("#px")) {
      return Failure.syntax("{} is not supported: this kernel has no regular expressions.", word);
    }
    Failure failure = Failure.syntax("{} is not part of the language.", word);
    return !isScheme && (word.equals("#") || word.startsWith("#\\") || word.startsWith("#:"))
        ? failure.hint("%lang scheme has vectors, characters and keywords.")
        : failure.hint("The booleans are #t and #f.");
  }

  private Failure error(int at, String template, Object... subjects) {
    return Failure.syntax(template, subjects).at(cursor.spanAt(at));
  }
}
