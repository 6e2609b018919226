package lkernel.syntax.scheme.datum;

import java.util.List;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Control;
import lkernel.core.text.Span;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Reads the {@code <continuation (+ 1 □)>} that a view prints, in which the hole may also be [] or
 * _.
 */
final class WrittenContinuation {
  private static final String OPENING = "<continuation ";

  private WrittenContinuation() {}

  /** Null if none starts at the cursor, which then stays. */
  static @Nullable Datum read(Cursor cursor, DatumReader reader) {
    int start = cursor.position();
    if (!cursor.accept(OPENING)) {
      return null;
    }
    int inside = cursor.position();
    Datum around =
        cursor.accept(Exp.HOLE) || cursor.accept("_")
            ? word(Exp.HOLE, cursor.spanFrom(inside))
            : cursor.sees("(") || cursor.sees("[") ? reader.datum() : null;
    if (around == null || !cursor.accept(">")) {
      cursor.moveTo(start);
      return null;
    }
    Span span = cursor.spanFrom(start);
    Datum lambda = list(span, word("λ", span), list(span, word(Exp.HOLE, span)), withHole(around));
    return list(span, word(Control.WRITTEN, span), lambda);
  }

  private static Datum withHole(Datum datum) {
    if (datum.span().text().matches("_|\\[ *\\]")) {
      return word(Exp.HOLE, datum.span());
    }
    return datum instanceof Datum.Group group && !group.span().text().startsWith("'")
        ? new Datum.Group(
            group.items().stream().map(WrittenContinuation::withHole).toList(),
            group.tail(),
            group.span())
        : datum;
  }

  private static Datum word(String name, Span span) {
    return new Datum.Atom(new Value.Symbol(name), span);
  }

  private static Datum list(Span span, Datum... items) {
    return new Datum.Group(List.of(items), null, span);
  }
}
