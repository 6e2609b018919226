package lkernel.jvm.bytecode;

import static lkernel.jvm.bytecode.UnitCompiler.ENTRY;
import static lkernel.jvm.bytecode.UnitCompiler.OBJECT;
import static lkernel.jvm.bytecode.UnitCompiler.RUNTIME;

import java.util.HashMap;
import java.util.Map;
import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.engine.code.Activation;
import lkernel.engine.code.Code;
import lkernel.engine.code.Entry;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Procedure;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Writes the bytecode that moves values between slots, constants and the JVM's operand stack. */
final class Emitter {
  static final int OPERATOR_ARGUMENT = 1;
  static final int ROOM_ARGUMENT = 2;

  private static final int FIRST_PARAMETER = 3;
  private static final Type ARRAY = Type.getType(Object[].class);
  private static final Type PAIR = Type.getType(Pair.class);
  private static final Type VALUE = Type.getType(Value.class);
  private static final Type INT = Type.getType(Num.Int.class);

  final GeneratorAdapter out;

  private final UnitCompiler unit;
  private final int arity;

  /** For each slot past the parameters, the locals of its reference and its long. */
  private final Map<Integer, int[]> locals = new HashMap<>();

  private Object[] constants = FlatClosure.NOTHING;
  private boolean rare;

  Emitter(GeneratorAdapter out, UnitCompiler unit, int arity) {
    this.out = out;
    this.unit = unit;
    this.arity = arity;
  }

  /** Makes constant operands refer to the constants of this code. */
  void use(Code code) {
    constants = code.constants;
  }

  /**
   * What follows is seldom run, so it is kept short: the JIT compiler inlines only short methods.
   * Other code boxes in line, so that each place has a type profile of its own.
   */
  void startRareCode() {
    rare = true;
  }

  void runtime() {
    out.loadArg(0);
  }

  void invokeRuntime(String method) {
    out.invokeVirtual(RUNTIME, Method.getMethod(method));
  }

  void constant(@Nullable Object value, Class<?> type) {
    if (value == null) {
      out.push((String) null);
    } else {
      unit.loadConstant(out, value, type);
    }
  }

  void reference(int operand) {
    if (operand < 0) {
      constant(constants[~operand], Object.class);
    } else {
      load(operand, 0);
    }
  }

  void number(int operand) {
    if (operand < 0) {
      out.push(Entry.unbox(constants[~operand]));
    } else {
      load(operand, 1);
    }
  }

  void both(int operand) {
    reference(operand);
    number(operand);
  }

  /** The operand as one object. */
  void boxed(int operand) {
    if (operand < 0) {
      reference(operand);
    } else if (rare) {
      both(operand);
      out.invokeStatic(ENTRY, Method.getMethod("Object box(Object, long)"));
    } else {
      Label done = out.newLabel();
      reference(operand);
      out.dup();
      constant(Entry.UNBOXED, Object.class);
      out.ifCmp(OBJECT, GeneratorAdapter.NE, done);
      out.pop();
      out.newInstance(INT);
      out.dup();
      number(operand);
      out.invokeConstructor(INT, Method.getMethod("void <init>(long)"));
      out.mark(done);
    }
  }

  void boxedArray(int[] operands, int from) {
    out.push(operands.length - from);
    out.newArray(OBJECT);
    for (int i = from; i < operands.length; i++) {
      out.dup();
      out.push(i - from);
      boxed(operands[i]);
      out.arrayStore(OBJECT);
    }
  }

  /**
   * The operands from a position on, consed onto the last of them if {@code isDotted}, or else as a
   * list.
   */
  void pairs(int[] operands, int from, boolean isDotted) {
    if (from < operands.length - (isDotted ? 1 : 0)) {
      // The verifier lets any object pass for an interface, and a cast to one would be slow.
      out.newInstance(PAIR);
      out.dup();
      boxed(operands[from]);
      pairs(operands, from + 1, isDotted);
      out.invokeConstructor(PAIR, new Method("<init>", Type.VOID_TYPE, new Type[] {VALUE, VALUE}));
    } else if (isDotted) {
      boxed(operands[from]);
    } else {
      constant(Value.Constant.EMPTY, Object.class);
    }
  }

  void jumpUnlessInteger(int operand, Label label) {
    if (operand >= 0 || !(constants[~operand] instanceof Num.Int)) {
      reference(operand);
      out.instanceOf(INT);
      out.ifZCmp(GeneratorAdapter.EQ, label);
    }
  }

  /** Stores a value's two halves, a reference and then a long, from the top of the JVM's stack. */
  void storeBoth(int slot) {
    store(slot, 1);
    store(slot, 0);
  }

  /** Stores an object, which may be a boxed integer. */
  void storeBoxed(int slot) {
    if (rare) {
      out.dup();
      out.invokeStatic(ENTRY, UnitCompiler.UNBOX);
      storeBoth(slot);
      return;
    }
    Label done = out.newLabel();
    out.push(0L);
    storeBoth(slot);
    load(slot, 0);
    out.instanceOf(INT);
    out.ifZCmp(GeneratorAdapter.EQ, done);
    load(slot, 0);
    out.checkCast(INT);
    out.invokeVirtual(INT, Method.getMethod("long value()"));
    store(slot, 1);
    out.mark(done);
  }

  /** Stores an object, or jumps if it is null. {@code scratch} is a local that can hold one. */
  void storeUnlessNull(int scratch, int slot, Label otherwise) {
    out.storeLocal(scratch);
    out.loadLocal(scratch);
    out.ifNull(otherwise);
    out.loadLocal(scratch);
    storeBoxed(slot);
  }

  /** Fills the slots of what the operator, a closure of the procedure, has captured. */
  void capturedSlots(Procedure procedure) {
    int inFields = FlatClosure.inFields(procedure.captured.size());
    for (int i = 0; i < procedure.captured.size(); i++) {
      operatorField(FlatClosure.class, FlatClosure.FIELDS.get(Math.min(i, inFields)), OBJECT);
      if (i >= inFields) {
        out.checkCast(ARRAY);
        out.push(i - inFields);
        out.arrayLoad(OBJECT);
      }
      storeBoxed(procedure.arity + i);
    }
  }

  /** Puts the one argument in a slot, and fills those before it from the operator, a frame. */
  void resumeSlots(int target) {
    both(0);
    storeBoth(target);
    for (int slot = 0; slot < target; slot++) {
      operatorField(Activation.class, "slots", ARRAY);
      out.push(slot);
      out.arrayLoad(OBJECT);
      storeBoxed(slot);
    }
  }

  private void operatorField(Class<?> owner, String name, Type type) {
    out.loadArg(OPERATOR_ARGUMENT);
    out.checkCast(Type.getType(owner));
    out.getField(Type.getType(owner), name, type);
  }

  private void load(int slot, int half) {
    if (slot < arity) {
      out.loadArg(FIRST_PARAMETER + 2 * slot + half);
    } else {
      out.loadLocal(local(slot, half));
    }
  }

  private void store(int slot, int half) {
    if (slot < arity) {
      out.storeArg(FIRST_PARAMETER + 2 * slot + half);
    } else {
      out.storeLocal(local(slot, half));
    }
  }

  private int local(int slot, int half) {
    return locals
        .computeIfAbsent(
            slot, key -> new int[] {out.newLocal(OBJECT), out.newLocal(Type.LONG_TYPE)})[half];
  }
}
