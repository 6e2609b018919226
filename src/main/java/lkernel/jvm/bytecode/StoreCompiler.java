package lkernel.jvm.bytecode;

import java.util.stream.Stream;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Variable;
import lkernel.engine.code.BytecodeRuntime;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Instruction;
import lkernel.engine.code.Procedure;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Compiles the instructions that make closures, operands, frames and locations, and that read and
 * write locations.
 */
record StoreCompiler(Emitter emit, Instruction instruction) {
  private void invoke(String name, Class<?>... parameters) {
    Type[] types = Stream.of(parameters).map(Type::getType).toArray(Type[]::new);
    emit.out.invokeStatic(
        Type.getType(Inlined.class), new Method(name, UnitCompiler.OBJECT, types));
  }

  void make() {
    int[] operands = instruction.operands;
    if (instruction.op == Instruction.Op.LOCATE) {
      emit.runtime();
      emit.constant(instruction.subject, Instruction.Declared.class);
      if (operands.length == 0) {
        emit.constant(null, Object.class);
      } else {
        emit.boxed(operands[0]);
      }
      invoke("locate", BytecodeRuntime.class, Instruction.Declared.class, Held.class);
    } else if (instruction.op == Instruction.Op.FRAME) {
      emit.constant(instruction.subject, Frame.Shape.class);
      emit.reference(operands[0]);
      if (operands.length == 2) {
        emit.boxed(operands[1]);
      } else {
        emit.boxedArray(operands, 1);
      }
      invoke("frame", Frame.Shape.class, Object.class, Object.class);
    } else if (instruction.op == Instruction.Op.DELAY) {
      emit.constant(instruction.subject, Procedure.class);
      emit.boxedArray(operands, 0);
      invoke("delay", Procedure.class, Object[].class);
    } else {
      close();
    }
    emit.out.push(0L);
    emit.storeBoth(instruction.target);
  }

  /** A local procedure that reads its own name needs no test of what it finds. */
  void readIfRunning(Label done) {
    Label otherwise = emit.out.newLabel();
    emit.reference(instruction.operands[0]);
    invoke("content", Object.class);
    emit.out.loadArg(Emitter.OPERATOR_ARGUMENT);
    emit.out.ifCmp(UnitCompiler.OBJECT, GeneratorAdapter.NE, otherwise);
    emit.out.loadArg(Emitter.OPERATOR_ARGUMENT);
    emit.out.push(0L);
    emit.storeBoth(instruction.target);
    emit.out.goTo(done);
    emit.out.mark(otherwise);
  }

  private void close() {
    GeneratorAdapter out = emit.out;
    int[] operands = instruction.operands;
    Type closure = Type.getType(FlatClosure.class);
    out.newInstance(closure);
    out.dup();
    emit.constant(instruction.subject, Procedure.class);
    int inFields = FlatClosure.inFields(operands.length);
    for (int i = 0; i < FlatClosure.FIELDS.size(); i++) {
      if (i < inFields) {
        emit.boxed(operands[i]);
      } else if (i < operands.length) {
        emit.boxedArray(operands, i);
      } else {
        emit.constant(null, Object.class);
      }
    }
    out.invokeConstructor(
        closure,
        Method.getMethod("void <init>(" + Procedure.class.getName() + ", Object, Object, Object)"));
  }

  /**
   * Leaves the value on the JVM's stack, or null if the interpreter must take over. Without a
   * {@code known} location, the last operand is one.
   */
  void access(@Nullable Variable known) {
    boolean assigns = instruction.op == Instruction.Op.ASSIGN;
    if (known == null) {
      emit.reference(instruction.operands[instruction.operands.length - 1]);
    } else {
      emit.constant(known, Object.class);
    }
    if (assigns) {
      emit.boxed(instruction.operands[0]);
      emit.runtime();
      invoke("assign", Object.class, Held.class, BytecodeRuntime.class);
    } else {
      invoke("read", Object.class);
    }
  }
}
