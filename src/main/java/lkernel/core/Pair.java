package lkernel.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable pair. It remembers what would otherwise take a walk down the whole list. */
public final class Pair implements Value {
  private static final Names BUILDERS = Names.union(Names.of("cons"), Names.of("list"));

  private final Value car;
  private final Value cdr;
  private final boolean holdsOnlyData;
  private final boolean endsInEmpty;
  private @Nullable Names names;

  public Pair(Value car, Value cdr) {
    this.car = car;
    this.cdr = cdr;
    this.holdsOnlyData = car.isData() && cdr.isData();
    this.endsInEmpty = cdr.isList();
  }

  /** The items consed onto the tail. */
  public static Value list(List<? extends Value> items, Value tail) {
    Value list = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      list = new Pair(items.get(i), list);
    }
    return list;
  }

  public Value car() {
    return car;
  }

  public Value cdr() {
    return cdr;
  }

  boolean holdsOnlyData() {
    return holdsOnlyData;
  }

  boolean endsInEmpty() {
    return endsInEmpty;
  }

  @Override
  public Names names() {
    if (holdsOnlyData) {
      return Names.NONE;
    }
    // Pairs nest too deep for recursion, so the parts go first by way of a stack.
    Deque<Pair> pending = new ArrayDeque<>();
    while (names == null) {
      Pair pair = pending.isEmpty() ? this : pending.pop();
      if (pair.car instanceof Pair first && first.lacksNames()) {
        pending.push(pair);
        pending.push(first);
      } else if (pair.cdr instanceof Pair rest && rest.lacksNames()) {
        pending.push(pair);
        pending.push(rest);
      } else {
        pair.names = Names.union(pair.cdr.names(), pair.car.names(), BUILDERS);
      }
    }
    return names;
  }

  private boolean lacksNames() {
    return !holdsOnlyData && names == null;
  }
}
