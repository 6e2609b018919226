package lkernel.core.primitive;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lkernel.core.error.Failure;
import lkernel.core.store.Location;
import lkernel.core.store.Store;
import lkernel.core.value.Compound;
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
    Consumer<Location<Value>> onChange,
    Evaluator evaluator) {
  /** What only the evaluation as a whole can do. */
  public interface Evaluator {
    /** A procedure of the library's. */
    Value builtin(String name);

    /** A procedure of no parameters whose body is this datum, taken as code. */
    Value compile(Value datum);

    /**
     * Whether a failed check has been put aside for the end of the file, so that the program can go
     * on.
     */
    boolean defers(Failure check);
  }

  /** Tells a view of a new mutable value, and gives it. */
  public Value made(Value value) {
    if (value instanceof Compound.Mutable mutable) {
      onChange.accept(mutable.cells().get(0));
    }
    return value;
  }

  /** Changes a cell, and gives void. */
  public Value assign(Location<Value> cell, Value content) {
    store.assign(cell, content);
    onChange.accept(cell);
    return Value.Constant.VOID;
  }

  public Value printable(Value value) {
    return copier.apply(value);
  }
}
