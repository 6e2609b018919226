package lkernel.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.exp.Closure;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Order;
import lkernel.core.store.Location;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.engine.code.Activation;
import lkernel.engine.code.Code;
import lkernel.engine.code.Delayed;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Instruction;
import lkernel.engine.code.Neutral;
import lkernel.engine.code.Procedure;
import lkernel.engine.code.Readback;
import lkernel.engine.code.Stack;
import lkernel.engine.intrinsic.Intrinsic;
import lkernel.primitives.CallErrors;
import lkernel.primitives.scheme.Exceptions;
import org.jspecify.annotations.Nullable;

/** Runs code in any order. Its frames are on the heap, and a tail call replaces one. */
final class Interpreter {
  private final Run run;
  private final Budget budget;

  private final Flow flow;

  Interpreter(Run run) {
    this.run = run;
    this.budget = run.budget;
    this.flow = new Flow(run);
  }

  /** Evaluates what a slot holds. */
  Object force(Object held) {
    if (!(held instanceof Delayed delayed)) {
      return held;
    }
    Object value =
        delayed.value() != null ? delayed.value() : runFrom(operandFrame(delayed, null, null));
    remember(delayed, requireNonNull(value));
    return value;
  }

  /** Evaluates a closure's body with its one parameter left open, which is no call. */
  Object open(FlatClosure closure, Neutral variable) {
    Code code = closure.procedure.body(run.setup);
    Object[] slots = code.slotsFor(closure);
    slots[0] = variable;
    return runFrom(new Activation(code, slots));
  }

  private Object runFrom(Activation first) {
    flow.top = first;
    for (Control.Transfer handling = runOn(null); handling != null; ) {
      handling = runOn(handling);
    }
    return requireNonNull(flow.result);
  }

  /** Runs to the end, or to a failure that the program handles: it then gives what comes next. */
  private Control.@Nullable Transfer runOn(Control.@Nullable Transfer handling) {
    try {
      if (handling != null) {
        flow.transfer(handling, flow.top, flow.top == null ? null : flow.top.place());
      }
      for (Activation frame = flow.next(); frame != null; frame = flow.next()) {
        execute(frame);
      }
      return null;
    } catch (Failure failure) {
      Failure placed = flow.top == null ? failure : Backtrace.of(failure, flow.top);
      return Exceptions.handle(
          placed, new Stack(flow.top, run.setup.variant()), run.setup.world(), budget);
    }
  }

  /** Runs the frame's instructions until control passes to another frame. */
  private void execute(Activation frame) {
    Code code = frame.code;
    Object[] slots = frame.slots;
    Instruction[] instructions = code.instructions;
    while (true) {
      Instruction next = instructions[frame.pc];
      int[] operands = next.operands;
      switch (next.op) {
        case MOVE -> slots[next.target] = code.read(operands[0], slots);
        case GLOBAL -> slots[next.target] = run.global(next);
        case CLOSE ->
            slots[next.target] =
                new FlatClosure(next.subject(Procedure.class), frame.readAll(operands, 0));
        case DELAY ->
            slots[next.target] =
                new Delayed(next.subject(Procedure.class), frame.readAll(operands, 0), null);
        case SUBSTITUTE ->
            slots[next.target] =
                Readback.value(next.subject(Procedure.class), frame.readAll(operands, 0), budget);
        case SHARE -> slots[next.target] = run.setup.share(code.read(operands[0], slots));
        case PRIMITIVE -> slots[next.target] = primitive(frame, next, next.intrinsic);
        case REQUIRE -> require(code.read(operands[0], slots), next.subject(Class.class));
        case JUMP -> frame.pc = next.target - 1;
        case JUMP_IF_FALSE ->
            frame.pc =
                code.read(operands[0], slots) == Value.Bool.FALSE ? next.target - 1 : frame.pc;
        case JUMP_UNLESS_PRIMITIVE ->
            frame.pc =
                code.read(operands[0], slots) instanceof Primitive ? frame.pc : next.target - 1;
        case LOCATE, ASSIGN, FRAME ->
            slots[next.target] = run.setup.perform(next, frame.readAll(operands, 0));
        case FORCE, READ -> {
          if (!forceInPlace(frame, next)) {
            return;
          }
        }
        case CALL -> {
          call(frame, next);
          return;
        }
        case RETURN -> {
          flow.deliver(code.read(operands[0], slots), frame.below);
          return;
        }
      }
      frame.pc++;
    }
  }

  private static void require(Object held, Class<?> type) {
    boolean applicable =
        type == Closure.class && (held instanceof Neutral || held instanceof Primitive);
    if (!applicable && !type.isInstance(held)) {
      throw new Stuck();
    }
  }

  private Object primitive(
      Activation frame, Instruction instruction, @Nullable Intrinsic intrinsic) {
    int[] operands = instruction.operands;
    budget.countPrimitives(1);
    Primitive primitive = (Primitive) frame.read(operands[0]);
    if (intrinsic == null || intrinsic.needsArray()) {
      return run.setup.apply(primitive, intrinsic, frame.readAll(operands, 1));
    }
    Object quick =
        intrinsic.apply(frame.read(operands[1]), frame.read(operands[operands.length - 1]));
    return quick != null ? quick : run.setup.apply(primitive, frame.readAll(operands, 1));
  }

  /** Tells whether the value was at hand; if not, a frame has been started for it. */
  private boolean forceInPlace(Activation frame, Instruction instruction) {
    Object slot = frame.read(instruction.operands[0]);
    Object held = run.setup.own(instruction.op == Instruction.Op.READ ? contentOf(slot) : slot);
    Object value = held instanceof Delayed delayed ? delayed.quickValue(run.setup) : held;
    if (value != null) {
      frame.slots[instruction.target] = value;
      return true;
    }
    Delayed delayed = (Delayed) held;
    boolean remembers = delayed.thunk != null && run.order == Order.NEED;
    frame.awaited = remembers ? delayed : null;
    flow.top =
        operandFrame(delayed, instruction.tail && !remembers ? frame.below : frame, frame.call);
    return false;
  }

  /**
   * It spares the usual case a cast to {@link Held}, which is slow beside those to {@link Value}.
   */
  private static Object contentOf(Object variable) {
    Object content = ((Location<?>) variable).value();
    return content != null ? content : ((Variable) variable).read();
  }

  private Activation operandFrame(
      Delayed delayed, @Nullable Activation below, @Nullable Activation call) {
    budget.poll();
    Code code = delayed.procedure.operand(run.setup);
    Activation frame = new Activation(code, Arrays.copyOf(delayed.captured, code.slots));
    frame.below = below;
    frame.call = call;
    return frame;
  }

  private void remember(Delayed delayed, Object value) {
    if (delayed.thunk != null && run.order == Order.NEED) {
      delayed.remember(value, run.setup.store());
    }
  }

  private void call(Activation frame, Instruction instruction) {
    Object operator = frame.read(instruction.operands[0]);
    if (operator instanceof Closure closure) {
      flow.enter(run.engine.adopt(closure, run.setup), frame, instruction);
    } else if (operator instanceof Primitive primitive && !primitive.isPlain()) {
      flow.apply(
          primitive,
          frame.readAll(instruction.operands, 1),
          instruction.tail ? frame.below : frame,
          frame.place());
    } else if (operator instanceof Primitive primitive) {
      flow.deliver(
          primitive(frame, instruction, Intrinsic.of(primitive, instruction.operands.length - 1)),
          frame);
    } else if (operator instanceof Neutral neutral) {
      flow.deliver(new Neutral(neutral, frame.read(instruction.operands[1])), frame);
    } else {
      throw CallErrors.notProcedure((Value) operator);
    }
  }
}
