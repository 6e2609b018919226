package lkernel.jvm.bytecode;

import static lkernel.jvm.bytecode.UnitCompiler.RUNTIME;
import static org.objectweb.asm.commons.GeneratorAdapter.ADD;
import static org.objectweb.asm.commons.GeneratorAdapter.EQ;
import static org.objectweb.asm.commons.GeneratorAdapter.LT;
import static org.objectweb.asm.commons.GeneratorAdapter.SUB;

import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/**
 * Writes the code with which a method counts calls and primitives. It counts in locals, and tells
 * the runtime only when control leaves the method, so a loop writes nothing to memory.
 */
final class Counters {
  private final Emitter emit;
  private final GeneratorAdapter out;
  private final int calls;
  private final int primitives;

  Counters(Emitter emit) {
    this.emit = emit;
    this.out = emit.out;
    calls = out.newLocal(Type.INT_TYPE);
    primitives = out.newLocal(Type.LONG_TYPE);
  }

  void start() {
    out.push(0);
    out.storeLocal(calls);
    out.push(0L);
    out.storeLocal(primitives);
  }

  /** Counts a call, or goes to {@code refused} if the budget has none left. */
  void spendCall(Label refused) {
    Label granted = out.newLabel();
    out.loadLocal(calls);
    emit.runtime();
    out.getField(RUNTIME, "fuel", Type.INT_TYPE);
    out.ifICmp(LT, granted);
    reportCalls();
    emit.runtime();
    emit.invokeRuntime("boolean refuel()");
    out.ifZCmp(EQ, refused);
    out.mark(granted);
    out.iinc(calls, 1);
  }

  void countPrimitive() {
    out.loadLocal(primitives);
    out.push(1L);
    out.math(ADD, Type.LONG_TYPE);
    out.storeLocal(primitives);
  }

  /** A callee must know how many calls are left. */
  void reportCalls() {
    update("fuel", Type.INT_TYPE, SUB, calls);
    out.push(0);
    out.storeLocal(calls);
  }

  /** Reports both counts, before the method returns. */
  void reportAll() {
    update("fuel", Type.INT_TYPE, SUB, calls);
    update("primitives", Type.LONG_TYPE, ADD, primitives);
  }

  /** Puts both counts on the JVM's stack, for the runtime to take over. */
  void load() {
    out.loadLocal(calls);
    out.loadLocal(primitives);
  }

  private void update(String field, Type type, int operation, int local) {
    emit.runtime();
    out.dup();
    out.getField(RUNTIME, field, type);
    out.loadLocal(local);
    out.math(operation, type);
    out.putField(RUNTIME, field, type);
  }
}
