package lkernel.core.value;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.type.Type;
import lkernel.platform.Platform;
import org.jspecify.annotations.Nullable;

/**
 * A pair. It remembers what would otherwise take a walk down the whole list.
 *
 * <p>Its own parts never change. Once Scheme has changed it, its {@link PairCells} stand in for
 * them, and it counts as mutable.
 */
public final class Pair implements Compound.Immutable {
  private static final Names BUILDERS = Names.union(Names.of("cons"), Names.of("list"));
  private static final int WAS_DATA = 1;
  private static final int WAS_LIST = 2;
  private static final int FLAGS = WAS_DATA | WAS_LIST;

  private final Value car;
  private final Value cdr;

  /**
   * The flags, and above them the {@link PairCells#era} in which {@link #names} was found. One
   * field keeps a pair small.
   */
  private int state;

  private @Nullable Names names;

  /** Its identity, which rewritten copies share. Most pairs never need one. */
  private @Nullable PairCells cells;

  public Pair(Value car, Value cdr) {
    this.car = car;
    this.cdr = cdr;
    this.state = (wasData(car) && wasData(cdr) ? WAS_DATA : 0) | (wasList(cdr) ? WAS_LIST : 0);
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

  public static Value list(List<? extends Value> items) {
    return list(items, Constant.EMPTY);
  }

  /** The items of a list. */
  public static List<Value> items(Value list) {
    List<Value> items = new ArrayList<>();
    for (Value rest = list; rest instanceof Pair pair; rest = pair.cdr()) {
      items.add(pair.car());
    }
    return items;
  }

  @Override
  public List<Value> parts() {
    return List.of(car(), cdr());
  }

  @Override
  public Pair with(List<Value> parts) {
    Pair copy = copy(parts);
    copy.cells = identity();
    return copy;
  }

  @Override
  public Pair copy(List<Value> parts) {
    return new Pair(parts.get(0), parts.get(1));
  }

  public PairCells identity() {
    if (cells == null) {
      cells = new PairCells(this);
    }
    return cells;
  }

  Value now() {
    return cells != null && cells.isFilled() ? cells : this;
  }

  public Value car() {
    return cells == null ? car : cells.car.or(car);
  }

  public Value cdr() {
    return cells == null ? cdr : cells.cdr.or(cdr);
  }

  /** This and {@link #wasList} run for every cons, so they spare the usual cases a virtual call. */
  private static boolean wasData(Value value) {
    return value instanceof Pair pair
        ? (pair.state & WAS_DATA) != 0
        : value instanceof Num.Int || value == Constant.EMPTY || value.isData();
  }

  private static boolean wasList(Value value) {
    return value instanceof Pair pair ? (pair.state & WAS_LIST) != 0 : value == Constant.EMPTY;
  }

  @Override
  public boolean isData() {
    return (state & WAS_DATA) != 0 && (PairCells.era() == 0 || !names().hasLocations());
  }

  static boolean isList(Value value) {
    return PairCells.era() == 0 ? wasList(value) : end(value) == Constant.EMPTY;
  }

  /**
   * Whether it is a list, or was made as one. It is quick, for a check that is made at each item.
   */
  public static boolean passesForList(Value value) {
    return wasList(value) || isList(value);
  }

  /** What the pairs end in; null if they go round in a circle. */
  public static @Nullable Value end(Value pairs) {
    Value slow = pairs;
    Value rest = pairs;
    for (boolean both = false; rest instanceof Pair pair; both = !both) {
      rest = pair.cdr();
      slow = both ? ((Pair) slow).cdr() : slow;
      if (rest == slow && rest instanceof Pair) {
        return null;
      }
    }
    return rest;
  }

  /** Whether {@link #names} takes no work. */
  public boolean knowsNames() {
    return known(PairCells.era()) != null;
  }

  private @Nullable Names known(int era) {
    if (era == 0 && (state & WAS_DATA) != 0) {
      return Names.NONE;
    }
    if (now() != this) {
      return PairCells.NAMES;
    }
    return (state & ~FLAGS) == era ? names : null;
  }

  @Override
  public Names names() {
    Names known = known(PairCells.era());
    return known != null ? known : names(Budget.unlimited());
  }

  @Override
  public Names names(Budget budget) {
    int era = PairCells.era();
    // Pairs nest too deep for recursion, so the parts go first by way of a stack.
    Deque<Pair> pending = new ArrayDeque<>();
    while (known(era) == null) {
      budget.poll();
      Pair pair = pending.isEmpty() ? this : pending.pop();
      if (pair.car instanceof Pair first && first.known(era) == null) {
        pending.push(pair);
        pending.push(first);
      } else if (pair.cdr instanceof Pair rest && rest.known(era) == null) {
        pending.push(pair);
        pending.push(rest);
      } else {
        pair.learn(namesOf(pair.car, era, budget), namesOf(pair.cdr, era, budget), era);
      }
    }
    return requireNonNull(known(era));
  }

  private static Names namesOf(Value part, int era, Budget budget) {
    return part instanceof Pair pair ? requireNonNull(pair.known(era)) : part.names(budget);
  }

  private void learn(Names ofCar, Names ofCdr, int era) {
    boolean isData = (state & WAS_DATA) != 0 && !ofCar.hasLocations() && !ofCdr.hasLocations();
    names = isData ? Names.NONE : Names.union(ofCdr, ofCar, BUILDERS);
    state = (state & FLAGS) | era;
  }

  @Override
  public boolean isSame(Value other) {
    return this == other || (cells != null && other instanceof Pair pair && cells == pair.cells);
  }

  @Override
  public Construction construction() {
    Value rest = this;
    while ((state & WAS_LIST) != 0 && Compound.now(rest) instanceof Pair pair) {
      rest = pair.cdr;
    }
    return rest == Constant.EMPTY
        ? new Construction("list", items(this))
        : new Construction("cons", parts());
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
