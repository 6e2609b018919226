package lkernel.jvm.bytecode;

import lkernel.core.exp.Operand;
import lkernel.core.store.Location;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.engine.code.BytecodeRuntime;
import lkernel.engine.code.Delayed;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Instruction;
import lkernel.engine.code.Procedure;
import org.jspecify.annotations.Nullable;

/**
 * Small operations that bytecode calls, and the JIT compiler inlines. The JVM's verifier lets any
 * object pass for an interface, so these take a {@link Value} with no cast, which for an interface
 * would be slow.
 */
public final class Inlined {
  private Inlined() {}

  public static boolean runs(Object operator, Procedure procedure) {
    return operator instanceof FlatClosure closure && closure.procedure == procedure;
  }

  public static Object locate(
      BytecodeRuntime runtime, Instruction.Declared declared, @Nullable Held content) {
    return new Variable(declared.name(), declared.assignable(), content, runtime.store);
  }

  public static Object frame(Frame.Shape shape, Object parent, Object values) {
    return new Frame(shape, values, (Frame) parent);
  }

  /** Null if it is empty, or holds an operand that is yet to be evaluated. */
  public static @Nullable Object read(Object location) {
    Object content = ((Location<?>) location).value();
    return content instanceof Operand ? null : content;
  }

  public static @Nullable Object content(Object location) {
    return ((Location<?>) location).value();
  }

  public static Object delay(Procedure operand, Object[] captured) {
    return new Delayed(operand, captured, null);
  }

  public static Object assign(Object location, Held value, BytecodeRuntime runtime) {
    runtime.store.assign((Variable) location, value);
    return Value.Constant.VOID;
  }
}
