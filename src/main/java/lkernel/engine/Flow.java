package lkernel.engine;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Closure;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Span;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.engine.code.Activation;
import lkernel.engine.code.BytecodeRuntime;
import lkernel.engine.code.Code;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Handover;
import lkernel.engine.code.Instruction;
import lkernel.engine.code.Procedure;
import lkernel.engine.code.Setup;
import lkernel.engine.code.Stack;
import lkernel.primitives.CallErrors;
import lkernel.primitives.scheme.Continuations;
import org.jspecify.annotations.Nullable;

/** Passes control from frame to frame: by calls, returns and jumps, and into bytecode and back. */
final class Flow {
  private final Run run;
  private final Budget budget;
  private final BytecodeRuntime runtime;

  /** The running frame; null once the whole evaluation has its result. */
  @Nullable Activation top;

  @Nullable Object result;

  Flow(Run run) {
    this.run = run;
    this.budget = run.budget;
    this.runtime = run.runtime;
  }

  /** The frame to run, once the calls that bytecode has left to the interpreter are made. */
  @Nullable Activation next() {
    Handover handover = runtime.handover;
    while (handover.control != null) {
      Primitive control = handover.control;
      handover.control = null;
      controlQuickly(control, handover.argument, handover.site);
    }
    return top;
  }

  /**
   * The two that bytecode hands over, {@code call/cc} and a jump into no dynamic-wind, need no
   * transfer as a rule.
   */
  private void controlQuickly(Primitive primitive, Object argument, @Nullable Span site) {
    Stack now = new Stack(top, run.setup.variant());
    if (!(primitive.code() instanceof Continuations.Jump jump)) {
      countControl();
      Object[] arguments = {Continuations.procedure(now, budget)};
      enter(run.engine.adopt((FlatClosure) argument, run.setup), arguments, top, site);
    } else if (now.marks().isEmpty()) {
      countControl();
      deliver(argument, ((Stack) jump.target()).top());
    } else {
      control(primitive, new Object[] {argument}, top, site);
    }
  }

  private void countControl() {
    budget.countPrimitives(1);
    // A loop of jumps alone calls no closure, and must still meet the limit.
    budget.call(0);
    budget.poll();
  }

  /** Applies a procedure to values, for the frame that waits. */
  void apply(Object operator, Object[] arguments, @Nullable Activation below, @Nullable Span site) {
    if (operator instanceof Closure closure) {
      enter(run.engine.adopt(closure, run.setup), arguments, below, site);
    } else if (!(operator instanceof Primitive primitive)) {
      throw CallErrors.notProcedure((Value) operator);
    } else if (primitive.has(Primitive.Trait.CONTROLS)) {
      control(primitive, arguments, below, site);
    } else {
      budget.countPrimitives(1);
      Value value = run.setup.apply(primitive, arguments);
      if (primitive.redirects() && value instanceof Pair call) {
        apply(call.car(), Pair.items(call.cdr()).toArray(), below, site);
      } else {
        deliver(value, below);
      }
    }
  }

  private void control(
      Primitive primitive, Object[] arguments, @Nullable Activation below, @Nullable Span site) {
    countControl();
    Stack now = new Stack(below, run.setup.variant());
    transfer(
        primitive.transfer(Setup.values(arguments), now, budget, run.setup.world()), below, site);
  }

  void transfer(Control.Transfer transfer, @Nullable Activation present, @Nullable Span site) {
    Activation below = present;
    if (transfer.to() != null) {
      if (!(transfer.to() instanceof Stack stack) || !stack.fits(run.setup)) {
        throw Control.Continuation.isForeign();
      }
      below = stack.top();
      // If what follows fails, it fails there.
      top = below;
    }
    // As objects, since a cast to an interface is slow.
    List<?> arguments = transfer.arguments();
    if (transfer.operator() == null) {
      deliver(arguments.get(0), below);
    } else {
      apply(transfer.operator(), arguments.toArray(), below, site);
    }
  }

  /** Makes the call that is the caller's current instruction. */
  void enter(FlatClosure closure, Activation caller, Instruction instruction) {
    Activation below = instruction.tail ? caller.below : caller;
    Procedure procedure = closure.procedure;
    int[] operands = instruction.operands;
    if (run.compiles) {
      instruction.noteCallee(procedure);
    }
    if (operands.length - 1 != procedure.arity
        || procedure.variadic
        || run.hasBytecode(procedure)) {
      enter(closure, caller.readAll(operands, 1), below, caller.place());
      return;
    }
    budget.poll();
    Code code = procedure.body(run.setup);
    Object[] slots = code.slotsFor(closure);
    for (int i = 1; i < operands.length; i++) {
      slots[i - 1] = caller.read(operands[i]);
    }
    push(new Activation(code, slots), below, caller.place());
  }

  private void enter(
      FlatClosure closure, Object[] arguments, @Nullable Activation below, @Nullable Span site) {
    Procedure procedure = closure.procedure;
    if (!procedure.accepts(arguments.length)) {
      closure.checkArity(arguments.length);
    }
    budget.poll();
    Object[] parameters = run.setup.parameters(procedure, arguments);
    if (!run.hasBytecode(procedure) || !enterBytecode(closure, parameters, below, site)) {
      Code code = procedure.body(run.setup);
      Object[] slots = code.slotsFor(closure);
      System.arraycopy(parameters, 0, slots, 0, parameters.length);
      push(new Activation(code, slots), below, site);
    }
  }

  private void push(Activation frame, @Nullable Activation below, @Nullable Span site) {
    frame.link(below, site);
    budget.call(frame.depth);
    top = frame;
  }

  /** Tells whether the bytecode took the call on. It may have handed its frames back part-way. */
  private boolean enterBytecode(
      FlatClosure closure, Object[] parameters, @Nullable Activation below, @Nullable Span site) {
    Object value = runtime.call(closure, parameters, Activation.depthAbove(below));
    if (value != null) {
      deliver(value, below);
      return true;
    }
    return takeOver(below, site);
  }

  /** After bytecode has stopped: whether it got anywhere. */
  private boolean takeOver(@Nullable Activation below, @Nullable Span site) {
    boolean started = !runtime.handover.isEmpty();
    if (started) {
      top = runtime.handover.takeFrames(below, site);
    }
    runtime.throwAnyFailure();
    run.compiles = runtime.paysOff();
    return started;
  }

  /**
   * Gives a frame the value that it waits for. A continuation's frames go on in bytecode where they
   * are hot.
   */
  void deliver(Object given, @Nullable Activation receiver) {
    Object value = given;
    Activation waiting = receiver;
    while (waiting != null && waiting.isCaptured() && waiting.waitsInCall()) {
      Code.Stop stop = waiting.code.stop(waiting.pc);
      if (!run.hasBytecode(stop)) {
        break;
      }
      waiting.captureBelow();
      Object returned = runtime.resume(waiting, stop, value);
      if (returned == null) {
        if (takeOver(waiting.below, waiting.site)) {
          return;
        }
        break;
      }
      value = returned;
      waiting = waiting.below;
    }
    interpretWith(value, waiting);
  }

  private void interpretWith(Object value, @Nullable Activation waiting) {
    Activation to = waiting != null && waiting.isCaptured() ? waiting.resumed() : waiting;
    top = to;
    if (to == null) {
      result = value;
      return;
    }
    if (to.awaited != null) {
      to.awaited.remember(value, run.setup.store());
      to.awaited = null;
    }
    to.slots[to.code.instructions[to.pc++].target] = value;
  }
}
