package lkernel.engine.code;

import lkernel.core.primitive.Primitive;
import lkernel.core.value.Num;
import org.jspecify.annotations.Nullable;

/**
 * The way into a procedure from bytecode. A compiled procedure overrides the method for its arity;
 * every other call declines by giving null, and the interpreter makes it instead.
 *
 * <p>Bytecode holds each value as a reference and a long. If the reference is a {@link Num.Int},
 * the long is its value; and {@link #UNBOXED} stands for any small integer that has no object yet.
 */
public class Entry {
  public static final Num.Int UNBOXED = new Num.Int(0);
  public static final int MOST_ARGUMENTS = 4;

  /** The entry of a procedure that is not hot yet. */
  public static final Entry INTERPRETED = new Entry();

  /** The entry of a hot procedure whose code only the interpreter can run. */
  public static final Entry UNCOMPILABLE = new Entry();

  public static Entry of(Object operator) {
    if (operator instanceof FlatClosure closure) {
      return closure.procedure.entry;
    }
    return operator instanceof Primitive ? GatheringEntry.PRIMITIVE : INTERPRETED;
  }

  public static Object box(Object reference, long number) {
    return reference == UNBOXED ? new Num.Int(number) : reference;
  }

  /** For a value that is to be stored, where the commonest integers can share their boxes. */
  public static Object boxToKeep(Object reference, long number) {
    return reference == UNBOXED ? Num.Int.of(number) : reference;
  }

  public static long unbox(Object value) {
    return value instanceof Num.Int small ? small.value() : 0;
  }

  public final boolean isCompiled() {
    return this != INTERPRETED && this != UNCOMPILABLE;
  }

  /** The call from the interpreter. {@code room} is how many more calls may nest. */
  public @Nullable Object enter(
      BytecodeRuntime runtime, Object operator, int room, Object[] arguments) {
    return null;
  }

  public @Nullable Object call(BytecodeRuntime runtime, Object operator, int room) {
    return null;
  }

  public @Nullable Object call(
      BytecodeRuntime runtime, Object operator, int room, Object a, long an) {
    return null;
  }

  public @Nullable Object call(
      BytecodeRuntime runtime, Object operator, int room, Object a, long an, Object b, long bn) {
    return null;
  }

  public @Nullable Object call(
      BytecodeRuntime runtime,
      Object operator,
      int room,
      Object a,
      long an,
      Object b,
      long bn,
      Object c,
      long cn) {
    return null;
  }

  public @Nullable Object call(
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
    return null;
  }
}
