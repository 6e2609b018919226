package lkernel.terms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.value.Names;

/** Gives every bound variable a fresh name, outermost first: the lectures' {@code renameExps}. */
public final class Renamer extends Rewriter {
  private final FreshNames fresh;
  private final Predicate<String> which;

  Renamer(FreshNames fresh, Budget budget) {
    this(fresh, name -> true, budget);
  }

  private Renamer(FreshNames fresh, Predicate<String> which, Budget budget) {
    super(budget);
    this.which = which;
    this.fresh = fresh;
  }

  public static Renamed renameAll(Exp exp, Budget budget) {
    FreshNames fresh = new FreshNames(List.of(exp), name -> false, budget);
    Exp renamed = new Renamer(fresh, budget).rewrite(exp);
    return new Renamed(renamed, fresh.renames());
  }

  /**
   * Renames only the variables whose names are used for another variable too, in an earlier place
   * or as a free one.
   */
  public static Exp renameRepeats(Exp exp, Budget budget) {
    Set<String> met = new HashSet<>(exp.names().list());
    return renameWhere(exp, name -> !met.add(name), budget);
  }

  public static Exp renameWhere(Exp exp, Predicate<String> which, Budget budget) {
    return new Renamer(new FreshNames(List.of(exp), name -> false, budget), which, budget)
        .rewrite(exp);
  }

  /** Renames some of a form's own binders, to names that none of the involved terms has. */
  public static Renamed rename(
      Exp form, Predicate<String> which, List<Exp> involved, Budget budget) {
    FreshNames fresh = new FreshNames(involved, name -> false, budget);
    List<String> binders = new ArrayList<>(form.binders());
    binders.replaceAll(name -> which.test(name) ? fresh.replace(name) : name);
    return new Renamed(
        fresh.renames().isEmpty() ? form : Replacer.rebind(form, binders, budget), fresh.renames());
  }

  /** Renames the one parameter of a function, to a name that is not taken. */
  public static Exp renameAvoiding(Exp.Lambda lambda, Predicate<String> taken, Budget budget) {
    return Replacer.rebind(
        lambda,
        List.of(new FreshNames(List.of(lambda), taken, budget).replace(lambda.binders().get(0))),
        budget);
  }

  /**
   * Gives the one parameter of a function its old name back, unless that would capture something.
   */
  public static Exp restore(Exp lambda, String name, Budget budget) {
    String current = lambda.binders().get(0);
    if (current.equals(name) || lambda.names().contains(name)) {
      return lambda;
    }
    Substitution back = Substitution.of(List.of(current), List.of(new Exp.VarRef(name)));
    return lambda.with(
        List.of(name),
        List.of(back.applyTo(lambda.children().get(0), Renaming.NEEDED, budget).result()));
  }

  @Override
  boolean concerns(Names names) {
    return true;
  }

  @Override
  Exp visit(Exp exp) {
    if (exp instanceof Exp.Lit || exp instanceof Exp.Shared) {
      // Nothing is substituted inside a value or a shared operand, so nothing there can capture.
      // Leaving it alone also keeps all the copies of an operand the same.

      return exp;
    }
    List<String> binders = new ArrayList<>(exp.binders());
    binders.replaceAll(name -> which.test(name) ? fresh.replace(name) : name);
    return descend(binders.isEmpty() ? exp : Replacer.rebind(exp, binders, budget));
  }
}
