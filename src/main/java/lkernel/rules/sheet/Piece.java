package lkernel.rules.sheet;

import java.util.List;
import java.util.stream.Stream;
import lkernel.core.error.Failure;
import lkernel.core.text.Span;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * An S-expression as it was read, with the places of its parts.
 *
 * @param items those of a list; empty for an atom
 * @param tail what follows a dot
 */
public record Piece(Value value, List<Piece> items, @Nullable Piece tail, Span span) {
  /** The name of a symbol, and the empty string for anything else. */
  public String word() {
    return value instanceof Value.Symbol symbol ? symbol.name() : "";
  }

  public boolean isDots() {
    return word().equals("...") || word().equals("…");
  }

  /** The symbols in it, from the left, but for the dots of a sequence. */
  public Stream<Piece> symbols() {
    if (word().isEmpty()) {
      return Stream.concat(items.stream(), Stream.ofNullable(tail)).flatMap(Piece::symbols);
    }
    return isDots() ? Stream.empty() : Stream.of(this);
  }

  public static Piece atom(Value value, Span span) {
    return new Piece(value, List.of(), null, span);
  }

  public static Piece list(List<Piece> items, @Nullable Piece tail, Span span) {
    return new Piece(
        Pair.list(
            items.stream().map(Piece::value).toList(),
            tail == null ? Value.Constant.EMPTY : tail.value()),
        items,
        tail,
        span);
  }

  public static Piece tagged(Tag tag, List<Piece> items, Span span) {
    return list(Stream.concat(Stream.of(atom(tag, span)), items.stream()).toList(), null, span);
  }

  public Failure error(String template, Object... subjects) {
    return Failure.syntax(template, subjects).at(span);
  }
}
