package lkernel.terms;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.TermValue;
import lkernel.core.exp.Unreduced;
import lkernel.core.value.Compound;
import lkernel.core.value.Names;
import lkernel.core.value.Value;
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

  /** For a part of some data that is no term. */
  Value visitAtom(Value atom) {
    return atom;
  }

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
    if (values == null) {
      values = new IdentityHashMap<>();
    }
    return Compound.rebuild(
        value, this::enters, this::rewriteTerm, Compound.Immutable::with, values);
  }

  private boolean enters(Value compound) {
    budget.poll();
    return concerns(compound.names());
  }

  private Value rewriteTerm(Value value) {
    if (!(value instanceof TermValue code)) {
      return visitAtom(value);
    }
    Exp before = code.term();
    Exp after = rewrite(before);
    if (value instanceof Unreduced) {
      return Unreduced.of(after);
    }
    return after != before && after.asValue() instanceof Closure changed ? changed : value;
  }

  /** Rewrites every child; a form whose children all stay is kept. */
  final Exp descend(Exp exp) {
    if (exp instanceof Exp.Lit lit) {
      return Compound.now(lit.value()) instanceof Compound.Mutable
          ? exp
          : new Exp.Lit(rewrite(lit.value()));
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
