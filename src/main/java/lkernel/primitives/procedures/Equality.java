package lkernel.primitives.procedures;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.data.HashCodes;
import lkernel.core.data.HashTable;
import lkernel.core.data.Struct;
import lkernel.core.exp.Closure;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Compound;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.terms.Sharing;
import lkernel.terms.analysis.Alpha;
import org.jspecify.annotations.Nullable;

/**
 * The primitives that compare values. At the levels, pairs and closures have no identity; in Scheme
 * they have.
 */
public enum Equality {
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

  public boolean isSame(Value a, Value b, Budget budget) {
    if (this == OF_THE_LEVELS && (a instanceof Pair || a instanceof Closure)) {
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

  public boolean isEqual(Value first, Value second, Budget budget) {
    if (!(first instanceof Compound)) {
      return isSame(first, second, budget);
    }
    Deque<Value> pending = new ArrayDeque<>(List.of(first, second));
    // Two mutable values that are met again lie on a cycle, and are equal if all else is.
    Set<List<Value>> met = new HashSet<>();
    while (!pending.isEmpty()) {
      budget.poll();
      Value a = requireNonNull(Compound.now(pending.pop()));
      Value b = requireNonNull(Compound.now(pending.pop()));
      if (a == b && a.isData()) {
        continue;
      }
      if (!(a instanceof Compound left
          && b instanceof Compound right
          && areComparable(left, right))) {
        if (!isSame(a, b, budget)) {
          return false;
        }
      } else if ((a instanceof Compound.Immutable && b instanceof Compound.Immutable)
          || (a != b && met.add(List.of(a, b)))) {
        List<Value> lefts = left.parts();
        List<Value> rights =
            a instanceof HashTable table ? inOrderOf(table, (HashTable) b, budget) : right.parts();
        if (lefts.size() != rights.size()) {
          return false;
        }
        for (int i = lefts.size() - 1; i >= 0; i--) {
          pending.push(rights.get(i));
          pending.push(lefts.get(i));
        }
      }
    }
    return true;
  }

  private static boolean areComparable(Compound a, Compound b) {
    return a.isTransparent()
        && Compound.sameShape(a, b)
        && (!(a instanceof Struct x) || x.type().isSame(((Struct) b).type()));
  }

  /** The keys and values of the second table that the first has keys for. */
  private static List<Value> inOrderOf(HashTable first, HashTable second, Budget budget) {
    return first.entries().stream()
        .filter(entry -> first.kind().equals(second.kind()))
        .flatMap(entry -> Stream.ofNullable(find(second, entry.key(), budget)))
        .flatMap(entry -> Stream.of(entry.key(), entry.value()))
        .toList();
  }

  public static HashTable.@Nullable Entry find(HashTable table, Value key, Budget budget) {
    HashTable.Entry entry = table.at(HashCodes.of(key, table.comparesByEqual()));
    while (entry != null
        && !(table.comparesByEqual()
            ? OF_SCHEME.isEqual(key, entry.key(), budget)
            : OF_SCHEME.isSame(key, entry.key(), budget))) {
      entry = entry.next();
    }
    return entry;
  }
}
