package lkernel.core.primitive;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lkernel.core.store.Location;
import lkernel.core.store.Store;
import lkernel.core.value.Value;

/**
 * What a primitive can do besides giving a value.
 *
 * @param copier gives a value as it is to be printed now, under the model in force
 * @param onChange hears that a cell of a mutable value was made or changed
 */
public record World(
    Consumer<String> output,
    Store store,
    UnaryOperator<Value> copier,
    Consumer<Location<Value>> onChange) {
  public Value printable(Value value) {
    return copier.apply(value);
  }
}
