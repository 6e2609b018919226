package lkernel.engine.code;

import lkernel.core.error.Failure;
import lkernel.core.primitive.Primitive;
import lkernel.core.store.Store;
import lkernel.core.text.Span;
import lkernel.core.value.Pair;
import lkernel.engine.intrinsic.Intrinsic;
import lkernel.engine.intrinsic.ListIntrinsics;
import lkernel.primitives.scheme.Continuations;
import org.jspecify.annotations.Nullable;

/**
 * What bytecode needs around it. Whenever it cannot go on, be it for an error, a limit, a cold
 * callee or a deep stack, each of its methods saves its slots here and returns null. The
 * interpreter then takes those over as frames of its own, so bytecode has no failure logic and
 * throws nothing.
 */
public final class BytecodeRuntime {
  /** A primitive takes one unit, and far fewer than this are applied between two checks. */
  public static final long FUEL_PER_CALL = 1L << 32;

  private static final int CALLS_BETWEEN_CHECKS = 1 << 14;

  private static final int FEWEST_STOPS_TO_GIVE_UP = 1_000;
  private static final int CALLS_WORTH_A_STOP = 20;

  /**
   * Calls may start while it is positive. One number counts calls and primitives both, since that
   * is quicker.
   */
  public long fuel;

  /** The long that goes with the reference that a method returns. */
  public long number;

  public final Handover handover = new Handover();

  public final Store store;
  private final Setup setup;
  private final int stackDepth;

  private Object[] slots = FlatClosure.NOTHING;
  private long granted;
  private long operandStops;
  private @Nullable Failure failure;

  public BytecodeRuntime(Setup setup, int stackDepth) {
    this.stackDepth = stackDepth;
    this.setup = setup;
    this.store = setup.store();
  }

  /** The value of a call at the given depth, or null if it did not get that far. */
  public @Nullable Object call(FlatClosure closure, Object[] arguments, int depth) {
    grant();
    return outcome(closure.procedure.entry.enter(this, closure, roomAt(depth), arguments));
  }

  /**
   * The same for the rest of a frame, which is given the value that it waits for. The frame stays
   * as it is.
   */
  public @Nullable Object resume(Activation frame, Code.Stop stop, Object value) {
    grant();
    return outcome(stop.entry.call(this, frame, roomAt(frame.depth), value, Entry.unbox(value)));
  }

  private int roomAt(int depth) {
    return (int) Math.min(stackDepth, setup.budget().maxDepth() - depth + 1);
  }

  private @Nullable Object outcome(@Nullable Object value) {
    settle();
    return value == null ? null : Entry.box(value, number);
  }

  private void grant() {
    granted = FUEL_PER_CALL * Math.min(CALLS_BETWEEN_CHECKS, setup.budget().callsLeft());
    fuel = granted;
  }

  private void settle() {
    setup.budget().countCalls((granted - fuel) / FUEL_PER_CALL);
    setup.budget().countPrimitives((granted - fuel) % FUEL_PER_CALL);
    granted = fuel;
  }

  /** Tells whether more calls may start. If not, the interpreter finds out why. */
  public boolean refuel() {
    settle();
    try {
      setup.budget().spend(CALLS_BETWEEN_CHECKS);
    } catch (Failure failure) {
      this.failure = failure;
      return false;
    }
    grant();
    return fuel > 0;
  }

  /** Applies a primitive where the inlined case had no answer. */
  public @Nullable Object apply(Primitive primitive, Object[] arguments) {
    try {
      return setup.apply(primitive, arguments);
    } catch (Failure failure) {
      this.failure = failure;
      return null;
    }
  }

  public Object share(Object operand) {
    return setup.share(operand);
  }

  /** Null if the operand needs a frame of its own, which only the interpreter can give it. */
  public @Nullable Object force(Object held) {
    return setup.own(held) instanceof Delayed delayed ? delayed.quickValue(setup) : held;
  }

  /** False once bytecode has stopped for so many operands that the interpreter alone is quicker. */
  public boolean paysOff() {
    return operandStops < FEWEST_STOPS_TO_GIVE_UP
        || operandStops * CALLS_WORTH_A_STOP < setup.budget().calls();
  }

  /**
   * A call whose arguments are in an array: of a primitive, of a variadic procedure, or with very
   * many.
   */
  public @Nullable Object callWith(Object operator, int room, Object[] arguments) {
    if (operator instanceof FlatClosure closure) {
      Procedure procedure = closure.procedure;
      return procedure.accepts(arguments.length)
          ? procedure.entry.enter(this, closure, room, setup.parameters(procedure, arguments))
          : null;
    }
    if (!(operator instanceof Primitive primitive)) {
      return null;
    }
    if (primitive.has(Primitive.Trait.CONTROLS)) {
      if (cannotFail(primitive, arguments)) {
        handover.control = primitive;
        handover.argument = arguments[0];
        handover.site = null;
      }
      return null;
    }
    return primitive.redirects() ? spread(arguments, room) : applyPassed(primitive, arguments);
  }

  /**
   * If it cannot, no error will ask for the frames that have called it last, so they need not be
   * saved.
   */
  private boolean cannotFail(Primitive primitive, Object[] arguments) {
    if (arguments.length != 1 || fuel <= 2 * FUEL_PER_CALL) {
      return false;
    }
    return primitive.code() instanceof Continuations.Jump jump
        ? jump.target() instanceof Stack stack && stack.fits(setup) && stack.marks().isEmpty()
        : primitive.code() == Continuations.CAPTURE
            && arguments[0] instanceof FlatClosure receiver
            && receiver.procedure.accepts(1);
  }

  /**
   * What {@code apply} does. If the call is declined, the interpreter starts again from {@code
   * apply}.
   */
  private @Nullable Object spread(Object[] given, int room) {
    int direct = given.length - 2;
    int listed = direct < 0 ? -1 : ListIntrinsics.length(given[direct + 1]);
    if (listed < 0 || (given[0] instanceof Primitive primitive && primitive.redirects())) {
      return null;
    }
    Object[] arguments = new Object[direct + listed];
    for (int i = 0; i < direct; i++) {
      arguments[i] = given[i + 1];
    }
    int next = direct;
    for (Object rest = given[direct + 1]; rest instanceof Pair pair; rest = pair.cdr()) {
      arguments[next++] = pair.car();
    }
    Object value = callWith(given[0], room, arguments);
    fuel -= value != null || failure != null || !handover.isEmpty() ? 1 : 0;
    return value;
  }

  private @Nullable Object applyPassed(Primitive primitive, Object[] arguments) {
    fuel--;
    Intrinsic intrinsic = Intrinsic.of(primitive, arguments.length);
    Object quick = intrinsic == null ? null : intrinsic.apply(arguments, store);
    Object value = quick != null ? quick : apply(primitive, arguments);
    number = value == null ? 0 : Entry.unbox(value);
    return value;
  }

  /** Starts the frame of a method that stops. {@code site} is that of a call it made by jumping. */
  public void stopAt(Code.Stop stop, @Nullable Span site, long spent) {
    fuel -= spent;
    Instruction.Op op = stop.instruction().op;
    operandStops += op == Instruction.Op.FORCE || op == Instruction.Op.READ ? 1 : 0;
    slots = handover.add(stop, site);
  }

  public void save(int slot, Object reference, long value) {
    slots[slot] = Entry.box(reference, value);
  }

  /**
   * Asked after a tail call gave null. If the callee saved a frame, it takes the caller's place,
   * and the caller saves none.
   */
  public boolean replacedBy(@Nullable Span site, @Nullable Span earlierSite) {
    handover.placeAt(site != null ? site : earlierSite);
    return !handover.isEmpty();
  }

  public void throwAnyFailure() {
    Failure found = failure;
    failure = null;
    if (found != null) {
      throw found;
    }
  }
}
