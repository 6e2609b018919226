package lkernel.core.exp;

import lkernel.core.type.Type;
import lkernel.core.value.Names;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;

/** A value that is a term: it prints as its expression, and substitution goes into that. */
public interface TermValue extends Value {
  Exp term();

  @Override
  default Names names() {
    return term().names();
  }

  @Override
  default boolean isData() {
    return false;
  }

  @Override
  default String typeName() {
    return Type.ARROW;
  }

  @Override
  default void print(ValueWriter out) {
    out.code(this);
  }

  /** Substitution copies terms, so {@code eq?} also compares two that this tells apart. */
  @Override
  default boolean isSame(Value other) {
    return this == other;
  }
}
