package lkernel.terms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import lkernel.core.Box;
import lkernel.core.Closure;
import lkernel.core.Exp;
import lkernel.core.Names;
import lkernel.core.Pair;
import lkernel.core.Unreduced;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A walk that rebuilds only the parts of a term that concern it. A part that is reached along many
 * paths is rewritten once, so shared structure stays shared.
 */
abstract class Rewriter {
  /** Most bodies are smaller than this, and are quicker without a table. */
  private static final int VISITS_BEFORE_MEMO = 200;

  final Budget budget;
  private @Nullable IdentityHashMap<Exp, Exp> terms;
  private @Nullable IdentityHashMap<Value, Value> values;
  private int visits;

  Rewriter(Budget budget) {
    this.budget = budget;
  }

  /** Whether a part with these names may need rewriting. */
  abstract boolean concerns(Names names);

  abstract Exp visit(Exp exp);

  final Exp rewrite(Exp exp) {
    if (!concerns(exp.names())) {
      return exp;
    }
    budget.poll();
    if (visits++ < VISITS_BEFORE_MEMO) {
      return visit(exp);
    }
    if (terms == null) {
      terms = new IdentityHashMap<>();
    }
    Exp result = terms.get(exp);
    if (result == null) {
      result = visit(exp);
      terms.put(exp, result);
    }
    return result;
  }

  /** Rewrites the closures in a value. */
  final Value rewrite(Value value) {
    if (value instanceof Closure closure) {
      Exp before = Exp.of(closure);
      Exp after = rewrite(before);
      return after == before
          ? closure
          : after instanceof Exp.Lambda lambda ? new Closure(lambda) : closure;
    }
    if (value instanceof Unreduced unreduced) {
      return Unreduced.of(rewrite(unreduced.term()));
    }
    if (values == null) {
      values = new IdentityHashMap<>();
    }
    Deque<Pair> spine = new ArrayDeque<>();
    Value rest = value;
    for (;
        rest instanceof Pair pair && concerns(pair.names()) && !values.containsKey(pair);
        rest = pair.cdr()) {
      spine.push(pair);
    }
    Value result = rest instanceof Closure ? rewrite(rest) : values.getOrDefault(rest, rest);
    for (Pair pair : spine) {
      budget.poll();
      result = pair.rewritten(rewrite(pair.car()), result);
      values.put(pair, result);
    }
    return result;
  }

  /** Rewrites every child; a form whose children all stay is kept. */
  final Exp descend(Exp exp) {
    if (exp instanceof Exp.Lit lit) {
      return lit.value() instanceof Box ? exp : new Exp.Lit(rewrite(lit.value()));
    }
    List<Exp> children = new ArrayList<>(exp.children());
    boolean changed = false;
    for (int i = 0; i < children.size(); i++) {
      Exp child = rewrite(children.get(i));
      changed |= children.set(i, child) != child;
    }
    return changed ? exp.with(exp.binders(), children) : exp;
  }
}
