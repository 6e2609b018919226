package lkernel.terms;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.value.Names;
import lkernel.core.value.Thunk;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Brings the copies of shared operands up to date. A term never changes, so a copy goes on showing
 * its operand after another copy has been evaluated; settling puts the value in its place.
 */
public final class Sharing extends Rewriter {
  /**
   * Deeper than this, copies are left as they are, to spare the stack. That changes only how they
   * print.
   */
  private static final int MAX_DEPTH = 20_000;

  private final Function<Exp.Shared, @Nullable Exp> update;
  private final Set<Thunk> open = new HashSet<>();
  private final IdentityHashMap<Exp, Names> arrivals = new IdentityHashMap<>();
  private final Set<Rename> renames = new LinkedHashSet<>();
  private int depth;

  private Sharing(Function<Exp.Shared, @Nullable Exp> update, Budget budget) {
    super(budget);
    this.update = update;
  }

  public static Exp settle(Exp exp, Budget budget) {
    return exp.names().shares() ? new Sharing(Sharing::valueOf, budget).rewrite(exp) : exp;
  }

  public static Value settle(Value value, Budget budget) {
    return value.names(budget).shares()
        ? new Sharing(Sharing::valueOf, budget).rewrite(value)
        : value;
  }

  /** The term as it prints, with its copies no longer tied to anything. */
  public static Exp untie(Exp term, Budget budget) {
    return new Sharing(Exp.Shared::operand, budget).rewrite(term);
  }

  /** Gives every copy of one operand a new text. */
  public static Renamed update(Exp term, Thunk thunk, Exp operand, Budget budget) {
    Exp newer = new Exp.Shared(thunk, operand);
    Sharing sharing = new Sharing(copy -> copy.thunk() == thunk ? newer : null, budget);
    Exp updated = sharing.rewrite(term);
    return new Renamed(updated, List.copyOf(sharing.renames));
  }

  private static @Nullable Exp valueOf(Exp.Shared copy) {
    Value value = copy.thunk().value();
    return value == null ? null : Exp.of(value);
  }

  @Override
  boolean concerns(Names names) {
    return names.shares() && depth < MAX_DEPTH;
  }

  @Override
  Exp visit(Exp exp) {
    depth++;
    Exp result = exp instanceof Exp.Shared copy ? settled(copy) : underBinders(exp);
    depth--;
    return result;
  }

  private Exp settled(Exp.Shared copy) {
    Exp newer = update.apply(copy);
    // An endless stream holds a copy of itself, which is left as it was written.
    if (newer == null || !open.add(copy.thunk())) {
      return descend(copy);
    }
    Exp result = rewrite(newer);
    open.remove(copy.thunk());
    return result;
  }

  /** A value may mention a global that its operand did not, and a binder must not capture that. */
  private Exp underBinders(Exp form) {
    Exp result = descend(form);
    if (form.binders().isEmpty() || result == form) {
      return result;
    }
    // The old term is renamed and then updated again. Renaming the new one would also change the
    // globals that have just been brought in.
    Renamed renamed = Renamer.rename(form, arriving(form)::contains, List.of(form, result), budget);
    renames.addAll(renamed.renames());
    return renamed.renames().isEmpty() ? result : descend(renamed.term());
  }

  /** The names that updating brings into a term from outside. */
  private Names arriving(Exp exp) {
    Names known = concerns(exp.names()) ? arrivals.get(exp) : Names.NONE;
    if (known != null) {
      return known;
    }
    Names names = Names.NONE;
    if (exp instanceof Exp.Shared || exp instanceof Exp.Lit) {
      names = rewrite(exp).names().without(exp.names()::contains);
    } else {
      depth++;
      for (Exp child : exp.children()) {
        names = Names.union(names, arriving(child));
      }
      depth--;
    }
    arrivals.put(exp, names);
    return names;
  }
}
