package lkernel.core;

import lkernel.core.budget.Budget;
import org.jspecify.annotations.Nullable;

/** What an evaluation ends in. */
public sealed interface Value extends Held
    permits Num,
        Box,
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
    return Pair.isData(this);
  }

  /** Whether this is the empty list, or pairs that end in it. */
  default boolean isList() {
    return Pair.isList(this);
  }

  /** The names in the expression that builds this value. */
  default Names names() {
    return this == Constant.VOID ? Names.of("void") : Names.NONE;
  }

  /** The same, when finding them may take long, as it does for a closure of the engine's. */
  default Names names(Budget budget) {
    return names();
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

  /** A symbol. Its name is interned, so two are compared without reading their letters. */
  record Symbol(String name) implements Value {
    public Symbol {
      name = name.intern();
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Symbol symbol && symbol.name == name;
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /** The values that are the only one of their type. */
  enum Constant implements Value {
    EMPTY,
    VOID
  }
}
