package lkernel.core.primitive;

import lkernel.core.store.Location;
import lkernel.core.store.Store;
import lkernel.core.value.Value;

/** What a primitive can do besides giving a value. */
public interface World {
  void print(String text);

  Store store();

  /** The value as it is to be printed now, under the model in force. */
  Value printable(Value value);

  /** Hears that a cell of a mutable value was made or changed. */
  default void changed(Location<Value> cell) {}
}
