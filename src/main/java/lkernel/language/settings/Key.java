package lkernel.language.settings;

import java.util.function.Supplier;

/** Names one of some {@link KeyedValues}, and gives its type and its value until it is set. */
public final class Key<T> {
  private final Supplier<T> initial;

  public Key(Supplier<T> initial) {
    this.initial = initial;
  }

  public T initial() {
    return initial.get();
  }
}
