package lkernel.engine.code;

import org.jspecify.annotations.Nullable;

/**
 * For what takes any number of arguments: a variadic procedure, or a primitive that was passed as a
 * value.
 */
public class GatheringEntry extends Entry {
  static final Entry PRIMITIVE = new GatheringEntry();

  @Override
  public final @Nullable Object call(BytecodeRuntime runtime, Object operator, int room) {
    return runtime.callWith(operator, room, FlatClosure.NOTHING);
  }

  @Override
  public final @Nullable Object call(
      BytecodeRuntime runtime, Object operator, int room, Object a, long an) {
    return runtime.callWith(operator, room, new Object[] {box(a, an)});
  }

  @Override
  public final @Nullable Object call(
      BytecodeRuntime runtime, Object operator, int room, Object a, long an, Object b, long bn) {
    return runtime.callWith(operator, room, new Object[] {box(a, an), box(b, bn)});
  }

  @Override
  public final @Nullable Object call(
      BytecodeRuntime runtime,
      Object operator,
      int room,
      Object a,
      long an,
      Object b,
      long bn,
      Object c,
      long cn) {
    return runtime.callWith(operator, room, new Object[] {box(a, an), box(b, bn), box(c, cn)});
  }

  @Override
  public final @Nullable Object call(
      BytecodeRuntime runtime,
      Object operator,
      int room,
      Object a,
      long an,
      Object b,
      long bn,
      Object c,
      long cn,
      Object d,
      long dn) {
    return runtime.callWith(
        operator, room, new Object[] {box(a, an), box(b, bn), box(c, cn), box(d, dn)});
  }
}
