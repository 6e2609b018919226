package lkernel.core.value;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.type.Type;
import lkernel.platform.Platform;
import org.jspecify.annotations.Nullable;

/** An immutable pair. It remembers what would otherwise take a walk down the whole list. */
public final class Pair implements Compound.Immutable {
  private static final Names BUILDERS = Names.union(Names.of("cons"), Names.of("list"));

  private final Value car;
  private final Value cdr;
  private final boolean holdsOnlyData;
  private final boolean endsInEmpty;
  private @Nullable Names names;

  /** The pair that this is a rewritten copy of. */
  private @Nullable Pair original;

  public Pair(Value car, Value cdr) {
    this.car = car;
    this.cdr = cdr;
    this.holdsOnlyData = isData(car) && isData(cdr);
    this.endsInEmpty = isList(cdr);
    Platform.CURRENT.allocated(Platform.OBJECT_BYTES);
  }

  /** The items consed onto the tail. */
  public static Value list(List<? extends Value> items, Value tail) {
    Value list = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      list = new Pair(items.get(i), list);
    }
    return list;
  }

  /** The items of a list. */
  public static List<Value> items(Value list) {
    List<Value> items = new ArrayList<>();
    for (Value rest = list; rest instanceof Pair pair; rest = pair.cdr) {
      items.add(pair.car);
    }
    return items;
  }

  @Override
  public List<Value> parts() {
    return List.of(car, cdr);
  }

  @Override
  public Pair with(List<Value> parts) {
    Pair copy = new Pair(parts.get(0), parts.get(1));
    copy.original = identity();
    return copy;
  }

  private Pair identity() {
    return original == null ? this : original;
  }

  public Value car() {
    return car;
  }

  public Value cdr() {
    return cdr;
  }

  /** This and {@link #isList} run for every cons, so they spare the usual cases a virtual call. */
  private static boolean isData(Value value) {
    return value instanceof Pair pair
        ? pair.holdsOnlyData
        : value instanceof Num.Int || value == Constant.EMPTY || value.isData();
  }

  @Override
  public boolean isData() {
    return holdsOnlyData;
  }

  static boolean isList(Value value) {
    return value instanceof Pair pair ? pair.endsInEmpty : value == Constant.EMPTY;
  }

  /** Whether {@link #names} takes no work. */
  public boolean knowsNames() {
    return holdsOnlyData || names != null;
  }

  @Override
  public Names names() {
    return knowsNames() ? requireNonNullElse(names, Names.NONE) : names(Budget.unlimited());
  }

  @Override
  public Names names(Budget budget) {

    if (holdsOnlyData) {
      return Names.NONE;
    }
    // Pairs nest too deep for recursion, so the parts go first by way of a stack.
    Deque<Pair> pending = new ArrayDeque<>();
    while (names == null) {
      budget.poll();
      Pair pair = pending.isEmpty() ? this : pending.pop();
      if (pair.car instanceof Pair first && !first.knowsNames()) {
        pending.push(pair);
        pending.push(first);
      } else if (pair.cdr instanceof Pair rest && !rest.knowsNames()) {
        pending.push(pair);
        pending.push(rest);
      } else {
        pair.names = Names.union(pair.cdr.names(budget), pair.car.names(budget), BUILDERS);
      }
    }
    return names;
  }

  @Override
  public boolean isSame(Value other) {
    return other instanceof Pair pair && identity() == pair.identity();
  }

  @Override
  public Construction construction() {
    return endsInEmpty ? new Construction("list", items(this)) : new Construction("cons", parts());
  }

  @Override
  public String typeName() {
    return Type.PAIR;
  }

  @Override
  public void print(ValueWriter out) {
    out.list(this);
  }
}
