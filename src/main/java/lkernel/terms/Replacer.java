package lkernel.terms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.value.Names;

/** Replaces the free occurrences of names, all at once, with no regard for capture. */
public final class Replacer extends Rewriter {
  private final Map<String, Exp> bindings;
  private final boolean onlyRenames;

  private Replacer(Map<String, Exp> bindings, boolean onlyRenames, Budget budget) {
    super(budget);
    this.bindings = bindings;
    this.onlyRenames = onlyRenames;
  }

  static Exp replace(Exp exp, Map<String, Exp> bindings, Budget budget) {
    return new Replacer(bindings, false, budget).rewrite(exp);
  }

  /** The form with other names for its binders. The new names occur nowhere in it. */
  public static Exp rebind(Exp form, List<String> binders, Budget budget) {
    List<Exp> children = new ArrayList<>(form.children());
    Map<String, Exp> renamed = new HashMap<>();
    int i = 0;
    for (int child = 0; child < children.size(); child++) {
      for (; i < form.bindersOver(child); i++) {
        renamed.put(form.binders().get(i), new Exp.VarRef(binders.get(i)));
      }
      children.set(child, new Replacer(renamed, true, budget).rewrite(children.get(child)));
    }
    return form.with(binders, children);
  }

  /** For each child of the form, the bindings that reach it: those that its binders do not hide. */
  static List<Map<String, Exp>> reaching(Map<String, Exp> bindings, Exp form) {
    List<Map<String, Exp>> all = new ArrayList<>();
    Map<String, Exp> reaching = bindings;
    int entered = 0;
    for (int child = 0; child < form.children().size(); child++) {
      for (Map<String, Exp> outer = reaching; entered < form.bindersOver(child); entered++) {
        if (reaching.containsKey(form.binders().get(entered))) {
          reaching = reaching == outer ? new HashMap<>(outer) : reaching;
          reaching.remove(form.binders().get(entered));
        }
      }
      all.add(reaching);
    }
    return all;
  }

  @Override
  boolean concerns(Names names) {
    return names.containsAny(bindings.keySet());
  }

  @Override
  Exp visit(Exp exp) {
    String name = Exp.nameOf(exp);
    if (name != null) {
      // With renaming off, a parameter named car captures the primitive car too.

      return bindings.getOrDefault(name, exp);
    }
    if (exp instanceof Exp.Shared shared && !onlyRenames) {
      // With renaming off, a binder has captured a name in this copy, so it stops sharing.

      return rewrite(shared.operand());
    }
    if (exp.binders().isEmpty()) {
      return descend(exp);
    }
    List<Exp> children = new ArrayList<>(exp.children());
    List<Map<String, Exp>> reachings = reaching(bindings, exp);
    for (int i = 0; i < children.size(); i++) {
      Map<String, Exp> reaching = reachings.get(i);
      Replacer inner = reaching == bindings ? this : new Replacer(reaching, onlyRenames, budget);
      children.set(i, inner.rewrite(children.get(i)));
    }
    return exp.with(exp.binders(), children);
  }
}
