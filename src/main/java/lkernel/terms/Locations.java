package lkernel.terms;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.store.Location;
import lkernel.core.value.Compound;
import lkernel.core.value.Names;
import lkernel.core.value.Value;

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
    Optional.ofNullable(exp.variable()).ifPresent(found::add);
    if (Compound.now(exp.asValue()) instanceof Compound.Mutable mutable) {
      found.addAll(mutable.cells());
    }
    if (Compound.now(exp.asValue()) instanceof Compound.Immutable compound) {
      List<Value> parts = requireNonNull(compound.construction()).arguments();
      parts.forEach(part -> rewrite(Exp.of(part)));
    }
    exp.children().forEach(this::rewrite);
    return exp;
  }
}
