package lkernel.terms;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.Budget;
import lkernel.core.Exp;
import lkernel.core.Names;

/** Gives every bound variable a fresh name, outermost first: the lectures' {@code renameExps}. */
public final class Renamer extends Rewriter {
  private final FreshNames fresh;

  Renamer(FreshNames fresh, Budget budget) {
    super(budget);
    this.fresh = fresh;
  }

  @Override
  boolean concerns(Names names) {
    return true;
  }

  @Override
  Exp visit(Exp exp) {
    if (exp instanceof Exp.Lit || exp instanceof Exp.Shared) {
      // Nothing is ever substituted in these, and the copies of an operand should look alike.
      return exp;
    }
    List<String> binders = new ArrayList<>(exp.binders());
    binders.replaceAll(fresh::replace);
    return descend(binders.isEmpty() ? exp : Replacer.rebind(exp, binders, budget));
  }
}
