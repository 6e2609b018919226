package lkernel.engine.intrinsic;

import static lkernel.engine.intrinsic.Intrinsics.BINARY;
import static lkernel.engine.intrinsic.Intrinsics.UNARY;
import static lkernel.engine.intrinsic.Intrinsics.binary;
import static lkernel.engine.intrinsic.Intrinsics.unary;
import static lkernel.engine.intrinsic.Intrinsics.wide;

import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/** The intrinsics for pairs and lists. */
public final class ListIntrinsics {
  /** A longer list is left to the primitive, which can be interrupted. */
  private static final int LONGEST = 64;

  private ListIntrinsics() {}

  static void add() {
    BINARY.put("cons", new Intrinsic.Cons());
    binary("assoc", (key, list) -> search(key, list, true));
    binary("member", (item, list) -> search(item, list, false));
    BINARY.put("assq", BINARY.get("assoc"));
    BINARY.put("memq", BINARY.get("member"));
    unary("null?", (a, same) -> Value.Bool.of(a == Value.Constant.EMPTY));
    UNARY.put("empty?", UNARY.get("null?"));
    unary("pair?", (a, same) -> Value.Bool.of(a instanceof Pair));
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
    UNARY.put("length", new Intrinsic.Counting(ListIntrinsics::length, (a, same) -> null));
    binary(
        "append",
        (a, b) -> length(a) < 0 || !Pair.passesForList((Value) b) ? null : append(a, (Value) b));
    wide("list", (items, store) -> listFrom(items, 0));
    wide(
        "#%at-most",
        (args, store) ->
            args[2] instanceof Num.Int most
                    && isNoLonger(args[3], most.value())
                    && args[0] instanceof Value.Symbol
                    && args[1] instanceof Num.Int least
                    && least.value() >= 0
                ? Value.Constant.VOID
                : null);
  }

  private static boolean isNoLonger(Object list, long most) {
    int length = length(list);
    return length >= 0 && length <= most;
  }

  /** {@link Intrinsic.Counting#NONE}, which is negative, unless it is a short list. */
  public static int length(Object list) {
    Object rest = list;
    int length = 0;
    for (; length < LONGEST && rest instanceof Pair pair; length++) {
      rest = pair.cdr();
    }
    return rest == Value.Constant.EMPTY ? length : Intrinsic.Counting.NONE;
  }

  /** The list of the values from a position on. */
  public static Value listFrom(Object[] values, int from) {
    Value list = Value.Constant.EMPTY;
    for (int i = values.length - 1; i >= from; i--) {
      list = new Pair((Value) values[i], list);
    }
    return list;
  }

  private static Value append(Object list, Value tail) {
    return list instanceof Pair pair ? new Pair(pair.car(), append(pair.cdr(), tail)) : tail;
  }

  /** The entry with that key, or else the list from that item on. */
  private static @Nullable Value search(Object atom, Object list, boolean byKey) {
    Object rest = list;
    for (int i = 0; i < LONGEST && rest instanceof Pair pair; i++) {
      Value item = byKey ? car(pair.car()) : pair.car();
      Value same = item == null ? null : Intrinsics.sameAtom(atom, item);
      if (same == null) {
        return null;
      }
      if (same == Value.Bool.TRUE) {
        return byKey ? pair.car() : pair;
      }
      rest = pair.cdr();
    }
    return rest == Value.Constant.EMPTY ? Value.Bool.FALSE : null;
  }

  static @Nullable Value car(@Nullable Object value) {
    return value instanceof Pair pair ? pair.car() : null;
  }

  static @Nullable Value cdr(@Nullable Object value) {
    return value instanceof Pair pair ? pair.cdr() : null;
  }

  private static @Nullable Pair asList(Object value) {
    return value instanceof Pair pair && Pair.passesForList(pair) ? pair : null;
  }
}
