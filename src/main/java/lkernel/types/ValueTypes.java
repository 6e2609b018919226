package lkernel.types;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Operand;
import lkernel.core.store.Location;
import lkernel.core.text.Span;
import lkernel.core.type.Type;
import lkernel.core.value.Compound;
import lkernel.core.value.Held;
import lkernel.core.value.Names;
import lkernel.core.value.Pair;
import lkernel.core.value.PairCells;
import lkernel.core.value.Value;
import lkernel.terms.Locations;
import lkernel.terms.Sharing;
import lkernel.types.unification.Unifier;
import org.jspecify.annotations.Nullable;

/**
 * The types of values, and of the locations in them. A location has one type however it is reached,
 * and what it holds now must have that type. So a program is checked together with all the state
 * that it can reach.
 */
final class ValueTypes {
  private final Unifier unifier;

  /** Gives the type of a term that stands inside a value. */
  private final Function<Exp, Type> ofTerm;

  private final Map<Location<?>, Type> locations = new HashMap<>();
  private final Set<Location<?>> looked = new HashSet<>();

  /**
   * The locations that never change again. Their types are as polymorphic as the definition that
   * holds them.
   */
  private final Set<Location<?>> settled = new HashSet<>();

  ValueTypes(Unifier unifier, Function<Exp, Type> ofTerm) {
    this.unifier = unifier;
    this.ofTerm = ofTerm;
  }

  /** Forgets the types of unchanging locations, so that the next definition gets fresh ones. */
  void forgetSettled() {
    settled.forEach(locations::remove);
    looked.removeAll(settled);
    settled.clear();
  }

  /** Has every location's content typed again, since a name that it uses has been redefined. */
  void lookAgain() {
    looked.clear();
  }

  Type of(Exp exp, @Nullable Span span) {
    if (exp instanceof Exp.Loc location) {
      return ofLocation(
          location.variable(),
          location.variable().isAssignable(),
          location.variable().value(),
          span);
    }
    if (exp instanceof Exp.Shared copy) {
      return ofLocation(
          copy.thunk(),
          copy.thunk().value() == null,
          requireNonNullElse(copy.thunk().value(), new Operand.Term(copy.operand())),
          span);
    }
    return of(
        ((Exp.Lit) exp).value(), new Type.Origin("the constant", span), new IdentityHashMap<>());
  }

  private Type of(Value value, Type.Origin origin, IdentityHashMap<Value, Type> lists) {
    unifier.allowWork();
    if (Compound.now(value) instanceof PairCells) {
      throw Failure.of(ErrorKind.ILL_TYPED, "A pair that has been changed has no type.")
          .at(origin.span());
    }
    if (value instanceof Pair) {
      Type known = lists.get(value);
      Type type = known != null ? known : ofPairs(value, origin, lists);
      lists.put(value, type);
      return type;
    }
    if (value instanceof Compound compound) {
      Stream<Type> parts =
          compound instanceof Compound.Mutable mutable
              ? mutable.cells().stream()
                  .map(cell -> ofLocation(cell, true, cell.value(), origin.span()))
              : compound.parts().stream().map(part -> of(part, origin, lists));
      return new Type.Constructed(value.typeName(), parts.toList(), origin);
    }
    if (value.typeName().equals(Type.ARROW)) {
      return ofTerm.apply(Exp.of(value));
    }
    return value.isList()
        ? Type.of(Type.LIST, origin, Type.Variable.fresh())
        : Type.of(value.typeName(), origin);
  }

  /**
   * As far as the items at its end have one type, it is a list of those. Before that it is pairs.
   */
  private Type ofPairs(Value pairs, Type.Origin origin, IdentityHashMap<Value, Type> lists) {
    Deque<Type> items = new ArrayDeque<>();
    Value rest = pairs;
    for (; Compound.now(rest) instanceof Pair pair; rest = pair.cdr()) {
      items.push(of(pair.car(), origin, lists));
    }
    Type type = of(rest, origin, lists);
    for (Type item : items) {
      type =
          type.is(Type.LIST) && unifier.unify(item, type.parts().get(0)) == null
              ? type
              : Type.of(Type.PAIR, origin, item, type);
    }
    return type;
  }

  private Type ofLocation(
      Location<?> location, boolean changes, @Nullable Held content, @Nullable Span span) {
    Type type = locations.computeIfAbsent(location, key -> Type.Variable.fresh());
    if (changes) {
      unifier.weaken(type);
    } else {
      settled.add(location);
    }
    if (content != null
        && looked.add(location)
        && unifier.unify(type, ofTerm.apply(Exp.standingFor(content))) != null) {
      throw Failure.of(
              ErrorKind.ILL_TYPED,
              "A box or a variable holds a value of another type than the code that uses it needs.")
          .at(span);
    }
    return type;
  }

  /** The names in a term, and in all that its locations hold. */
  static Names namesThrough(Exp term, Budget budget) {
    Names names = Names.NONE;
    Set<Location<?>> met = new HashSet<>();
    for (Deque<Exp> pending = new ArrayDeque<>(List.of(term)); !pending.isEmpty(); ) {
      Exp next = Sharing.settle(pending.pop(), budget);
      names = Names.union(names, next.names());
      for (Location<?> location : Locations.in(next, budget)) {
        if (met.add(location) && location.value() instanceof Held content) {
          pending.push(Exp.standingFor(content));
        }
      }
    }
    return names;
  }
}
