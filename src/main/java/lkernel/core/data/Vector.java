package lkernel.core.data;

import java.util.List;
import lkernel.core.store.Store;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;

/** A vector. One that was written as a literal cannot be changed. */
public sealed interface Vector extends Value {
  int size();

  Value get(int index);

  List<Value> parts();

  @Override
  default String typeName() {
    return "Vector";
  }

  @Override
  default void print(ValueWriter out) {
    out.group("#(", parts(), ")");
  }

  /** One that cannot be changed. */
  final class Literal extends Frozen implements Vector {
    private final boolean isData;

    public Literal(List<Value> items) {
      super(items);
      this.isData = items.stream().allMatch(Value::isData);
    }

    @Override
    protected Frozen remade(List<Value> others) {
      return new Literal(others);
    }

    @Override
    public int size() {
      return parts().size();
    }

    @Override
    public Value get(int index) {
      return parts().get(index);
    }

    @Override
    public boolean isData() {
      return isData;
    }

    @Override
    public Construction construction() {
      return new Construction("vector", parts());
    }
  }

  /** One that can. */
  final class InStore extends Changeable implements Vector {
    public InStore(List<Value> items, Store store) {
      super("vector", items, store);
    }

    @Override
    public Value get(int index) {
      return (Value) at(index);
    }

    @Override
    public InStore blankCopy(Store store) {
      return new InStore(parts(), store);
    }

    @Override
    public Value contents() {
      return new Literal(parts());
    }

    @Override
    public Construction asCall() {
      return new Construction("vector", parts());
    }
  }
}
