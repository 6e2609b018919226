package lkernel.jvm.bytecode;

import static lkernel.jvm.bytecode.UnitCompiler.OBJECT;
import static lkernel.jvm.bytecode.UnitCompiler.RUNTIME;
import static org.objectweb.asm.commons.GeneratorAdapter.EQ;
import static org.objectweb.asm.commons.GeneratorAdapter.LE;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.engine.code.Code;
import lkernel.engine.code.Entry;
import lkernel.engine.code.Instruction;
import lkernel.engine.code.Procedure;
import lkernel.engine.intrinsic.Intrinsic;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/**
 * Compiles one procedure to a static method. The global procedures that it tail-calls join it in
 * the method, so that a loop, even one through several of them, is a jump.
 */
final class MethodCompiler {

  private final UnitCompiler unit;
  private final Emitter emit;
  private final GeneratorAdapter out;
  private final Counters counters;
  private final Exits exits;
  private final int result;
  private final int number;
  private final CallCompiler calls;

  /** So many slots were filled before this method began, perhaps under other definitions. */
  private int inherited;

  MethodCompiler(UnitCompiler unit, Emitter emit) {
    this.unit = unit;
    this.emit = emit;
    this.out = emit.out;
    counters = new Counters(emit);
    exits = new Exits(emit, counters);
    result = out.newLocal(OBJECT);
    number = out.newLocal(Type.LONG_TYPE);
    calls = new CallCompiler(unit, emit, counters, exits, result);
  }

  void compile(Procedure procedure) {
    begin();
    counters.spendCall(exits.decline());
    calls.blockFor(procedure);
    end();
  }

  /**
   * The method's operator is a frame that waits at the stop, and its argument is the value that it
   * waits for.
   */
  void compileFrom(Code.Stop stop) {
    begin();
    emit.use(stop.code());
    emit.resumeSlots(stop.instruction().target);
    calls.reserve(stop.code());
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
    for (Code code = calls.startNextBlock(); code != null; code = calls.startNextBlock()) {
      instructions(code, 0);
    }
    exits.write();
    out.endMethod();
  }

  private void instructions(Code code, int from) {
    Label[] labels = new Label[code.instructions.length];
    Arrays.setAll(labels, pc -> out.newLabel());
    for (int pc = from; pc < labels.length; pc++) {
      out.mark(labels[pc]);
      instruction(code.instructions[pc], code.stop(pc), labels);
    }
  }

  private void instruction(Instruction instruction, Code.Stop here, Label[] labels) {
    int[] operands = instruction.operands;
    switch (instruction.op) {
      case MOVE -> {
        emit.both(operands[0]);
        emit.storeBoth(instruction.target);
      }
      case GLOBAL -> global(instruction, here);
      case CLOSE, DELAY, LOCATE, FRAME -> new StoreCompiler(emit, instruction).make();
      case READ -> {
        if (mayReadItself(here)) {
          new StoreCompiler(emit, instruction).readIfRunning(labels[here.pc() + 1]);
        }
        access(instruction, here);
      }
      case ASSIGN -> access(instruction, here);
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

  private void access(Instruction instruction, Code.Stop here) {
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

  private static boolean mayReadItself(Code.Stop here) {
    return Stream.of(here.code().instructions)
        .anyMatch(
            call ->
                call.callees.contains(here.code().procedure)
                    && call.operands[0] == here.instruction().target);
  }

  private void global(Instruction instruction, Code.Stop here) {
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

  private void primitive(@Nullable Intrinsic intrinsic, Code.Stop here, Label next) {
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

  private void call(Instruction instruction, Code.Stop here, Label next) {
    int[] operands = instruction.operands;
    Object operator = operands[0] < 0 ? here.code().constants[~operands[0]] : null;
    if (operands[0] >= inherited
        && instruction.subject instanceof Exp.VarRef name
        && !unit.changes(name)) {
      operator = unit.global(name);
    }
    if (operator instanceof Primitive primitive && primitive.isPlain()) {
      primitive(Intrinsic.of(primitive, operands.length - 1), here, next);
    } else {
      calls.call(operator, here, next);
    }
  }
}
