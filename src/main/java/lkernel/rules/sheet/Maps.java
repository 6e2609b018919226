package lkernel.rules.sheet;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lkernel.core.budget.Budget;
import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Finite maps as terms. Entries are kept in the order of their keys, so equal maps are equal lists.
 */
public final class Maps {
  public static final Value EMPTY = Pair.list(List.of(Tag.MAP));

  private Maps() {}

  public static List<Value> entries(Value map) {
    return Pair.items(((Pair) map).cdr());
  }

  public static Value key(Value entry) {
    return ((Pair) entry).car();
  }

  public static Value value(Value entry) {
    return key(((Pair) entry).cdr());
  }

  public static @Nullable Value get(Value map, Value key, Budget budget) {
    for (Value rest = ((Pair) map).cdr(); rest instanceof Pair pair; rest = pair.cdr()) {
      if (compare(key(pair.car()), key, budget) == 0) {
        return value(pair.car());
      }
    }
    return null;
  }

  /** The map with more entries. A later one replaces an earlier one with its key. */
  public static Value with(Value map, List<Value> added, Budget budget) {
    Map<Value, Value> entries = new TreeMap<>((a, b) -> compare(a, b, budget));
    entries(map).forEach(entry -> entries.put(key(entry), entry));
    added.forEach(entry -> entries.put(key(entry), entry));
    return new Pair(Tag.MAP, Pair.list(List.copyOf(entries.values())));
  }

  private static int compare(Value a, Value b, Budget budget) {
    budget.poll();
    if (a instanceof Pair x && b instanceof Pair y) {
      int first = compare(x.car(), y.car(), budget);
      return first != 0 ? first : compare(x.cdr(), y.cdr(), budget);
    }
    if (a instanceof Value.Symbol x && b instanceof Value.Symbol y) {
      return x.name().compareTo(y.name());
    }
    if (a instanceof Pair || b instanceof Pair) {
      return a instanceof Pair ? 1 : -1;
    }
    int order = a.typeName().compareTo(b.typeName());
    if (order == 0 && a instanceof Num x && b instanceof Num y) {
      order = Double.compare(x.toDouble(), y.toDouble());
    }
    return order != 0 || a.equals(b) ? order : a.toString().compareTo(b.toString());
  }
}
