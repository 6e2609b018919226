package lkernel.core;

import org.jspecify.annotations.Nullable;

/** What the copies of one operand have in common in need order: its value, once it has one. */
public final class Thunk {
  private @Nullable Value value;

  public @Nullable Value value() {
    return value;
  }

  public void remember(Value result) {
    value = result;
  }
}
