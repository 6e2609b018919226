package lkernel.terms;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;
import lkernel.core.Box;
import lkernel.core.Closure;
import lkernel.core.Exp;
import lkernel.core.Frame;
import lkernel.core.Pair;
import lkernel.core.Unreduced;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.core.store.Store;

/** A copy of a value for printing, which later assignments and forcing do not change. */
public final class Portrait {
  private final UnaryOperator<Closure> closures;
  private final Budget budget;
  private final Store store = new Store();
  private final IdentityHashMap<Value, Value> copies = new IdentityHashMap<>();
  private final Deque<Box> unfilled = new ArrayDeque<>();

  private Portrait(UnaryOperator<Closure> closures, Budget budget) {
    this.closures = closures;
    this.budget = budget;
  }

  /** With its closures as they were written, or else with values substituted in them. */
  public static Value of(Value value, boolean asWritten, Budget budget) {
    return of(value, closure -> new Closure(body(closure, asWritten, budget)), budget);
  }

  /** The lambda that a closure prints as. */
  public static Exp.Lambda body(Closure closure, boolean asWritten, Budget budget) {
    return asWritten && closure.frame() != Frame.GLOBAL
        ? (Exp.Lambda) Sharing.settle(closure.written(), budget)
        : ((Closure) Sharing.settle(closure, budget)).lambda();
  }

  /** With a stand-in for each closure. */
  public static Value of(Value value, UnaryOperator<Closure> closures, Budget budget) {
    if (value instanceof Unreduced) {
      return Sharing.settle(value, budget);
    }
    Portrait portrait = new Portrait(closures, budget);
    Value copy = portrait.copy(value);
    // Filling the boxes afterwards lets a cycle close, and keeps a long chain of them off the
    // stack.
    while (!portrait.unfilled.isEmpty()) {
      Box box = portrait.unfilled.remove();
      portrait.store.write(
          (Box) requireNonNull(portrait.copies.get(box)), portrait.copy(box.content()));
    }
    return copy;
  }

  private Value copy(Value value) {
    Deque<Pair> spine = new ArrayDeque<>();
    Value rest = value;
    for (;
        rest instanceof Pair pair && !pair.isData() && !copies.containsKey(pair);
        rest = pair.cdr()) {
      budget.poll();
      spine.push(pair);
    }
    // The items go from left to right, since stand-ins may be numbered as they are made.
    Deque<Value> items = new ArrayDeque<>();
    spine.descendingIterator().forEachRemaining(pair -> items.push(copy(pair.car())));
    Value copy =
        rest instanceof Closure || rest instanceof Box
            ? copies.computeIfAbsent(rest, this::copyOfLeaf)
            : copies.getOrDefault(rest, rest);
    for (Pair pair : spine) {
      copy = new Pair(items.pop(), copy);
      copies.put(pair, copy);
    }
    return copy;
  }

  private Value copyOfLeaf(Value value) {
    budget.poll();
    if (value instanceof Box box) {
      unfilled.add(box);
      return new Box(Value.Constant.VOID, store);
    }
    return closures.apply((Closure) value);
  }
}
