package lkernel.engine.code;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Operand;
import lkernel.core.program.Order;
import lkernel.core.store.Store;
import lkernel.core.value.Frame;
import lkernel.core.value.Num;
import lkernel.core.value.Thunk;
import lkernel.core.value.Value;
import lkernel.platform.Platform;
import lkernel.primitives.Builtins;
import org.jspecify.annotations.Nullable;

/** An operand that was passed unevaluated. */
public final class Delayed extends Operand {
  public final Procedure procedure;

  /** Where need order keeps its value; null if it is evaluated at every use. */
  public final @Nullable Thunk thunk;

  public Object[] captured;
  @Nullable Exp readBack;

  public Delayed(Procedure procedure, Object[] captured, @Nullable Thunk thunk) {
    this.procedure = procedure;
    this.captured = captured;
    this.thunk = thunk;
    Platform.CURRENT.allocated(Platform.OBJECT_BYTES);
  }

  /** An operand whose free variables are all global. */
  public static Delayed of(Exp exp, @Nullable Thunk thunk) {
    return new Delayed(new Procedure(exp, 0, List.of(), false), FlatClosure.NOTHING, thunk);
  }

  /** The list of some operands, which is built when it is needed. */
  public static Delayed listOf(Object[] operands, @Nullable Thunk thunk) {
    List<String> names = IntStream.range(0, operands.length).mapToObj(i -> "#" + i).toList();
    return new Delayed(
        new Procedure(
            Builtins.ALL.listOf(names.stream().<Exp>map(Exp.VarRef::new).toList(), false),
            0,
            names,
            true),
        operands,
        thunk);
  }

  /** An operand of another evaluator's. */
  public static Delayed adopted(Operand operand) {
    Map.Entry<Procedure, Object[]> made = Procedure.in(operand.frame(), operand.written(), 0);
    return new Delayed(made.getKey(), made.getValue(), operand.thunk());
  }

  /** Whether it has variables but not their frames. It then counts as made by substitution. */
  public boolean lacksFrames() {
    return !released && keptFrame() == null;
  }

  @Override
  public Exp written() {
    return lacksFrames() ? new Operand.Term(substituted()).written() : procedure.source;
  }

  @Override
  public Frame frame() {
    return requireNonNullElse(keptFrame(), Frame.GLOBAL);
  }

  @Override
  public @Nullable Thunk thunk() {
    return thunk;
  }

  @Override
  public Exp substituted() {
    return Readback.of(this, Budget.unlimited());
  }

  /**
   * Its value, if that is a free variable applied to operands. A thunk can hold only a {@link
   * Value}.
   */
  private @Nullable Neutral neutral;

  public @Nullable Object value() {
    return thunk == null || neutral != null ? neutral : thunk.value();
  }

  /**
   * Its value if it has one, or in need order, if one intrinsic gives it from values that are at
   * hand. That spares most operands a frame.
   */
  public @Nullable Object quickValue(Setup setup) {
    Object known = value();
    Code code =
        known != null || thunk == null || setup.order() != Order.NEED
            ? null
            : procedure.operand(setup);
    Instruction primitive = code == null ? null : code.onlyPrimitive;
    if (code == null || primitive == null) {
      return known;
    }
    Object a = atHand(code.read(primitive.operands[1], captured));
    Object b = atHand(code.read(primitive.operands[primitive.operands.length - 1], captured));
    Object value = a == null || b == null ? null : requireNonNull(primitive.intrinsic).apply(a, b);
    if (value != null) {
      setup.budget().countPrimitives(1);
      remember(value, setup.store());
    }
    return value;
  }

  private static @Nullable Object atHand(Object held) {
    if (held instanceof Delayed delayed) {
      return delayed.value();
    }
    return held instanceof Operand ? null : held;
  }

  /** Whether it has let go of what it captured, and is now just its value. */
  boolean released;

  /**
   * Keeps the operand's value. Data that no undo can take back makes the captured variables
   * useless, and dropping them keeps a loop from holding all its earlier operands. A closure may
   * refer back to this operand, and is then printed with the operand as it was written, so they
   * stay.
   */
  public void remember(Object result, Store store) {
    if (result instanceof Neutral variable) {
      neutral = variable;
      return;
    }
    Value value = (Value) result;
    Thunk location = requireNonNull(thunk);
    if ((value instanceof Num.Int || value.isData()) && store.isNew(location)) {
      captured = FlatClosure.NOTHING;
      released = true;
    }
    store.write(location, value);
  }

  private @Nullable Frame keptFrame() {
    return procedure.frame(captured.length == 0 ? null : captured[captured.length - 1]);
  }
}
