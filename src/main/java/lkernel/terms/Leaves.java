package lkernel.terms;

import java.util.Set;
import java.util.function.UnaryOperator;
import lkernel.core.Exp;
import lkernel.core.Names;
import lkernel.core.budget.Budget;

/** Rewrites the variables and primitives that have certain names, where they are free. */
public final class Leaves extends Rewriter {
  private final Set<String> names;
  private final UnaryOperator<Exp> change;

  private Leaves(Set<String> names, UnaryOperator<Exp> change, Budget budget) {
    super(budget);
    this.names = names;
    this.change = change;
  }

  public static Exp rewrite(Exp exp, Set<String> names, UnaryOperator<Exp> change, Budget budget) {
    return new Leaves(names, change, budget).rewrite(exp);
  }

  @Override
  boolean concerns(Names mentioned) {
    return mentioned.containsAny(names);
  }

  @Override
  Exp visit(Exp exp) {
    return Exp.nameOf(exp) == null ? descend(exp) : change.apply(exp);
  }
}
