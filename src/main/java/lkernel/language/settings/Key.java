package lkernel.language.settings;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Names one of some {@link KeyedValues}, and gives its type and its value until it is set. */
public final class Key<T> {
  private final Supplier<T> initial;
  private final UnaryOperator<T> copy;

  /** A copy of its value starts afresh. */
  public Key(Supplier<T> initial) {
    this(initial, old -> initial.get());
  }

  public Key(Supplier<T> initial, UnaryOperator<T> copy) {
    this.initial = initial;
    this.copy = copy;
  }

  T copy(T value) {
    return copy.apply(value);
  }

  public T initial() {
    return initial.get();
  }
}
