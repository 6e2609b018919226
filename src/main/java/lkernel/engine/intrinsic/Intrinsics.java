package lkernel.engine.intrinsic;

import java.util.HashMap;
import java.util.Map;
import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.engine.intrinsic.Intrinsic.Arithmetic;
import lkernel.engine.intrinsic.Intrinsic.Comparison;
import lkernel.engine.intrinsic.Intrinsic.IntegerTest;
import org.jspecify.annotations.Nullable;

/** The intrinsics, by the name of their primitive. */
public final class Intrinsics {
  public static final Map<String, Intrinsic> UNARY = new HashMap<>();
  public static final Map<String, Intrinsic> BINARY = new HashMap<>();

  static final Map<String, Intrinsic> LONGER = new HashMap<>();

  /** A longer search is left to the primitive, which can be interrupted. */
  private static final int MOST_SEARCHED = 64;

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
    BINARY.put(
        "min", new Arithmetic(always, Math::min, (a, b) -> a < b || Double.isNaN(a) ? a : b));
    BINARY.put(
        "max", new Arithmetic(always, Math::max, (a, b) -> a > b || Double.isNaN(a) ? a : b));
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

    BINARY.put("cons", new Intrinsic.Cons());
    binary("and", (a, b) -> (Value) (a == Value.Bool.FALSE ? a : b));
    binary("or", (a, b) -> (Value) (a == Value.Bool.FALSE ? b : a));
    binary("eq?", Intrinsics::sameAtom);
    binary("equal?", Intrinsics::sameAtom);
    binary("assoc", (key, list) -> search(key, list, true));
    binary("member", (item, list) -> search(item, list, false));
    BINARY.put("assq", BINARY.get("assoc"));
    BINARY.put("memq", BINARY.get("member"));
    unary("not", (a, same) -> Value.Bool.of(a == Value.Bool.FALSE));
    unary("null?", (a, same) -> Value.Bool.of(a == Value.Constant.EMPTY));
    UNARY.put("empty?", UNARY.get("null?"));
    unary("pair?", (a, same) -> Value.Bool.of(a instanceof Pair));
    unary("number?", (a, same) -> Value.Bool.of(a instanceof Num));
    unary("symbol?", (a, same) -> Value.Bool.of(a instanceof Value.Symbol));
    unary("car", (a, same) -> car(a));
    unary("cdr", (a, same) -> cdr(a));
    unary("caar", (a, same) -> car(car(a)));
    unary("cadr", (a, same) -> car(cdr(a)));
    unary("cdar", (a, same) -> cdr(car(a)));
    unary("cddr", (a, same) -> cdr(cdr(a)));
    unary("caddr", (a, same) -> car(cdr(cdr(a))));
    unary("first", (a, same) -> car(asList(a)));
    unary("second", (a, same) -> car(cdr(asList(a))));
    unary("third", (a, same) -> car(cdr(cdr(asList(a)))));
    unary("rest", (a, same) -> cdr(asList(a)));
  }

  private Intrinsics() {}

  private static void unary(String name, Intrinsic.OnReference intrinsic) {
    UNARY.put(name, intrinsic);
  }

  private static void binary(String name, Intrinsic.General intrinsic) {
    BINARY.put(name, intrinsic);
  }

  private static void chained(String name, Arithmetic arithmetic) {
    BINARY.put(name, arithmetic);
    LONGER.put(name, new Intrinsic.Chain(arithmetic));
  }

  /** Whether it fits in 63 bits, so that no sum or difference of two such can overflow. */
  private static boolean hasRoom(long a) {
    return (a ^ (a << 1)) >= 0;
  }

  private static @Nullable Value sameAtom(Object a, Object b) {
    if (a instanceof Value.Symbol x) {
      return Value.Bool.of(b instanceof Value.Symbol y && x.equals(y));
    }
    if (a instanceof Num.Int x) {
      return Value.Bool.of(b instanceof Num.Int y && x.value() == y.value());
    }
    return b == Value.Constant.EMPTY ? Value.Bool.of(a == b) : null;
  }

  /** The entry with that key, or else the list from that item on. */
  private static @Nullable Value search(Object atom, Object list, boolean byKey) {
    Object rest = list;
    for (int i = 0; i < MOST_SEARCHED && rest instanceof Pair pair; i++) {
      Value item = byKey ? car(pair.car()) : pair.car();
      Value same = item == null ? null : sameAtom(atom, item);
      if (same != Value.Bool.FALSE) {
        return same == null ? null : byKey ? pair.car() : pair;
      }
      rest = pair.cdr();
    }
    return rest == Value.Constant.EMPTY ? Value.Bool.FALSE : null;
  }

  private static @Nullable Value car(@Nullable Object value) {
    return value instanceof Pair pair ? pair.car() : null;
  }

  private static @Nullable Value cdr(@Nullable Object value) {
    return value instanceof Pair pair ? pair.cdr() : null;
  }

  private static @Nullable Pair asList(Object value) {
    return value instanceof Pair pair && Pair.passesForList(pair) ? pair : null;
  }
}
