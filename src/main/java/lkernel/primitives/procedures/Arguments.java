package lkernel.primitives.procedures;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Primitive;
import lkernel.core.primitive.World;
import lkernel.core.store.Store;
import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;

/** The arguments of one application of a primitive, taken out with their types checked. */
public record Arguments(String primitive, List<Value> values, Budget budget, World world) {
  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth");

  /** An item that is taken out is mostly copied too. */
  private static final int WORK_PER_ITEM = 4;

  public int count() {
    return values.size();
  }

  public Value get(int index) {
    return values.get(index);
  }

  public Num number(int index) {
    if (get(index) instanceof Num number) {
      return number;
    }
    throw wrong(index, "a number");
  }

  /** All the arguments, checked before any is used. */
  public List<Num> numbers() {
    List<Num> numbers = new ArrayList<>(count());
    for (int i = 0; i < count(); i++) {
      numbers.add(number(i));
    }
    return numbers;
  }

  Num integer(int index) {
    if (get(index) instanceof Num number && Numbers.isInteger(number)) {
      return number;
    }
    throw wrong(index, "an integer");
  }

  public long position(int index) {
    if (get(index) instanceof Num.Int position && position.value() >= 0) {
      return position.value();
    }
    throw wrong(index, "a position (0, 1, 2, …)");
  }

  public String string(int index) {
    if (get(index) instanceof Value.Str string) {
      return string.text();
    }
    throw wrong(index, "a string");
  }

  /** An argument of some class, which {@code what} names. */
  public <T> T get(int index, Class<T> kind, String what) {
    if (kind.isInstance(get(index))) {
      return kind.cast(get(index));
    }
    throw wrong(index, what);
  }

  /** A position below a bound. */
  public int position(int index, long bound) {
    if (position(index) >= bound) {
      throw wrong(
          index,
          bound == 0
              ? "a position, of which there is none"
              : "a position from 0 to " + (bound - 1));
    }
    return (int) position(index);
  }

  public List<Value> from(int index) {
    return values.subList(index, count());
  }

  public Store store() {
    return world.store();
  }

  /** The items of a list. */
  public List<Value> items(int index) {
    if (!get(index).isList()) {
      throw wrong(index, "a list");
    }
    List<Value> items = new ArrayList<>();
    for (Value rest = get(index); rest instanceof Pair pair; rest = pair.cdr()) {
      budget.spend(WORK_PER_ITEM);
      items.add(pair.car());
    }
    return items;
  }

  public Failure wrong(int index, String expected) {
    String place =
        index < ORDINALS.size()
            ? " as its " + ORDINALS.get(index) + " argument"
            : " as argument " + (index + 1);
    return Failure.of(
        ErrorKind.TYPE,
        "{} expects {}{}, but was given {}.",
        primitive.replace(Primitive.PREFIX, ""),
        expected,
        count() == 1 ? "" : place,
        get(index));
  }

  Failure divisionByZero() {
    return Numbers.divisionByZero(primitive);
  }
}
