package lkernel.jvm.bytecode;

import static lkernel.jvm.bytecode.UnitCompiler.RUNTIME;
import static org.objectweb.asm.Type.LONG_TYPE;
import static org.objectweb.asm.commons.GeneratorAdapter.ADD;
import static org.objectweb.asm.commons.GeneratorAdapter.EQ;
import static org.objectweb.asm.commons.GeneratorAdapter.LT;
import static org.objectweb.asm.commons.GeneratorAdapter.SUB;

import lkernel.engine.code.BytecodeRuntime;
import org.objectweb.asm.Label;
import org.objectweb.asm.commons.GeneratorAdapter;

/**
 * Writes the code with which a method counts calls and primitives, as {@link BytecodeRuntime#fuel}
 * spent. It counts in a local, and tells the runtime only when control leaves the method, so a loop
 * writes nothing to memory.
 */
final class Counters {
  private final Emitter emit;
  private final GeneratorAdapter out;
  private final int spent;

  Counters(Emitter emit) {
    this.emit = emit;
    this.out = emit.out;
    spent = out.newLocal(LONG_TYPE);
  }

  void start() {
    out.push(0L);
    out.storeLocal(spent);
  }

  /** Counts a call, or goes to {@code refused} if the budget has none left. */
  void spendCall(Label refused) {
    Label granted = out.newLabel();
    out.loadLocal(spent);
    emit.runtime();
    out.getField(RUNTIME, "fuel", LONG_TYPE);
    out.ifCmp(LONG_TYPE, LT, granted);
    report();
    emit.runtime();
    emit.invokeRuntime("boolean refuel()");
    out.ifZCmp(EQ, refused);
    out.mark(granted);
    spend(BytecodeRuntime.FUEL_PER_CALL);
  }

  void countPrimitive() {
    spend(1);
  }

  void report() {
    emit.runtime();
    out.dup();
    out.getField(RUNTIME, "fuel", LONG_TYPE);
    out.loadLocal(spent);
    out.math(SUB, LONG_TYPE);
    out.putField(RUNTIME, "fuel", LONG_TYPE);
    start();
  }

  /** Puts what is not yet reported on the JVM's stack, for the runtime to take over. */
  void load() {
    out.loadLocal(spent);
  }

  private void spend(long fuel) {
    out.loadLocal(spent);
    out.push(fuel);
    out.math(ADD, LONG_TYPE);
    out.storeLocal(spent);
  }
}
