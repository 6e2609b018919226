package lkernel.rules.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.error.Failure;
import lkernel.core.text.Span;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;
import lkernel.syntax.Numerals;
import lkernel.syntax.StringLiterals;
import lkernel.syntax.Typography;
import org.jspecify.annotations.Nullable;

/**
 * Reads terms and patterns. They are S-expressions in which a name may have primes, and a comma
 * inside parentheses is a blank.
 */
public final class PieceReader {
  private static final Pattern ENTRIES_FIRST =
      Pattern.compile("\\[[^\\[\\]\n]*(↦|\\|->|/)[^\\[\\]\n]*\\][^\\s)\\],]");
  private static final int LOOKAHEAD = 120;
  private final Cursor cursor;
  private final SheetSyntax syntax;

  /** The signs that end a word directly inside the brackets that are being read. */
  private String stops = "";

  public PieceReader(Cursor cursor, SheetSyntax syntax) {
    this.cursor = cursor;
    this.syntax = syntax;
  }

  public static boolean isNamePart(int c) {
    return c != Cursor.END && " \n()[];,\"".indexOf(c) < 0;
  }

  public void skipBlank() {
    while (atLineEnd() && cursor.peek() != Cursor.END) {
      cursor.next();
    }
  }

  /** Passes over spaces and a comment, and tells whether the line ends there. */
  public boolean atLineEnd() {
    cursor.skipSpaces();
    if (cursor.peek() == ';') {
      cursor.skipToLineEnd();
    }
    return cursor.atLineEnd();
  }

  /** A piece of a judgment, where {@code Γ, x : T} is one. */
  public Piece pieceOfJudgment() {
    int start = cursor.position();
    Piece piece = piece();
    boolean isMap = syntax.isMap(piece.word()) || Tag.MAP.starts(piece.value());
    for (Piece entry = isMap ? assumption() : null; entry != null; entry = assumption()) {
      piece = updated(piece, List.of(entry), start);
    }
    return piece;
  }

  private @Nullable Piece assumption() {
    int start = cursor.position();
    cursor.skipSpaces();
    if (cursor.accept(",") && !atLineEnd()) {
      Piece key = pieceBefore(":");
      if (!atLineEnd() && cursor.accept(":") && !atLineEnd()) {
        return Piece.list(List.of(key, piece()), null, cursor.spanFrom(start));
      }
    }
    cursor.moveTo(start);
    return null;
  }

  public Piece piece() {
    return pieceBefore("");
  }

  private Piece pieceBefore(String signs) {
    cursor.enter();
    String outer = stops;
    stops = signs;
    int start = cursor.position();
    Piece piece = primary(start);
    if (cursor.peek() == '(' && syntax.isMap(piece.word())) {
      cursor.next();
      piece =
          Piece.tagged(
              Tag.LOOKUP, List.of(piece, sole(items(start, ')'), start)), cursor.spanFrom(start));
    }
    for (int count = 1; syntax.brackets() && cursor.accept("["); count++) {
      cursor.checkNesting(count);
      piece = bracketed(piece, start);
    }
    stops = outer;
    cursor.leave();
    return piece;
  }

  private Piece primary(int start) {
    int first = cursor.peek();
    if (first == ')' || first == ']' || first == Cursor.END) {
      throw cursor.error(first == Cursor.END ? "A term is missing here." : "This closes nothing.");
    }
    if (first == '['
        && syntax.brackets()
        && ENTRIES_FIRST.matcher(cursor.ahead(LOOKAHEAD)).lookingAt()) {
      cursor.next();
      List<Piece> entries = entries(start, ']');
      return updated(piece(), entries, start);
    }
    if (first == '(' || first == '[') {
      return list(start);
    }
    Piece collection = syntax.brackets() && !seesWordOfGrammar() ? collection(start) : null;
    return collection != null ? collection : Piece.atom(atom(start), cursor.spanFrom(start));
  }

  private boolean seesWordOfGrammar() {
    int start = cursor.position();
    boolean found = syntax.words().contains(cursor.takeWhile(PieceReader::isNamePart));
    cursor.moveTo(start);
    return found;
  }

  private @Nullable Piece collection(int start) {
    if (cursor.accept("⟨")) {
      return Piece.tagged(Tag.TUPLE, items(start, '⟩'), cursor.spanFrom(start));
    }
    if (syntax.maps().isEmpty() || (cursor.peek() != '∅' && cursor.peek() != '{')) {
      return null;
    }
    List<Piece> entries = cursor.next() == '∅' ? List.of() : entries(start, '}');
    Piece map = updated(Piece.tagged(Tag.MAP, List.of(), cursor.spanFrom(start)), entries, start);
    if (Maps.entries(map.value()).size()
        < entries.stream().filter(entry -> !entry.isDots()).count()) {
      throw map.error("This map has one key twice.");
    }
    return map;
  }

  /** A map that is written out takes the entries at once. */
  private Piece updated(Piece target, List<Piece> entries, int start) {
    Span span = cursor.spanFrom(start);
    if (!Tag.MAP.starts(target.value())) {
      return Piece.tagged(Tag.UPDATE, List.of(target, Piece.list(entries, null, span)), span);
    }
    List<Value> added =
        entries.stream().filter(entry -> !entry.isDots()).map(Piece::value).toList();
    return new Piece(
        Maps.with(target.value(), added, cursor.budget()),
        Stream.concat(target.items().stream(), entries.stream()).toList(),
        null,
        span);
  }

  private Piece bracketed(Piece target, int start) {
    skipBlank();
    int inside = cursor.position();
    Piece first = pieceBefore("↦/");
    skipBlank();
    if (cursor.accept("]")) {
      return Piece.tagged(Tag.PLUG, List.of(target, first), cursor.spanFrom(start));
    }
    List<Piece> entries = new ArrayList<>(List.of(entry(first, inside)));
    entries.addAll(entries(start, ']'));
    return updated(target, entries, start);
  }

  private List<Piece> entries(int start, int closer) {
    List<Piece> entries = new ArrayList<>();
    while (hasItem(start, closer)) {
      int at = cursor.position();
      Piece first = pieceBefore(closer == ']' ? "↦/" : "↦");
      entries.add(first.isDots() ? first : entry(first, at));
    }
    return entries;
  }

  private Piece entry(Piece first, int start) {
    skipBlank();
    boolean isSlashed = cursor.accept("/");
    if (!isSlashed && !cursor.accept("↦") && !cursor.accept("|->")) {
      throw cursor
          .error("A ↦ is expected here.")
          .hint("Write {a ↦ 1, b ↦ 2}, σ[x ↦ n], t[x ↦ v] or t[v/x]. |-> will do for ↦.");
    }
    skipBlank();
    Piece second = piece();
    return Piece.list(
        isSlashed ? List.of(second, first) : List.of(first, second), null, cursor.spanFrom(start));
  }

  private Piece sole(List<Piece> items, int start) {
    if (items.size() != 1) {
      throw cursor.errorAt(start, "A map is applied to one key, as in σ(x).");
    }
    return items.get(0);
  }

  private Value atom(int start) {
    if (cursor.peek() == '"') {
      return new Value.Str(StringLiterals.read(cursor));
    }
    String word = cursor.accept(",") ? "," : word(start);
    if (word.startsWith("'")) {
      throw Failure.syntax("A term is written without a quote.").at(cursor.spanAt(start));
    }
    if (word.equals("#t") || word.equals("#f")) {
      return Value.Bool.of(word.equals("#t"));
    }
    if (word.equals(Tag.HOLE.text()) && syntax.brackets() && !syntax.words().contains(word)) {
      return Tag.HOLE;
    }
    try {
      return requireNonNullElse(Numerals.parse(word, cursor.budget()), new Value.Symbol(word));
    } catch (Failure failure) {
      throw failure.at(cursor.spanFrom(start));
    }
  }

  private String word(int start) {
    if (!syntax.brackets() || cursor.peek() == '{' || seesWordOfGrammar()) {
      return cursor.takeWhile(PieceReader::isNamePart);
    }
    if (cursor.peek() == '⟩' || (cursor.peek() == '}' && !syntax.maps().isEmpty())) {
      throw cursor.error("This closes nothing.");
    }
    cursor.next();
    while (isNamePart(cursor.peek())
        && ("⟩}" + stops).indexOf(cursor.peek()) < 0
        && !(stops.contains("↦") && cursor.sees("|->"))) {
      cursor.next();
    }
    return Typography.clean(cursor.textFrom(start));
  }

  /** Moves to the next item, or past the closer. */
  private boolean hasItem(int start, int closer) {
    do {
      skipBlank();
    } while (cursor.accept(","));
    if (cursor.peek() == Cursor.END) {
      throw cursor
          .errorAt(
              start,
              closer == '⟩' || closer == '}'
                  ? "This bracket is never closed."
                  : "This parenthesis is never closed.")
          .hint("A ; starts a comment, so it cannot be part of a term.");
    }
    return !cursor.accept(Character.toString(closer));
  }

  private List<Piece> items(int start, int closer) {
    List<Piece> items = new ArrayList<>();
    while (hasItem(start, closer)) {
      items.add(piece());
    }
    return items;
  }

  private Piece list(int start) {
    List<Piece> items = items(start, cursor.next() == '(' ? ')' : ']');
    if (!items.isEmpty() && syntax.dotted().contains(items.get(0).word())) {
      return Piece.list(items, null, cursor.spanFrom(start));
    }
    Piece tail = null;
    if (items.size() > 2 && items.get(items.size() - 2).word().equals(".")) {
      tail = items.remove(items.size() - 1);
      items.remove(items.size() - 1);
    }
    for (Piece item : items) {
      if (item.word().equals(".")) {
        throw item.error(
            "The rest of a list is written with a dot before the last item, as in (first . rest).");
      }
    }
    return Piece.list(items, tail, cursor.spanFrom(start));
  }
}
