package lkernel.core;

import lkernel.core.store.Store;

/** What a primitive can do besides giving a value. */
public interface World {
  void print(String text);

  Store store();

  /** The value as it is to be printed now, under the model in force. */
  Value printable(Value value);

  /** Hears that a box was made or changed. */
  default void boxChanged(Box box) {}
}
