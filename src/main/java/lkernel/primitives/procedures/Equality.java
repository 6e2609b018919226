package lkernel.primitives.procedures;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Closure;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Compound;
import lkernel.core.value.Value;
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
    table.declare(Primitive.Trait.READS_STORE, "equal?", "member", "assoc");
  }

  boolean isSame(Value a, Value b, Budget budget) {
    if (this == OF_THE_LEVELS && (a instanceof Compound.Immutable || a instanceof Closure)) {
      return false;
    }
    return a.isSame(b)
        || (a instanceof Closure x && b instanceof Closure y && isCopy(x, y, budget));
  }

  /**
   * Substitution copies closures, so all that it can tell is that they come from one lambda and
   * hold the same values.
   */
  private static boolean isCopy(Closure a, Closure b, Budget budget) {
    return a.heading().equals(b.heading())
        && Alpha.equivalent(
            Sharing.settle(a.lambda(), budget), Sharing.settle(b.lambda(), budget), budget);
  }

  boolean isEqual(Value first, Value second, Budget budget) {
    if (!(first instanceof Compound)) {
      return isSame(first, second, budget);
    }
    Deque<Value> pending = new ArrayDeque<>(List.of(first, second));
    // Two mutable values that are met again lie on a cycle, and are equal if all else is.
    Set<List<Value>> met = new HashSet<>();
    while (!pending.isEmpty()) {
      budget.poll();
      Value a = pending.pop();
      Value b = pending.pop();
      if (a == b && a.isData()) {
        continue;
      }
      if (!(a instanceof Compound left
          && b instanceof Compound right
          && Compound.sameShape(left, right))) {
        if (!isSame(a, b, budget)) {
          return false;
        }
      } else if (a instanceof Compound.Immutable || (a != b && met.add(List.of(a, b)))) {
        List<Value> lefts = left.parts();
        List<Value> rights = right.parts();
        for (int i = lefts.size() - 1; i >= 0; i--) {
          pending.push(rights.get(i));
          pending.push(lefts.get(i));
        }
      }
    }
    return true;
  }
}
