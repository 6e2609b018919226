package lkernel.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Position;
import lkernel.core.value.Names;

/**
 * Puts a copy of each procedure that a let or a letrec binds in the place of each use of it in the
 * body.
 */
public final class LetCopies extends Rewriter {
  private LetCopies(Budget budget) {
    super(budget);
  }

  public static Exp of(Exp exp) {
    return new LetCopies(Budget.forMessage()).rewrite(exp);
  }

  @Override
  boolean concerns(Names names) {
    return true;
  }

  @Override
  Exp visit(Exp whole) {
    Exp exp = whole instanceof Exp.Leaf ? whole : descend(whole);
    if (exp.binders().isEmpty() || exp.position(0).part() != Position.Part.BINDING) {
      return exp;
    }
    int count = exp.binders().size();
    List<Exp> children = new ArrayList<>(exp.children());
    for (int i = 0; i < count; i++) {
      String name = exp.binders().get(i);
      if (!(children.get(i) instanceof Exp.Lambda)
          || exp.children().stream().anyMatch(child -> child.names().assigns(name))) {
        continue;
      }
      List<Exp> recursive =
          Stream.concat(exp.children().stream().limit(count), Stream.of(new Exp.VarRef(name)))
              .toList();
      Substitution copy =
          Substitution.of(
              List.of(name),
              List.of(
                  exp.bindersOver(i) <= i ? children.get(i) : exp.with(exp.binders(), recursive)));
      for (int child = count; child < children.size(); child++) {
        children.set(child, copy.applyTo(children.get(child), Renaming.NEEDED, budget).result());
      }
    }
    return exp.with(exp.binders(), children);
  }
}
