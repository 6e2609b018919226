package lkernel.jvm.bytecode;

import static java.util.Objects.requireNonNull;
import static lkernel.jvm.bytecode.UnitCompiler.ENTRY;
import static lkernel.jvm.bytecode.UnitCompiler.OBJECT;
import static lkernel.jvm.bytecode.UnitCompiler.RUNTIME;
import static org.objectweb.asm.commons.GeneratorAdapter.ADD;
import static org.objectweb.asm.commons.GeneratorAdapter.EQ;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lkernel.core.text.Span;
import lkernel.engine.code.Code;
import lkernel.engine.code.Entry;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Instruction;
import lkernel.engine.code.Procedure;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Compiles the calls in one method. A procedure that is called last joins the method, and the call
 * is a jump.
 */
final class CallCompiler {
  /**
   * Any other tail call nests on the stack like a plain call, until the room is used up and they
   * all unwind. Charging it more makes that come while the stack is still in the processor's cache.
   */
  private static final int ROOM_PER_TAIL_CALL = 64;

  private final UnitCompiler unit;
  private final Emitter emit;
  private final GeneratorAdapter out;
  private final Map<Procedure, Label> blocks = new HashMap<>();
  private final Deque<Procedure> unwritten = new ArrayDeque<>();
  private final Counters counters;
  private final Exits exits;
  private final int result;
  private int size;

  /**
   * The first instruction of each procedure in this method, past the loading of what it captured.
   */
  private final Map<Procedure, Label> starts = new HashMap<>();

  /** {@code result} is a local that can hold a reference. */
  CallCompiler(UnitCompiler unit, Emitter emit, Counters counters, Exits exits, int result) {
    this.unit = unit;
    this.emit = emit;
    this.out = emit.out;
    this.counters = counters;
    this.exits = exits;
    this.result = result;
  }

  /** Where the procedure starts in this method; null if there is no room for it. */
  @Nullable Label blockFor(Procedure procedure) {
    int grown = size + unit.code(procedure).instructions.length;
    if (!blocks.containsKey(procedure)
        && grown <= UnitCompiler.MOST_INSTRUCTIONS
        && unit.isCompilable(procedure)) {
      size = grown;
      blocks.put(procedure, out.newLabel());
      unwritten.add(procedure);
    }
    return blocks.get(procedure);
  }

  /** Counts code that is in the method without being a block. */
  void reserve(Code code) {
    size += code.instructions.length;
  }

  /** Begins the next procedure that has joined, and gives its code; null if all are written. */
  @Nullable Code startNextBlock() {
    if (unwritten.isEmpty()) {
      return null;
    }
    Code code = unit.code(unwritten.pop());
    emit.use(code);
    out.mark(blocks.get(code.procedure));
    emit.capturedSlots(code.procedure);
    starts.put(code.procedure, out.mark());
    return code;
  }

  /**
   * A callee that is known, or that the interpreter has seen here, is called directly or jumped to.
   */
  void call(@Nullable Object operator, Code.Stop here, Label next) {
    Instruction instruction = here.instruction();
    int[] operands = instruction.operands;
    if (operator instanceof FlatClosure closure
        && callDirectly(closure.procedure, instruction, here, next)) {
      return;
    }
    if (operator == null) {
      loopIfSameClosure(here);
    }
    for (Procedure likely : operator == null ? instruction.callees : List.<Procedure>of()) {
      Label otherwise = out.newLabel();
      emit.reference(operands[0]);
      emit.constant(likely, Procedure.class);
      out.invokeStatic(
          Type.getType(Inlined.class),
          Method.getMethod("boolean runs(Object, " + Procedure.class.getName() + ")"));
      out.ifZCmp(EQ, otherwise);
      callDirectly(likely, instruction, here, next);
      out.mark(otherwise);
    }
    callUnknown(here);
  }

  /**
   * A closure that calls itself last, as a named let does, still has what it captured in its slots.
   */
  private void loopIfSameClosure(Code.Stop here) {
    Instruction call = here.instruction();
    Procedure self = here.code().procedure;
    if (starts.containsKey(self)
        && call.tail
        && call.callees.contains(self)
        && self.accepts(call.operands.length - 1)) {
      Label otherwise = out.newLabel();
      emit.reference(call.operands[0]);
      out.loadArg(Emitter.OPERATOR_ARGUMENT);
      out.ifCmp(OBJECT, GeneratorAdapter.NE, otherwise);
      jump(self, here, requireNonNull(starts.get(self)));
      out.mark(otherwise);
    }
  }

  /** False if this unit has no room for the callee. Then nothing has been written. */
  private boolean callDirectly(
      Procedure callee, Instruction instruction, Code.Stop here, Label next) {
    if (!callee.accepts(instruction.operands.length - 1)) {
      return false;
    }
    Label block = instruction.tail ? blockFor(callee) : null;
    Method direct = block == null ? unit.methodFor(callee) : null;
    if (block != null) {
      jump(callee, here, block);
    } else if (direct != null) {
      counters.report();
      operatorAndRoom(instruction);
      arguments(instruction.operands, callee);
      out.invokeStatic(UnitCompiler.SELF, direct);
      takeResult(here);
      out.goTo(next);
    }
    return block != null || direct != null;
  }

  private void callUnknown(Code.Stop here) {
    int[] operands = here.instruction().operands;
    counters.report();
    if (operands.length - 1 > Entry.MOST_ARGUMENTS) {
      operatorAndRoom(here.instruction());
      emit.boxedArray(operands, 1);
      emit.invokeRuntime("Object callWith(Object, int, Object[])");
    } else {
      emit.reference(operands[0]);
      out.invokeStatic(ENTRY, new Method("of", ENTRY, new Type[] {OBJECT}));
      operatorAndRoom(here.instruction());
      IntStream.of(operands).skip(1).forEach(emit::both);
      out.invokeVirtual(ENTRY, UnitCompiler.signature("call", operands.length - 1));
    }
    takeResult(here);
  }

  private void operatorAndRoom(Instruction call) {
    emit.runtime();
    emit.reference(call.operands[0]);
    out.loadArg(Emitter.ROOM_ARGUMENT);
    out.push(call.tail ? -ROOM_PER_TAIL_CALL : -1);
    out.math(ADD, Type.INT_TYPE);
  }

  /** A value for each of the callee's parameters. */
  private void arguments(int[] operands, Procedure callee) {
    IntStream.of(operands).skip(1).limit(callee.required()).forEach(emit::both);
    if (callee.variadic) {
      emit.pairs(operands, 1 + callee.required(), false);
      out.push(0L);
    }
  }

  private void takeResult(Code.Stop here) {
    Instruction instruction = here.instruction();
    out.storeLocal(result);
    out.loadLocal(result);
    out.ifNull(instruction.tail ? exits.stopAfterTailCall(here) : exits.stop(here));
    out.loadLocal(result);
    emit.runtime();
    out.getField(RUNTIME, "number", Type.LONG_TYPE);
    emit.storeBoth(instruction.target);
  }

  private void jump(Procedure callee, Code.Stop here, Label block) {
    Instruction call = here.instruction();
    counters.spendCall(exits.stop(here));
    if (call.span != null) {
      emit.constant(call.span, Span.class);
      out.storeLocal(exits.site);
    }
    emit.reference(call.operands[0]);
    out.storeArg(Emitter.OPERATOR_ARGUMENT);
    arguments(call.operands, callee);
    for (int slot = callee.arity - 1; slot >= 0; slot--) {
      emit.storeBoth(slot);
    }
    out.goTo(block);
  }
}
