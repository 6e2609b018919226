package lkernel.engine.intrinsic;

import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;
import lkernel.core.primitive.Primitive;
import lkernel.core.store.Store;
import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The common cases of the busiest primitives. Each answers only where it is sure, and leaves
 * everything else, every error too, to the primitive itself.
 */
public sealed interface Intrinsic {

  /** The result, or null. With one argument, that is both {@code a} and {@code b}. */
  @Nullable Object apply(Object a, Object b);

  /** The same for any number of arguments. */
  default @Nullable Object apply(Object[] arguments, Store store) {
    return apply(arguments[0], arguments[arguments.length - 1]);
  }

  /** Whether only the {@code apply} that takes an array has an answer. */
  default boolean needsArray() {
    return false;
  }

  static @Nullable Intrinsic of(Primitive primitive, int arguments) {
    if (!primitive.arity().accepts(arguments)) {
      return null;
    }
    Intrinsic ofStructure = StructIntrinsics.of(primitive.code(), arguments);
    if (ofStructure != null || primitive.has(Primitive.Trait.MADE_BY_PROGRAM)) {
      return ofStructure;
    }
    return switch (arguments) {
      case 0 -> null;
      case 1 -> Intrinsics.UNARY.get(primitive.name());
      case 2 -> Intrinsics.BINARY.get(primitive.name());
      default -> Intrinsics.LONGER.get(primitive.name());
    };
  }

  /**
   * An operation on small integers that gives a small integer. Bytecode does it without boxing.
   *
   * @param safe whether {@code onIntegers} gives the right answer for these operands
   */
  record Arithmetic(
      IntegerTest safe, LongBinaryOperator onIntegers, @Nullable DoubleBinaryOperator onDoubles)
      implements Intrinsic {
    @Override
    public @Nullable Object apply(Object a, Object b) {
      if (a instanceof Num.Int x && b instanceof Num.Int y) {
        return safe.holds(x.value(), y.value())
            ? Num.Int.of(onIntegers.applyAsLong(x.value(), y.value()))
            : null;
      }
      if (onDoubles == null || !isLikeDouble(a) || !isLikeDouble(b)) {
        return null;
      }
      return new Num.Real(onDoubles.applyAsDouble(asDouble(a), asDouble(b)));
    }

    /**
     * Whether the number can be turned into a double first. An exact 0 cannot: (* 0 2.5) is an
     * exact 0.
     */
    private static boolean isLikeDouble(Object number) {
      return number instanceof Num.Real || (number instanceof Num.Int small && small.value() != 0);
    }

    private static double asDouble(Object number) {
      return number instanceof Num.Real real ? real.value() : (double) ((Num.Int) number).value();
    }
  }

  /** A question about small integers. */
  interface IntegerTest {
    boolean holds(long a, long b);
  }

  /** A comparison of small integers, or of doubles if {@code ordersDoubles}. */
  record Comparison(IntegerTest test, boolean ordersDoubles) implements Intrinsic {
    @Override
    public @Nullable Object apply(Object a, Object b) {
      if (a instanceof Num.Int x && b instanceof Num.Int y) {
        return Value.Bool.of(test.holds(x.value(), y.value()));
      }
      if (ordersDoubles
          && a instanceof Num.Real x
          && b instanceof Num.Real y
          && x.value() != y.value()
          && !Double.isNaN(x.value() - y.value())) {
        return Value.Bool.of(test.holds(Double.compare(x.value(), y.value()), 0));
      }
      return null;
    }
  }

  /**
   * One that takes a single value and often gives a small integer, which bytecode does not box.
   *
   * @param count that integer, or {@link #NONE} to leave the answer to {@code otherwise}
   */
  record Counting(ToLongFunction<Object> count, General otherwise) implements Intrinsic {
    public static final int NONE = Integer.MIN_VALUE;

    @Override
    public @Nullable Object apply(Object a, Object same) {
      long number = count.applyAsLong(a);
      return number == NONE ? otherwise.apply(a, same) : Num.Int.of(number);
    }
  }

  /** Anything else, on boxed values. */
  non-sealed interface General extends Intrinsic {}

  /** One that takes a single value of any type, and treats all small integers alike. */
  interface OnReference extends General {}

  /** One that takes more than two arguments, or writes the store. */
  interface Wide extends General {
    @Override
    default boolean needsArray() {
      return true;
    }

    @Override
    default @Nullable Object apply(Object a, Object b) {
      return null;
    }

    @Override
    @Nullable Object apply(Object[] arguments, Store store);
  }

  /** One whose second argument is a position, which bytecode passes without a box. */
  interface Indexed extends General {
    @Override
    default boolean needsArray() {
      return true;
    }

    /** {@code last} is the last argument. */
    @Nullable Object apply(Object whole, long position, Object last, Store store);

    @Override
    default @Nullable Object apply(Object a, Object b) {
      return null;
    }

    @Override
    default @Nullable Object apply(Object[] arguments, Store store) {
      return arguments[1] instanceof Num.Int position
          ? apply(arguments[0], position.value(), arguments[arguments.length - 1], store)
          : null;
    }
  }

  /** Arithmetic on three or more small integers, from the left. */
  record Chain(Arithmetic step) implements Wide {
    @Override
    public @Nullable Object apply(Object[] arguments, Store store) {
      Object result = arguments[0];
      for (int i = 1; i < arguments.length && result != null; i++) {
        result = arguments[i] instanceof Num.Int ? step.apply(result, arguments[i]) : null;
      }
      return result instanceof Num.Int ? result : null;
    }
  }

  /** Makes a pair. */
  record Cons() implements General {
    @Override
    public Value apply(Object a, Object b) {
      return new Pair((Value) a, (Value) b);
    }
  }
}
