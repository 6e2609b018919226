package lkernel.primitives;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lkernel.core.Box;
import lkernel.core.Closure;
import lkernel.core.Level;
import lkernel.core.Num;
import lkernel.core.Pair;
import lkernel.core.Value;
import lkernel.core.budget.Budget;

/** Truth, equality, and the questions about a value's type. */
final class LogicPrimitives {
  private LogicPrimitives() {}

  static void addTo(PrimitiveTable table) {
    table.add(
        Level.L1,
        "(not v)",
        "#t for #f, and #f for anything else.",
        args -> Value.Bool.of(!args.get(0).isTrue()));
    table.add(
        "(and v …)",
        "#f if any value is, else the last. Every operand is evaluated: guard with if.",
        args -> firstThatIs(false, args));
    table.add(
        "(or v …)",
        "The first value that is not #f. Every operand is evaluated: guard with if.",
        args -> firstThatIs(true, args));
    table.add(
        "(eq? a b)",
        "Whether a and b are the same atom. Pairs and closures are never eq?.",
        args -> Value.Bool.of(isSameAtom(args.get(0), args.get(1))));
    table.add(
        "(equal? a b)",
        "Like eq?, but compares pairs and boxes part by part.",
        args -> Value.Bool.of(isEqual(args.get(0), args.get(1), args.budget())));
    table.addTest("number?", "a number", value -> value instanceof Num);
    table.addTest("boolean?", "#t or #f", value -> value instanceof Value.Bool);
    table.addTest("symbol?", "a symbol", value -> value instanceof Value.Symbol);
    table.addTest("string?", "a string", value -> value instanceof Value.Str);
    table.addTest("procedure?", "a closure or a primitive", Value::isProcedure);
    table.add(
        "(void v …)", "Gives the void value, which prints nothing.", args -> Value.Constant.VOID);
  }

  /** The first value with the given truth, or else the last one. */
  private static Value firstThatIs(boolean truth, Arguments args) {
    Value last = Value.Bool.of(!truth);
    for (Value value : args.values()) {
      if (value.isTrue() == truth) {
        return value;
      }
      last = value;
    }
    return last;
  }

  private static boolean isSameAtom(Value a, Value b) {
    return !(a instanceof Pair || a instanceof Closure) && a.equals(b);
  }

  static boolean isEqual(Value first, Value second, Budget budget) {
    if (!(first instanceof Pair || first instanceof Box)) {
      return isSameAtom(first, second);
    }
    Deque<Value> pending = new ArrayDeque<>(List.of(first, second));
    // Two boxes that are met again lie on a cycle, and are equal if all else is.
    Set<List<Box>> met = new HashSet<>();
    while (!pending.isEmpty()) {
      budget.poll();
      Value a = pending.pop();
      Value b = pending.pop();
      if (a == b && a.isData()) {
        continue;
      }
      if (a instanceof Pair left && b instanceof Pair right) {
        pending.push(right.cdr());
        pending.push(left.cdr());
        pending.push(right.car());
        pending.push(left.car());
      } else if (a instanceof Box left && b instanceof Box right) {
        if (left != right && met.add(List.of(left, right))) {
          pending.push(right.content());
          pending.push(left.content());
        }
      } else if (!isSameAtom(a, b)) {
        return false;
      }
    }
    return true;
  }
}
