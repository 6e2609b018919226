package lkernel.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lkernel.core.error.Failure;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;
import lkernel.syntax.Numerals;
import lkernel.syntax.StringLiterals;

/**
 * Reads terms and patterns. They are S-expressions in which a name may have primes, and a comma
 * inside parentheses is a blank.
 */
public record PieceReader(Cursor cursor) {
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

  public Piece piece() {
    cursor.enter();
    int first = cursor.peek();
    int start = cursor.position();
    if (first == ')' || first == ']' || first == Cursor.END) {
      throw cursor.error(first == Cursor.END ? "A term is missing here." : "This closes nothing.");
    }
    Piece piece =
        first == '(' || first == '['
            ? list(start)
            : new Piece(atom(start), List.of(), null, cursor.spanFrom(start));
    cursor.leave();
    return piece;
  }

  private Value atom(int start) {
    if (cursor.peek() == '"') {
      return new Value.Str(StringLiterals.read(cursor));
    }
    String word = cursor.accept(",") ? "," : cursor.takeWhile(PieceReader::isNamePart);
    if (word.startsWith("'")) {
      throw Failure.syntax("A term is written without a quote.").at(cursor.spanAt(start));
    }
    if (word.equals("#t") || word.equals("#f")) {
      return Value.Bool.of(word.equals("#t"));
    }
    try {
      return requireNonNullElse(Numerals.parse(word, cursor.budget()), new Value.Symbol(word));
    } catch (Failure failure) {
      throw failure.at(cursor.spanFrom(start));
    }
  }

  private Piece list(int start) {
    int closer = cursor.next() == '(' ? ')' : ']';
    List<Piece> items = new ArrayList<>();
    for (skipBlank(); cursor.peek() != closer; skipBlank()) {
      if (cursor.peek() == Cursor.END) {
        throw cursor
            .errorAt(start, "This parenthesis is never closed.")
            .hint("A ; starts a comment, so it cannot be part of a term.");
      }
      if (!cursor.accept(",")) {
        items.add(piece());
      }
    }
    cursor.next();
    Piece tail = null;
    if (items.size() > 2 && items.get(items.size() - 2).word().equals(".")) {
      tail = items.remove(items.size() - 1);
      items.remove(items.size() - 1);
    }
    for (Piece item : items) {
      if (Set.of(".", "...", "…").contains(item.word())) {
        throw item.error(
                "The rest of a list is written with a dot before the last item, as in (first . rest).")
            .hint("A list of any length is a sort of its own: es ::= () | (e . es)");
      }
    }
    return new Piece(
        Pair.list(
            items.stream().map(Piece::value).toList(),
            tail == null ? Value.Constant.EMPTY : tail.value()),
        items,
        tail,
        cursor.spanFrom(start));
  }
}
