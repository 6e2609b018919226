package lkernel.semantics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Unreduced;
import lkernel.core.store.Location;
import lkernel.core.store.Store;
import lkernel.core.value.Compound;
import lkernel.core.value.Frame;
import lkernel.core.value.Value;
import lkernel.terms.Sharing;

/** A copy of a value for printing, which later assignments and forcing do not change. */
public final class ValueCopy {
  private final UnaryOperator<Closure> closures;
  private final Budget budget;
  private final Store store = new Store();
  private final IdentityHashMap<Value, Value> copies = new IdentityHashMap<>();
  private final Deque<Compound.Mutable> unfilled = new ArrayDeque<>();

  /** Whether even plain data is copied, since its pairs may be changed later. */
  private final boolean copiesData;

  private ValueCopy(UnaryOperator<Closure> closures, boolean copiesData, Budget budget) {
    this.copiesData = copiesData;
    this.closures = closures;
    this.budget = budget;
  }

  /** The copy, with its closures as they were written, or else with values substituted in them. */
  public static Value of(Value value, boolean asWritten, Budget budget) {
    return of(value, closure -> new Closure(body(closure, asWritten, budget)), budget);
  }

  /** The lambda that a closure prints as. */
  public static Exp.Lambda body(Closure closure, boolean asWritten, Budget budget) {
    return asWritten && closure.frame() != Frame.GLOBAL
        ? (Exp.Lambda) Sharing.settle(closure.written(), budget)
        : ((Closure) Sharing.settle(closure, budget)).lambda();
  }

  /** The copy, with whatever the function gives in the place of each closure. */
  public static Value of(Value value, UnaryOperator<Closure> closures, Budget budget) {
    return of(value, closures, false, budget);
  }

  static Value of(Value value, UnaryOperator<Closure> closures, boolean copiesData, Budget budget) {
    if (value instanceof Unreduced) {
      return Sharing.settle(value, budget);
    }
    ValueCopy copier = new ValueCopy(closures, copiesData, budget);
    Value copy = copier.copy(value);
    // Cells are filled afterwards, so that a cycle can close and a long chain needs no stack.
    while (!copier.unfilled.isEmpty()) {
      copier.fill(copier.unfilled.remove());
    }
    return copy;
  }

  private void fill(Compound.Mutable original) {
    Iterator<Location<Value>> cells =
        ((Compound.Mutable) requireNonNull(Compound.now(copies.get(original)))).cells().iterator();
    original.parts().forEach(part -> store.write(cells.next(), copy(part)));
  }

  private Value copy(Value value) {
    return Compound.rebuild(
        value,
        this::changes,
        part ->
            changes(part)
                ? copies.computeIfAbsent(requireNonNull(Compound.now(part)), this::copyOfLeaf)
                : part,
        Compound.Immutable::copy,
        copies);
  }

  private boolean changes(Value value) {
    budget.poll();
    return !value.isData() || (copiesData && value instanceof Compound);
  }

  private Value copyOfLeaf(Value value) {
    if (value instanceof Compound.Mutable mutable) {
      unfilled.add(mutable);
      return mutable.blankCopy(store).owner();
    }
    return value instanceof Closure closure ? closures.apply(closure) : value;
  }
}
