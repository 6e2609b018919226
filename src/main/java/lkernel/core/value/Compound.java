package lkernel.core.value;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import lkernel.core.store.Location;
import lkernel.core.store.Store;
import org.jspecify.annotations.Nullable;

/**
 * A value that holds others. Copying, comparing, typing and drawing are written once over its
 * parts.
 */
public sealed interface Compound extends Value {
  /** What it holds now. Only the last part may nest deeper than the stack allows. */
  List<Value> parts();

  /** Whether printing and {@code equal?} look at its parts. */
  default boolean isTransparent() {
    return true;
  }

  /**
   * Whether a result can show it after a quote. If not, all that holds it is shown as calls too.
   */
  default boolean isQuotable() {
    return true;
  }

  /** The call that a result shows if it cannot be quoted. */
  default Construction asCall() {
    return requireNonNull(construction());
  }

  /** The value in the form that it has now: a pair that has been changed is its cells. */
  static @Nullable Value now(@Nullable Value value) {
    return value instanceof Pair pair ? pair.now() : value;
  }

  /** Whether the two are of one type, with as many parts. */
  static boolean sameShape(Compound a, Compound b) {
    return a.typeName().equals(b.typeName()) && a.parts().size() == b.parts().size();
  }

  /** One whose parts never change, so substitution rebuilds it. */
  non-sealed interface Immutable extends Compound {
    /** The same value, as far as {@code eq?} can tell, with other parts. */
    Value with(List<Value> parts);

    /** The same, but sharing no later change with this one. */
    default Value copy(List<Value> parts) {
      return with(parts);
    }

    @Override
    Construction construction();
  }

  /** One that keeps its parts in the store. It is the same only as itself. */
  non-sealed interface Mutable extends Compound {
    /** At least one location. A view that names the value uses the name of the first. */
    List<Location<Value>> cells();

    /** A new value of the same shape, whose cells are yet to be filled. */
    Mutable blankCopy(Store store);

    /** What a program holds: this, or the pair whose cells this is. */
    default Value owner() {
      return this;
    }

    /** What a note on a step shows as its content. */
    default Value contents() {
      return parts().get(0);
    }

    @Override
    default List<Value> parts() {
      return cells().stream().map(cell -> requireNonNull(cell.value())).toList();
    }

    @Override
    default boolean isData() {
      return false;
    }

    @Override
    default boolean isSame(Value other) {
      return equals(other);
    }
  }

  /**
   * Rebuilds the immutable compounds in a value, from left to right.
   *
   * @param enters whether a compound may have something to replace in it
   * @param other gives what replaces any other value
   * @param done what has been rebuilt so far, so that shared parts stay shared
   */
  static Value rebuild(
      Value value,
      Predicate<Value> enters,
      UnaryOperator<Value> other,
      BiFunction<Immutable, List<Value>, Value> builder,
      IdentityHashMap<Value, Value> done) {
    Deque<Map.Entry<Immutable, List<Value>>> spine = new ArrayDeque<>();
    Value rest = value;
    while (now(rest) instanceof Immutable compound
        && !done.containsKey(rest)
        && enters.test(rest)
        && !compound.parts().isEmpty()) {
      List<Value> parts = new ArrayList<>(compound.parts());
      rest = parts.remove(parts.size() - 1);
      parts.replaceAll(part -> rebuild(part, enters, other, builder, done));
      spine.push(Map.entry(compound, parts));
    }
    Value result =
        now(rest) instanceof Immutable ? done.getOrDefault(rest, rest) : other.apply(rest);
    for (Map.Entry<Immutable, List<Value>> link : spine) {
      link.getValue().add(result);
      result = builder.apply(link.getKey(), link.getValue());
      done.put(link.getKey(), result);
    }
    return result;
  }
}
