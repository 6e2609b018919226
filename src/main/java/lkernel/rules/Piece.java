package lkernel.rules;

import java.util.List;
import lkernel.core.error.Failure;
import lkernel.core.text.Span;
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

  Failure error(String template, Object... subjects) {
    return Failure.syntax(template, subjects).at(span);
  }
}
