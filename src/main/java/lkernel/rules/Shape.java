package lkernel.rules;

import java.util.List;
import java.util.function.Function;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;

/** A pattern, in a production or in a rule. */
public sealed interface Shape {
  /** An atom that stands for itself. */
  record Literal(Value value) implements Shape {}

  /**
   * A metavariable.
   *
   * @param slot where a rule keeps its value
   * @param binds whether this is the place where it gets that value; elsewhere it must be equal
   */
  record Meta(String sort, int slot, boolean binds) implements Shape {}

  /** The first item of a list, and the rest. */
  record Cons(Shape first, Shape rest) implements Shape {}

  /** The shape of a piece. {@code symbols} decides what each symbol is, from left to right. */
  static Shape of(Piece piece, Function<Piece, Shape> symbols) {
    if (piece.items().isEmpty()) {
      return piece.word().isEmpty() ? new Literal(piece.value()) : symbols.apply(piece);
    }
    List<Shape> items = piece.items().stream().map(item -> of(item, symbols)).toList();
    Shape shape =
        piece.tail() == null ? new Literal(Value.Constant.EMPTY) : of(piece.tail(), symbols);
    for (int i = items.size() - 1; i >= 0; i--) {
      shape = new Cons(items.get(i), shape);
    }
    return shape;
  }

  default Value build(Value[] slots) {
    if (this instanceof Cons cons) {
      return new Pair(cons.first().build(slots), cons.rest().build(slots));
    }
    return this instanceof Meta meta ? slots[meta.slot()] : ((Literal) this).value();
  }
}
