package lkernel.engine.intrinsic;

import lkernel.core.data.Struct;
import lkernel.core.data.StructType;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import lkernel.primitives.scheme.Structs;
import org.jspecify.annotations.Nullable;

/**
 * The intrinsics for the procedures that a {@code struct} defines, and for matching its instances.
 */
final class StructIntrinsics {
  private StructIntrinsics() {}

  static void add() {
    Intrinsics.wide("#%fits?", (args, store) -> fits(args[0], args[1], args[2], args[3]));
    Intrinsics.indexed(
        "#%field",
        (a, n, same, store) -> {
          StructType type = StructType.of(a);
          return type != null && n >= 0 && n < type.size() ? field(a, (int) n) : null;
        });
  }

  static @Nullable Intrinsic of(Primitive.Code code, int arguments) {
    if (code instanceof Structs.Test test) {
      return (Intrinsic.OnReference) (a, same) -> Value.Bool.of(test.type().hasInstance(a));
    }
    if (code instanceof Structs.Field field) {
      return arguments == 1
          ? accessor(field.type(), field.index())
          : mutator(field.type(), field.index());
    }
    if (code instanceof Structs.Constructor constructor && !constructor.type().isMutable()) {
      return (Intrinsic.Wide) (args, store) -> constructor.type().makeFixed(args);
    }
    return null;
  }

  private static Intrinsic.OnReference accessor(StructType type, int index) {
    return (a, same) -> type.hasInstance(a) ? field(a, index) : null;
  }

  private static Intrinsic.Wide mutator(StructType type, int index) {
    return (args, store) ->
        args[0] instanceof Struct.InStore struct && type.hasInstance(struct)
            ? DataIntrinsics.assign(struct, index, args[1], store)
            : null;
  }

  private static Object field(Object struct, int index) {
    return struct instanceof Struct.Fixed fixed
        ? fixed.at(index)
        : ((Struct.InStore) struct).at(index);
  }

  /** A variant's constructor is a closure, so a variant is known by its name. */
  private static @Nullable Value fits(Object value, Object maker, Object name, Object fields) {
    long count = fields instanceof Num.Int small ? small.value() : -1;
    if (maker instanceof Primitive primitive) {
      return primitive.code() instanceof Structs.Constructor constructor
              && constructor.type().size() == count
          ? Value.Bool.of(constructor.type().hasInstance(value))
          : null;
    }
    StructType type = StructType.of(value);
    if (type == null || !(name instanceof Value.Symbol symbol) || type.datatype().isEmpty()) {
      return null;
    }
    if (!type.name().equals(symbol.name())) {
      return Value.Bool.FALSE;
    }
    return type.size() == count ? Value.Bool.TRUE : null;
  }
}
