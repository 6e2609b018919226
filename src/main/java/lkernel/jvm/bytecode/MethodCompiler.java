package lkernel.jvm.bytecode;

import static lkernel.jvm.bytecode.UnitCompiler.ENTRY;
import static lkernel.jvm.bytecode.UnitCompiler.OBJECT;
import static lkernel.jvm.bytecode.UnitCompiler.RUNTIME;
import static org.objectweb.asm.commons.GeneratorAdapter.ADD;
import static org.objectweb.asm.commons.GeneratorAdapter.EQ;
import static org.objectweb.asm.commons.GeneratorAdapter.LE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Span;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.engine.code.BytecodeRuntime;
import lkernel.engine.code.Code;
import lkernel.engine.code.Entry;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Inlined;
import lkernel.engine.code.Instruction;
import lkernel.engine.code.Procedure;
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
  private static final Type CLOSURE = Type.getType(FlatClosure.class);
  private static final Type SPAN = Type.getType(Span.class);
  private static final String SPAN_NAME = Span.class.getName();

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

  /** What is seldom run goes after everything else. */
  private final Deque<Runnable> rare = new ArrayDeque<>();

  /** For each height, the code that saves so many slots and returns null. */
  private final List<Label> savers = new ArrayList<>();

  private final Counters counters;
  private final int site;
  private final int result;
  private final int number;
  private int size;

  MethodCompiler(UnitCompiler unit, Emitter emit) {
    this.unit = unit;
    this.emit = emit;
    this.out = emit.out;
    counters = new Counters(emit);
    site = out.newLocal(SPAN);
    result = out.newLocal(OBJECT);
    number = out.newLocal(Type.LONG_TYPE);
  }

  void compile(Procedure procedure) {
    Label decline = out.newLabel();
    out.loadArg(Emitter.ROOM_ARGUMENT);
    out.ifZCmp(LE, decline);
    counters.start();
    counters.spendCall(decline);

    out.push((String) null);
    out.storeLocal(site);
    blockFor(procedure);
    while (!unwritten.isEmpty()) {
      block(unit.code(unwritten.pop()));
    }
    emit.startRareCode();
    while (!rare.isEmpty()) {
      rare.pop().run();
    }

    for (int slot = savers.size() - 1; slot > 0; slot--) {
      out.mark(savers.get(slot));
      emit.runtime();
      out.push(slot - 1);
      emit.both(slot - 1);
      emit.invokeRuntime("void save(int, Object, long)");
    }
    out.mark(saver(0));
    out.mark(decline);
    out.push((String) null);
    out.returnValue();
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
    for (int i = 0; i < code.procedure.captured.size(); i++) {
      out.loadArg(Emitter.OPERATOR_ARGUMENT);
      out.checkCast(CLOSURE);
      if (i < FlatClosure.FIELDS.size()) {
        out.getField(CLOSURE, FlatClosure.FIELDS.get(i), OBJECT);
      } else {
        out.getField(CLOSURE, "others", Type.getType(Object[].class));
        out.push(i - FlatClosure.FIELDS.size());
        out.arrayLoad(OBJECT);
      }
      emit.storeBoxed(code.procedure.arity + i);
    }
    Label[] labels = new Label[code.instructions.length];
    Arrays.setAll(labels, pc -> out.newLabel());
    for (int pc = 0; pc < labels.length; pc++) {
      out.mark(labels[pc]);
      instruction(code.instructions[pc], new BytecodeRuntime.Stop(code, pc), labels);
    }
  }

  private void instruction(Instruction instruction, BytecodeRuntime.Stop here, Label[] labels) {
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
        emit.storeUnlessNull(result, instruction.target, stop(here));
      }
      case JUMP_UNLESS_PRIMITIVE -> {
        emit.reference(operands[0]);
        out.instanceOf(Type.getType(Primitive.class));
        out.ifZCmp(EQ, labels[instruction.target]);
      }
      case PRIMITIVE -> primitive(instruction, here, labels[here.pc() + 1]);
      case CALL -> call(instruction, here, labels[here.pc() + 1]);
      case JUMP -> out.goTo(labels[instruction.target]);
      case JUMP_IF_FALSE -> {
        emit.reference(operands[0]);
        emit.constant(Value.Bool.FALSE, Object.class);
        out.ifCmp(OBJECT, EQ, labels[instruction.target]);
      }
      case RETURN -> {
        counters.reportAll();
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

  private void access(Instruction instruction, BytecodeRuntime.Stop here) {
    Exp target = (Exp) instruction.subject;
    boolean assignsImport = instruction.op == Instruction.Op.ASSIGN && unit.isImported(target);
    Variable known = target == null || assignsImport ? null : unit.variable(target);
    if (target != null && known == null) {
      out.goTo(stop(here));
      return;
    }
    new StoreCompiler(emit, instruction).access(known);
    emit.storeUnlessNull(result, instruction.target, stop(here));
  }

  private void global(Instruction instruction, BytecodeRuntime.Stop here) {
    if (unit.changes(instruction.subject(Exp.VarRef.class))) {
      access(instruction, here);
      return;
    }
    Value value = unit.global(instruction.subject(Exp.VarRef.class));
    if (value == null) {
      out.goTo(stop(here));
    } else {
      emit.constant(value, Object.class);
      out.push(Entry.unbox(value));
      emit.storeBoth(instruction.target);
    }
  }

  private void primitive(Instruction instruction, BytecodeRuntime.Stop here, Label next) {
    counters.countPrimitive();
    Label slow = out.newLabel();
    new PrimitiveCompiler(emit, instruction, result, number).quick(slow);
    later(
        here,
        slow,
        () -> {
          new PrimitiveCompiler(emit, instruction, result, number).slow(stop(here), next);
          out.goTo(next);
        });
  }

  /**
   * A callee that is known, or that the interpreter has seen here, is called directly or jumped to.
   */
  private void call(Instruction instruction, BytecodeRuntime.Stop here, Label next) {
    int[] operands = instruction.operands;
    Object operator = operands[0] < 0 ? here.code().constants[~operands[0]] : null;
    if (operator == null && instruction.subject instanceof Exp.VarRef name && !unit.changes(name)) {
      operator = unit.global(name);
    }
    if (operator instanceof FlatClosure closure
        && callDirectly(closure.procedure, instruction, here, next)) {
      return;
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
    if (operands.length - 1 > Entry.MOST_ARGUMENTS) {
      out.goTo(stop(here));
    } else {
      invoke(instruction, null, here);
    }
  }

  /** False if this unit has no room for the callee. Then nothing has been written. */
  private boolean callDirectly(
      Procedure callee, Instruction instruction, BytecodeRuntime.Stop here, Label next) {
    if (callee.arity != instruction.operands.length - 1) {
      return false;
    }
    Label block = instruction.tail ? blockFor(callee) : null;
    Method direct = block == null ? unit.methodFor(callee) : null;
    if (block != null) {
      jump(instruction, here, block);
    } else if (direct != null) {
      invoke(instruction, direct, here);
      out.goTo(next);
    }
    return block != null || direct != null;
  }

  private void invoke(Instruction instruction, @Nullable Method direct, BytecodeRuntime.Stop here) {
    int[] operands = instruction.operands;
    counters.reportCalls();
    if (direct == null) {
      emit.reference(operands[0]);
      out.invokeStatic(ENTRY, new Method("of", ENTRY, new Type[] {OBJECT}));
    }
    emit.runtime();
    emit.reference(operands[0]);
    out.loadArg(Emitter.ROOM_ARGUMENT);
    out.push(instruction.tail ? -ROOM_PER_TAIL_CALL : -1);
    out.math(ADD, Type.INT_TYPE);
    for (int i = 1; i < operands.length; i++) {
      emit.both(operands[i]);
    }
    if (direct == null) {
      out.invokeVirtual(ENTRY, UnitCompiler.signature("call", operands.length - 1));
    } else {
      out.invokeStatic(UnitCompiler.SELF, direct);
    }
    out.storeLocal(result);
    out.loadLocal(result);
    out.ifNull(instruction.tail ? stopAfterTailCall(instruction, here) : stop(here));
    out.loadLocal(result);
    emit.runtime();
    out.getField(RUNTIME, "number", Type.LONG_TYPE);
    emit.storeBoth(instruction.target);
  }

  private void jump(Instruction call, BytecodeRuntime.Stop here, Label block) {
    counters.spendCall(stop(here));
    if (call.span != null) {
      emit.constant(call.span, Span.class);
      out.storeLocal(site);
    }
    emit.reference(call.operands[0]);
    out.storeArg(Emitter.OPERATOR_ARGUMENT);
    for (int i = 1; i < call.operands.length; i++) {
      emit.both(call.operands[i]);
    }
    for (int slot = call.operands.length - 2; slot >= 0; slot--) {
      emit.storeBoth(slot);
    }
    out.goTo(block);
  }

  /** The way to hand this method's frame to the interpreter, at the given instruction. */
  private Label stop(BytecodeRuntime.Stop here) {
    Label label = out.newLabel();
    later(
        here,
        label,
        () -> {
          emit.runtime();
          emit.constant(here, BytecodeRuntime.Stop.class);
          out.loadLocal(site);
          counters.load();
          emit.invokeRuntime(
              "void stopAt("
                  + BytecodeRuntime.Stop.class.getName()
                  + ", "
                  + SPAN_NAME
                  + ", int, long)");
          out.goTo(saver(here.code().instructions[here.pc()].height));
        });
    return label;
  }

  private Label stopAfterTailCall(Instruction call, BytecodeRuntime.Stop here) {
    Label label = out.newLabel();
    later(
        here,
        label,
        () -> {
          emit.runtime();
          emit.constant(call.span, Span.class);
          out.loadLocal(site);
          emit.invokeRuntime("boolean replacedBy(" + SPAN_NAME + ", " + SPAN_NAME + ")");
          out.ifZCmp(EQ, stop(here));
          counters.reportAll();
          out.goTo(saver(0));
        });
    return label;
  }

  private void later(BytecodeRuntime.Stop here, Label label, Runnable write) {
    rare.add(
        () -> {
          emit.use(here.code());
          out.mark(label);
          write.run();
        });
  }

  private Label saver(int height) {
    while (savers.size() <= height) {
      savers.add(out.newLabel());
    }
    return savers.get(height);
  }
}
