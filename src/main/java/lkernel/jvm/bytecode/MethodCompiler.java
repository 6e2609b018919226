package lkernel.jvm.bytecode;

import static java.util.Objects.requireNonNull;
import static lkernel.jvm.bytecode.UnitCompiler.ENTRY;
import static lkernel.jvm.bytecode.UnitCompiler.OBJECT;
import static lkernel.jvm.bytecode.UnitCompiler.RUNTIME;
import static org.objectweb.asm.commons.GeneratorAdapter.ADD;
import static org.objectweb.asm.commons.GeneratorAdapter.EQ;
import static org.objectweb.asm.commons.GeneratorAdapter.LE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Span;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.engine.code.Code;
import lkernel.engine.code.Entry;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Inlined;
import lkernel.engine.code.Instruction;
import lkernel.engine.code.Procedure;
import lkernel.engine.code.Stop;
import lkernel.engine.intrinsic.Intrinsic;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Compiles one procedure to a static method. The global procedures that it tail-calls join it in
 * the method, so that a loop, even one through several of them, is a jump.
 */
final class MethodCompiler {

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
  private final int number;
  private int size;

  /** So many slots were filled before this method began, perhaps under other definitions. */
  private int inherited;

  /**
   * The first instruction of each procedure in this method, past the loading of what it captured.
   */
  private final Map<Procedure, Label> starts = new HashMap<>();

  MethodCompiler(UnitCompiler unit, Emitter emit) {
    this.unit = unit;
    this.emit = emit;
    this.out = emit.out;
    counters = new Counters(emit);
    exits = new Exits(emit, counters);
    result = out.newLocal(OBJECT);
    number = out.newLocal(Type.LONG_TYPE);
  }

  void compile(Procedure procedure) {
    begin();
    counters.spendCall(exits.decline());
    blockFor(procedure);
    end();
  }

  /**
   * The method's operator is a frame that waits at the stop, and its argument is the value that it
   * waits for.
   */
  void compileFrom(Stop stop) {
    begin();
    emit.use(stop.code());
    emit.resumeSlots(stop.instruction().target);
    size = stop.code().instructions.length;
    inherited = stop.instruction().target + 1;
    instructions(stop.code(), stop.pc() + 1);
    inherited = 0;
    end();
  }

  private void begin() {
    out.loadArg(Emitter.ROOM_ARGUMENT);
    out.ifZCmp(LE, exits.decline());
    counters.start();
    out.push((String) null);
    out.storeLocal(exits.site);
  }

  private void end() {
    while (!unwritten.isEmpty()) {
      block(unit.code(unwritten.pop()));
    }
    exits.write();
    out.endMethod();
  }

  private @Nullable Label blockFor(Procedure procedure) {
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

  private void block(Code code) {
    emit.use(code);
    out.mark(blocks.get(code.procedure));
    emit.capturedSlots(code.procedure);
    starts.put(code.procedure, out.mark());
    instructions(code, 0);
  }

  private void instructions(Code code, int from) {
    Label[] labels = new Label[code.instructions.length];
    Arrays.setAll(labels, pc -> out.newLabel());
    for (int pc = from; pc < labels.length; pc++) {
      out.mark(labels[pc]);
      instruction(code.instructions[pc], code.stop(pc), labels);
    }
  }

  private void instruction(Instruction instruction, Stop here, Label[] labels) {
    int[] operands = instruction.operands;
    switch (instruction.op) {
      case MOVE -> {
        emit.both(operands[0]);
        emit.storeBoth(instruction.target);
      }
      case GLOBAL -> global(instruction, here);
      case CLOSE, DELAY, LOCATE, FRAME -> new StoreCompiler(emit, instruction).make();
      case READ, ASSIGN -> access(instruction, here);
      case SHARE, FORCE -> {
        emit.runtime();
        emit.boxed(operands[0]);
        emit.invokeRuntime("Object " + instruction.op.name().toLowerCase(Locale.ROOT) + "(Object)");
        emit.storeUnlessNull(result, instruction.target, exits.stop(here));
      }
      case JUMP_UNLESS_PRIMITIVE -> {
        emit.reference(operands[0]);
        out.instanceOf(Type.getType(Primitive.class));
        out.ifZCmp(EQ, labels[instruction.target]);
      }
      case PRIMITIVE -> primitive(instruction.intrinsic, here, labels[here.pc() + 1]);
      case CALL -> call(instruction, here, labels[here.pc() + 1]);
      case JUMP -> out.goTo(labels[instruction.target]);
      case JUMP_IF_FALSE -> {
        emit.reference(operands[0]);
        emit.constant(Value.Bool.FALSE, Object.class);
        out.ifCmp(OBJECT, EQ, labels[instruction.target]);
      }
      case RETURN -> {
        counters.report();
        emit.runtime();
        emit.number(operands[0]);
        out.putField(RUNTIME, "number", Type.LONG_TYPE);
        emit.reference(operands[0]);
        out.returnValue();
      }
      default ->
          throw new IllegalArgumentException(instruction.op + " is for the interpreter alone");
    }
  }

  private void access(Instruction instruction, Stop here) {
    Exp target = (Exp) instruction.subject;
    boolean assignsImport = instruction.op == Instruction.Op.ASSIGN && unit.isImported(target);
    Variable known = target == null || assignsImport ? null : unit.variable(target);
    if (target != null && known == null) {
      out.goTo(exits.stop(here));
      return;
    }
    new StoreCompiler(emit, instruction).access(known);
    emit.storeUnlessNull(result, instruction.target, exits.stop(here));
  }

  private void global(Instruction instruction, Stop here) {
    if (unit.changes(instruction.subject(Exp.VarRef.class))) {
      access(instruction, here);
      return;
    }
    Value value = unit.global(instruction.subject(Exp.VarRef.class));
    if (value == null) {
      out.goTo(exits.stop(here));
    } else {
      emit.constant(value, Object.class);
      out.push(Entry.unbox(value));
      emit.storeBoth(instruction.target);
    }
  }

  private void primitive(@Nullable Intrinsic intrinsic, Stop here, Label next) {
    counters.countPrimitive();
    PrimitiveCompiler compiler =
        new PrimitiveCompiler(emit, here.instruction(), intrinsic, result, number);
    compiler.quick(
        exits.later(
            here,
            () -> {
              compiler.slow(exits.stop(here), next);
              out.goTo(next);
            }));
  }

  /**
   * A callee that is known, or that the interpreter has seen here, is called directly or jumped to.
   */
  private void call(Instruction instruction, Stop here, Label next) {
    int[] operands = instruction.operands;
    Object operator = operands[0] < 0 ? here.code().constants[~operands[0]] : null;
    if (operands[0] >= inherited
        && instruction.subject instanceof Exp.VarRef name
        && !unit.changes(name)) {
      operator = unit.global(name);
    }
    if (operator instanceof Primitive primitive && primitive.isPlain()) {
      primitive(Intrinsic.of(primitive, operands.length - 1), here, next);
      return;
    }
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
  private void loopIfSameClosure(Stop here) {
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
  private boolean callDirectly(Procedure callee, Instruction instruction, Stop here, Label next) {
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

  private void callUnknown(Stop here) {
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

  private void takeResult(Stop here) {
    Instruction instruction = here.instruction();
    out.storeLocal(result);
    out.loadLocal(result);
    out.ifNull(instruction.tail ? exits.stopAfterTailCall(here) : exits.stop(here));
    out.loadLocal(result);
    emit.runtime();
    out.getField(RUNTIME, "number", Type.LONG_TYPE);
    emit.storeBoth(instruction.target);
  }

  private void jump(Procedure callee, Stop here, Label block) {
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
