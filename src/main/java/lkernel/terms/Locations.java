package lkernel.terms;

import java.util.LinkedHashSet;
import java.util.Set;
import lkernel.core.Box;
import lkernel.core.Closure;
import lkernel.core.Exp;
import lkernel.core.Names;
import lkernel.core.Pair;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.core.store.Location;

/** Finds the locations in a term. */
public final class Locations extends Rewriter {
  private final Set<Location<?>> found = new LinkedHashSet<>();

  private Locations(Budget budget) {
    super(budget);
  }

  /** Its variables' locations and its boxes, from left to right, but not what those hold. */
  public static Set<Location<?>> in(Exp term, Budget budget) {
    Locations walk = new Locations(budget);
    walk.rewrite(term);
    return walk.found;
  }

  @Override
  boolean concerns(Names names) {
    return names.hasLocations();
  }

  @Override
  Exp visit(Exp exp) {
    if (exp instanceof Exp.Loc location) {
      found.add(location.variable());
    }
    Value rest = exp instanceof Exp.Lit lit ? lit.value() : null;
    for (; rest instanceof Pair pair && concerns(pair.names()); rest = pair.cdr()) {
      rewrite(Exp.of(pair.car()));
    }
    if (rest instanceof Box box) {
      found.add(box);
    } else if (rest instanceof Closure) {
      rewrite(Exp.of(rest));
    }
    exp.children().forEach(this::rewrite);
    return exp;
  }
}
