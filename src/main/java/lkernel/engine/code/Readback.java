package lkernel.engine.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.terms.Renaming;
import lkernel.terms.Substitution;

/** Builds the term that substitution would have built, for whatever a slot holds. */
public final class Readback {
  private final Budget budget;
  private final Set<Pair> visited = Collections.newSetFromMap(new IdentityHashMap<>());

  private Readback(Budget budget) {
    this.budget = budget;
  }

  public static Exp of(Object held, Budget budget) {
    new Readback(budget).prepare(held);
    return built(held);
  }

  /** The value of a constant, with what it captured put in its closures. */
  public static Value value(Procedure constant, Object[] captured, Budget budget) {
    return requireNonNull(of(new Delayed(constant, captured, null), budget).asValue());
  }

  /** Closures nest too deep for recursion, so the parts go first by way of a stack. */
  private void prepare(Object root) {
    Deque<Object> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      budget.poll();
      Object held = pending.peek();
      int waiting = pending.size();
      for (Object part : lacksTerm(held) ? parts(held) : FlatClosure.NOTHING) {
        if (lacksTerm(part)) {
          pending.push(part);
        }
      }
      if (pending.size() == waiting) {
        build(pending.pop());
      }
    }
  }

  private boolean lacksTerm(Object held) {
    if (held instanceof FlatClosure closure) {
      return !closure.isReadBack();
    }
    if (held instanceof Delayed delayed) {
      return delayed.readBack == null;
    }
    return held instanceof Pair pair && !pair.knowsNames() && !visited.contains(pair);
  }

  private static Object[] parts(Object held) {
    if (held instanceof Pair pair) {
      return new Object[] {pair.car(), pair.cdr()};
    }
    return held instanceof FlatClosure closure ? closure.captured() : ((Delayed) held).captured;
  }

  private void build(Object held) {
    if (!lacksTerm(held)) {
      return;
    }
    if (held instanceof FlatClosure closure) {
      closure.readBack((Exp.Lambda) substituted(closure.procedure, closure.captured()));
    } else if (held instanceof Delayed delayed) {
      Exp operand =
          delayed.released && delayed.value() instanceof Value value
              ? Exp.of(value)
              : substituted(delayed.procedure, delayed.captured);
      delayed.readBack = delayed.thunk == null ? operand : new Exp.Shared(delayed.thunk, operand);
    } else {
      visited.add((Pair) held);
    }
  }

  private Exp substituted(Procedure procedure, Object[] captured) {
    List<Exp> replacements =
        Stream.of(captured).filter(held -> !(held instanceof Frame)).map(Readback::built).toList();
    return Substitution.of(procedure.captured.subList(0, replacements.size()), replacements)
        .applyTo(procedure.source, Renaming.NEEDED, budget)
        .result();
  }

  private static Exp built(Object held) {
    if (held instanceof Neutral) {
      return new Exp.VarRef("…");
    }
    return held instanceof Delayed delayed
        ? requireNonNull(delayed.readBack)
        : Exp.standingFor((Held) held);
  }
}
