package lkernel.primitives;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lkernel.core.Box;
import lkernel.core.Closure;
import lkernel.core.Pair;
import lkernel.core.Primitive;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.terms.Sharing;
import lkernel.terms.analysis.Alpha;

/**
 * The primitives that compare values. At the levels, pairs and closures have no identity; in Scheme
 * they have.
 */
enum Equality {
  OF_THE_LEVELS,
  OF_SCHEME;

  void addTo(PrimitiveTable table) {
    table.add(
        "(eq? a b)",
        this == OF_SCHEME
            ? "Whether a and b are the same atom, pair, box or procedure."
            : "Whether a and b are the same atom. Pairs and closures are never eq?.",
        args -> Value.Bool.of(isSame(args.get(0), args.get(1), args.budget())));
    table.add(
        "(equal? a b)",
        "Like eq?, but compares pairs and boxes part by part.",
        args -> Value.Bool.of(isEqual(args.get(0), args.get(1), args.budget())));
    table.add(
        "(member v list)",
        "The list from the first item that is equal? to v, or #f.",
        args -> ListPrimitives.search(args, item -> isEqual(args.get(0), item, args.budget())));
    table.add(
        "(assoc key pairs)",
        "The first pair whose car is equal? to the key, or #f.",
        args -> ListPrimitives.assoc(args, key -> isEqual(args.get(0), key, args.budget())));
  }

  boolean isSame(Value a, Value b, Budget budget) {
    if (a instanceof Pair x) {
      return this == OF_SCHEME && b instanceof Pair y && x.identity() == y.identity();
    }
    if (a instanceof Closure x) {
      return this == OF_SCHEME && b instanceof Closure y && isSameClosure(x, y, budget);
    }
    return a instanceof Primitive x
        ? b instanceof Primitive y && x.code().equals(y.code())
        : a.equals(b);
  }

  /**
   * Substitution copies closures, so all that it can tell is that they come from one lambda and
   * hold the same values.
   */
  private static boolean isSameClosure(Closure a, Closure b, Budget budget) {
    return a == b
        || (a.heading().equals(b.heading())
            && Alpha.equivalent(
                Sharing.settle(a.lambda(), budget), Sharing.settle(b.lambda(), budget), budget));
  }

  boolean isEqual(Value first, Value second, Budget budget) {
    if (!(first instanceof Pair || first instanceof Box)) {
      return isSame(first, second, budget);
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
      } else if (!isSame(a, b, budget)) {
        return false;
      }
    }
    return true;
  }
}
