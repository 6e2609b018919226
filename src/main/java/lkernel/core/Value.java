package lkernel.core;

/** What an evaluation ends in. */
public sealed interface Value
    permits Num,
        Unreduced,
        Pair,
        Primitive,
        Closure,
        Value.Bool,
        Value.Str,
        Value.Symbol,
        Value.Constant {

  /** Only {@code #f} is false. */
  default boolean isTrue() {
    return this != Bool.FALSE;
  }

  /** Whether this is a procedure: a closure or a primitive. */
  default boolean isProcedure() {
    return this instanceof Closure || this instanceof Primitive;
  }

  /** Whether a quotation can spell this value: it holds no procedure and no void. */
  default boolean isData() {
    return this instanceof Pair pair
        ? pair.holdsOnlyData()
        : !isProcedure() && this != Constant.VOID;
  }

  /** Whether this is the empty list, or pairs that end in it. */
  default boolean isList() {
    return this instanceof Pair pair ? pair.endsInEmpty() : this == Constant.EMPTY;
  }

  /** The names in the expression that builds this value. */
  default Names names() {
    return this == Constant.VOID ? Names.of("void") : Names.NONE;
  }

  /** The booleans. */
  enum Bool implements Value {
    FALSE,
    TRUE;

    public static Bool of(boolean truth) {
      return truth ? TRUE : FALSE;
    }
  }

  /** A string. */
  record Str(String text) implements Value {}

  /** A symbol. */
  record Symbol(String name) implements Value {}

  /** The values that are the only one of their type. */
  enum Constant implements Value {
    EMPTY,
    VOID
  }
}
