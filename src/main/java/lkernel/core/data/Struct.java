package lkernel.core.data;

import java.util.List;
import lkernel.core.store.Store;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;

/** An instance of a structure. */
public sealed interface Struct extends Value {
  StructType type();

  Value get(int index);

  List<Value> parts();

  @Override
  default String typeName() {
    return type().name() + " structure";
  }

  @Override
  default void print(ValueWriter out) {
    if (type().has(StructType.Option.PAIR)) {
      out.mutablePairs(this);
    } else if (type().has(StructType.Option.TRANSPARENT)) {
      out.group("#(struct:" + type().name() + (parts().isEmpty() ? "" : " "), parts(), ")");
    } else {
      out.text("#<" + type().name() + ">");
    }
  }

  /** One with no mutable field. */
  final class Fixed extends Frozen implements Struct {
    private final StructType type;

    Fixed(StructType type, Object[] parts) {
      super(parts);
      this.type = type;
    }

    @Override
    protected Frozen remade(List<Value> others) {
      return new Fixed(type, others.toArray());
    }

    @Override
    public StructType type() {
      return type;
    }

    @Override
    public Value get(int index) {
      return (Value) at(index);
    }

    @Override
    public boolean isTransparent() {
      return type.has(StructType.Option.TRANSPARENT);
    }

    @Override
    public boolean isQuotable() {
      return !isTransparent();
    }

    @Override
    public Construction construction() {
      return type.construction(parts());
    }
  }

  /** One with a mutable field. */
  final class InStore extends Changeable implements Struct {
    private final StructType type;

    InStore(StructType type, List<Value> parts, Store store) {
      super(type.name(), parts, store);
      this.type = type;
    }

    @Override
    public StructType type() {
      return type;
    }

    @Override
    public Value get(int index) {
      return (Value) at(index);
    }

    @Override
    public InStore blankCopy(Store store) {
      return new InStore(type, parts(), store);
    }

    @Override
    public Value contents() {
      return new Fixed(type, parts().toArray());
    }

    @Override
    public boolean isTransparent() {
      return type.has(StructType.Option.TRANSPARENT);
    }

    @Override
    public boolean isQuotable() {
      return !isTransparent();
    }

    @Override
    public Construction asCall() {
      return type.construction(parts());
    }
  }
}
