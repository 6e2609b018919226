package lkernel.primitives.procedures;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.primitive.World;
import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;

/** The arguments of one application of a primitive, taken out with their types checked. */
record Arguments(String primitive, List<Value> values, Budget budget, World world) {
  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth");

  /** An item that is taken out is mostly copied too. */
  private static final int WORK_PER_ITEM = 4;

  int count() {
    return values.size();
  }

  Value get(int index) {
    return values.get(index);
  }

  Num number(int index) {
    if (get(index) instanceof Num number) {
      return number;
    }
    throw wrong(index, "a number");
  }

  /** All the arguments, checked before any is used. */
  List<Num> numbers() {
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

  long position(int index) {
    if (get(index) instanceof Num.Int position && position.value() >= 0) {
      return position.value();
    }
    throw wrong(index, "a position (0, 1, 2, …)");
  }

  String string(int index) {
    if (get(index) instanceof Value.Str string) {
      return string.text();
    }
    throw wrong(index, "a string");
  }

  /** The items of a list. */
  List<Value> items(int index) {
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

  Failure wrong(int index, String expected) {
    String place =
        index < ORDINALS.size()
            ? " as its " + ORDINALS.get(index) + " argument"
            : " as argument " + (index + 1);
    return Failure.of(
        ErrorKind.TYPE,
        "{} expects {}{}, but was given {}.",
        primitive,
        expected,
        count() == 1 ? "" : place,
        get(index));
  }

  Failure divisionByZero() {
    return Numbers.divisionByZero(primitive);
  }
}
