package lkernel.terms;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.value.Compound;
import lkernel.core.value.Names;

/** Rewrites the leaves of a term that have certain names in them. */
public final class Leaves extends Rewriter {
  private final Predicate<Names> concerning;
  private final UnaryOperator<Exp> change;

  private Leaves(Predicate<Names> concerning, UnaryOperator<Exp> change, Budget budget) {
    super(budget);
    this.concerning = concerning;
    this.change = change;
  }

  public static Exp rewrite(
      Exp exp, Predicate<Names> concerning, UnaryOperator<Exp> change, Budget budget) {
    return new Leaves(concerning, change, budget).rewrite(exp);
  }

  @Override
  boolean concerns(Names mentioned) {
    return concerning.test(mentioned);
  }

  @Override
  Exp visit(Exp exp) {
    return exp instanceof Exp.Leaf && !(exp.asValue() instanceof Compound.Immutable)
        ? change.apply(exp)
        : descend(exp);
  }
}
