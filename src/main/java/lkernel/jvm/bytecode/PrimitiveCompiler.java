package lkernel.jvm.bytecode;

import static org.objectweb.asm.commons.GeneratorAdapter.EQ;

import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;
import lkernel.core.primitive.Primitive;
import lkernel.core.store.Store;
import lkernel.core.value.Value;
import lkernel.engine.code.Entry;
import lkernel.engine.code.Instruction;
import lkernel.engine.intrinsic.Intrinsic;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Compiles the application of a known primitive. Its intrinsic is a constant, so the JIT compiler
 * inlines it.
 *
 * @param scratch a local that can hold a reference
 * @param number one that can hold a long
 */
record PrimitiveCompiler(
    Emitter emit, Instruction instruction, @Nullable Intrinsic intrinsic, int scratch, int number) {
  private static final Method APPLY = Method.getMethod("Object apply(Object, Object)");

  /** The common case, which goes to {@code slow} if it has no answer. */
  void quick(Label slow) {
    GeneratorAdapter out = emit.out;
    if (intrinsic instanceof Intrinsic.Arithmetic arithmetic) {

      arithmetic(arithmetic, slow);
    } else if (intrinsic instanceof Intrinsic.Chain chain) {
      arithmetic(chain.step(), slow);
    } else if (intrinsic instanceof Intrinsic.Comparison comparison) {
      requireIntegers(slow);
      emit.number(first());
      out.storeLocal(number);
      test(comparison.test(), last());
      out.invokeStatic(
          Type.getType(Value.Bool.class),
          Method.getMethod(Value.Bool.class.getName() + " of(boolean)"));
      out.push(0L);
      emit.storeBoth(instruction.target);
    } else if (intrinsic instanceof Intrinsic.Counting counting) {
      count(counting, slow);
    } else if (intrinsic instanceof Intrinsic.Cons) {
      emit.pairs(instruction.operands, 1, true);
      out.push(0L);
      emit.storeBoth(instruction.target);
    } else if (intrinsic instanceof Intrinsic.OnReference) {
      // It never looks at a small integer's value, so none needs a box.
      emit.constant(intrinsic, Intrinsic.class);
      emit.reference(first());
      out.dup();
      out.invokeInterface(Type.getType(Intrinsic.class), APPLY);
      emit.storeUnlessNull(scratch, instruction.target, slow);
    } else if (intrinsic instanceof Intrinsic.Wide) {
      emit.constant(intrinsic, Intrinsic.class);
      emit.boxedArray(instruction.operands, 1);
      withStore(Intrinsic.class, "Object[]", slow);
    } else if (intrinsic instanceof Intrinsic.Indexed) {
      emit.jumpUnlessInteger(instruction.operands[2], slow);
      emit.constant(intrinsic, Intrinsic.Indexed.class);
      emit.boxed(first());
      emit.number(instruction.operands[2]);
      if (instruction.operands.length > 3) {
        emit.both(last());
        out.invokeStatic(UnitCompiler.ENTRY, Method.getMethod("Object boxToKeep(Object, long)"));
      } else {
        emit.reference(last());
      }
      withStore(Intrinsic.Indexed.class, "Object, long, Object", slow);
    } else if (intrinsic != null) {
      onBoxed(slow);
    } else {
      out.goTo(slow);
    }
  }

  /**
   * Every other case. It goes to {@code done} or falls through with a value, or to {@code failed}.
   */
  void slow(Label failed, Label done) {
    GeneratorAdapter out = emit.out;
    if (intrinsic != null && !(intrinsic instanceof Intrinsic.General)) {
      Label notDoubles = out.newLabel();
      onBoxed(notDoubles);
      out.goTo(done);
      out.mark(notDoubles);
    }
    emit.runtime();
    emit.reference(instruction.operands[0]);
    out.checkCast(Type.getType(Primitive.class));
    emit.boxedArray(instruction.operands, 1);
    emit.invokeRuntime("Object apply(" + Primitive.class.getName() + ", Object[])");
    emit.storeUnlessNull(scratch, instruction.target, failed);
  }

  /** Calls the {@code apply} that takes these parameters and then the store. */
  private void withStore(Class<?> owner, String parameters, Label otherwise) {
    emit.runtime();
    emit.out.getField(UnitCompiler.RUNTIME, "store", Type.getType(Store.class));
    emit.out.invokeInterface(
        Type.getType(owner),
        Method.getMethod("Object apply(" + parameters + ", " + Store.class.getName() + ")"));
    emit.storeUnlessNull(scratch, instruction.target, otherwise);
  }

  /** Combines the operands from the left. A single one is combined with itself. */
  private void arithmetic(Intrinsic.Arithmetic operation, Label otherwise) {
    GeneratorAdapter out = emit.out;
    int[] operands = instruction.operands;
    requireIntegers(otherwise);
    emit.number(first());
    out.storeLocal(number);
    for (int i = Math.min(2, operands.length - 1); i < operands.length; i++) {
      test(operation.safe(), operands[i]);
      out.ifZCmp(EQ, otherwise);
      emit.constant(operation.onIntegers(), LongBinaryOperator.class);
      out.loadLocal(number);
      emit.number(operands[i]);
      out.invokeInterface(
          Type.getType(LongBinaryOperator.class), Method.getMethod("long applyAsLong(long, long)"));
      out.storeLocal(number);
    }
    storeNumber();
  }

  private void count(Intrinsic.Counting counting, Label otherwise) {
    GeneratorAdapter out = emit.out;
    emit.constant(counting.count(), ToLongFunction.class);
    emit.reference(first());
    out.invokeInterface(
        Type.getType(ToLongFunction.class), Method.getMethod("long applyAsLong(Object)"));
    out.storeLocal(number);
    out.loadLocal(number);
    out.push((long) Intrinsic.Counting.NONE);
    out.ifCmp(Type.LONG_TYPE, EQ, otherwise);
    storeNumber();
  }

  private void storeNumber() {
    emit.constant(Entry.UNBOXED, Object.class);
    emit.out.loadLocal(number);
    emit.storeBoth(instruction.target);
  }

  /** Asks it of the local {@code number} and an operand. */
  private void test(Intrinsic.IntegerTest test, int operand) {
    emit.constant(test, Intrinsic.IntegerTest.class);
    emit.out.loadLocal(number);
    emit.number(operand);
    emit.out.invokeInterface(
        Type.getType(Intrinsic.IntegerTest.class), Method.getMethod("boolean holds(long, long)"));
  }

  private void requireIntegers(Label otherwise) {
    for (int i = 1; i < instruction.operands.length; i++) {
      emit.jumpUnlessInteger(instruction.operands[i], otherwise);
    }
  }

  private void onBoxed(Label otherwise) {
    emit.constant(intrinsic, Intrinsic.class);
    emit.boxed(first());
    if (instruction.operands.length == 2) {
      emit.out.dup();
    } else {
      emit.boxed(last());
    }
    emit.out.invokeInterface(Type.getType(Intrinsic.class), APPLY);
    emit.storeUnlessNull(scratch, instruction.target, otherwise);
  }

  private int first() {
    return instruction.operands[1];
  }

  private int last() {
    return instruction.operands[instruction.operands.length - 1];
  }
}
