package lkernel.engine.intrinsic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lkernel.core.exp.Closure;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import lkernel.engine.intrinsic.Intrinsic.Arithmetic;
import lkernel.engine.intrinsic.Intrinsic.Comparison;
import lkernel.engine.intrinsic.Intrinsic.IntegerTest;
import org.jspecify.annotations.Nullable;

/** The intrinsics, by the name of their primitive. */
public final class Intrinsics {
  public static final Map<String, Intrinsic> UNARY = new HashMap<>();
  public static final Map<String, Intrinsic> BINARY = new HashMap<>();

  public static final Map<String, Intrinsic> LONGER = new HashMap<>();

  static {
    IntegerTest roomy = (a, b) -> hasRoom(a) && hasRoom(b);
    IntegerTest productFits = (a, b) -> Math.multiplyHigh(a, b) == (a * b) >> (Long.SIZE - 1);
    IntegerTest positiveDivisor = (a, b) -> b > 0;
    IntegerTest always = (a, b) -> true;
    chained("+", new Arithmetic(roomy, Long::sum, Double::sum));
    chained("-", new Arithmetic(roomy, (a, b) -> a - b, (a, b) -> a - b));
    chained("*", new Arithmetic(productFits, (a, b) -> a * b, (a, b) -> a * b));
    BINARY.put(
        "/", new Arithmetic((a, b) -> b > 0 && a % b == 0, (a, b) -> a / b, (a, b) -> a / b));
    BINARY.put("quotient", new Arithmetic(positiveDivisor, (a, b) -> a / b, null));
    BINARY.put("remainder", new Arithmetic(positiveDivisor, (a, b) -> a % b, null));
    BINARY.put("modulo", new Arithmetic(positiveDivisor, Math::floorMod, null));
    chained("min", new Arithmetic(always, Math::min, (a, b) -> a < b || Double.isNaN(a) ? a : b));
    chained("max", new Arithmetic(always, Math::max, (a, b) -> a > b || Double.isNaN(a) ? a : b));
    UNARY.put("-", new Arithmetic(roomy, (a, same) -> -a, (a, same) -> Num.Real.negate(a)));
    UNARY.put("add1", new Arithmetic(roomy, (a, same) -> a + 1, null));
    UNARY.put("sub1", new Arithmetic(roomy, (a, same) -> a - 1, null));
    UNARY.put("sqr", BINARY.get("*"));
    UNARY.put("square", UNARY.get("sqr"));
    UNARY.put("abs", new Arithmetic(roomy, (a, same) -> Math.abs(a), (a, same) -> Math.abs(a)));

    BINARY.put("=", new Comparison((a, b) -> a == b, true));
    BINARY.put("<", new Comparison((a, b) -> a < b, true));
    BINARY.put(">", new Comparison((a, b) -> a > b, true));
    BINARY.put("<=", new Comparison((a, b) -> a <= b, true));
    BINARY.put(">=", new Comparison((a, b) -> a >= b, true));
    UNARY.put("zero?", new Comparison((a, same) -> a == 0, false));
    UNARY.put("even?", new Comparison((a, same) -> (a & 1) == 0, false));
    UNARY.put("odd?", new Comparison((a, same) -> (a & 1) != 0, false));

    binary("and", (a, b) -> a == Value.Bool.FALSE ? a : b);
    binary("or", (a, b) -> a == Value.Bool.FALSE ? b : a);
    binary("eq?", Intrinsics::sameAtom);
    binary("equal?", Intrinsics::sameAtom);
    BINARY.put("eqv?", BINARY.get("eq?"));
    unary("not", (a, same) -> Value.Bool.of(a == Value.Bool.FALSE));
    unary("number?", (a, same) -> Value.Bool.of(isNumber(a)));
    unary("procedure?", (a, same) -> Value.Bool.of(a instanceof Closure || a instanceof Primitive));
    unary("symbol?", (a, same) -> Value.Bool.of(a instanceof Value.Symbol));
    ListIntrinsics.add();
    DataIntrinsics.add();
    StructIntrinsics.add();
  }

  private Intrinsics() {}

  static void unary(String name, Intrinsic.OnReference intrinsic) {
    UNARY.put(name, intrinsic);
  }

  static void wide(String name, Intrinsic.Wide intrinsic) {
    List.of(UNARY, BINARY, LONGER).forEach(table -> table.put(name, intrinsic));
  }

  static void indexed(String name, Intrinsic.Indexed intrinsic) {
    List.of(BINARY, LONGER).forEach(table -> table.put(name, intrinsic));
  }

  /** By its classes, since the JVM is slow to find that a value lacks an interface. */
  private static boolean isNumber(Object a) {
    return a instanceof Num.Int
        || a instanceof Num.Real
        || a instanceof Num.Big
        || a instanceof Num.Ratio;
  }

  static void binary(String name, Intrinsic.General intrinsic) {
    BINARY.put(name, intrinsic);
  }

  private static void chained(String name, Arithmetic arithmetic) {
    BINARY.put(name, arithmetic);
    LONGER.put(name, new Intrinsic.Chain(arithmetic));
  }

  /** Whether it fits in 63 bits, so that no sum or difference of two such can overflow. */
  static boolean hasRoom(long a) {
    return (a ^ (a << 1)) >= 0;
  }

  static @Nullable Value sameAtom(Object a, Object b) {
    if (a instanceof Value.Symbol x) {
      return Value.Bool.of(b instanceof Value.Symbol y && x.equals(y));
    }
    if (a instanceof Num.Int x) {
      return Value.Bool.of(b instanceof Num.Int y && x.value() == y.value());
    }
    return b == Value.Constant.EMPTY ? Value.Bool.of(a == b) : null;
  }
}
