package lkernel.terms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.value.Names;

/** Finds the binders that would capture a name under a substitution, and offers them new names. */
final class CaptureGuard extends Rewriter {
  private final Map<String, Exp> bindings;
  private final UnaryOperator<String> newName;

  CaptureGuard(Map<String, Exp> bindings, UnaryOperator<String> newName, Budget budget) {
    super(budget);
    this.bindings = bindings;
    this.newName = newName;
  }

  @Override
  boolean concerns(Names names) {
    return names.containsAny(bindings.keySet());
  }

  @Override
  Exp visit(Exp exp) {
    if (exp.binders().isEmpty()) {
      return descend(exp);
    }
    List<String> binders = new ArrayList<>(exp.binders());
    for (int i : capturing(exp)) {
      binders.set(i, newName.apply(binders.get(i)));
    }
    Exp form = binders.equals(exp.binders()) ? exp : Replacer.rebind(exp, binders, budget);
    List<Exp> children = new ArrayList<>(form.children());
    boolean changed = false;
    List<Map<String, Exp>> reachings = Replacer.reaching(bindings, form);
    for (int i = 0; i < children.size(); i++) {
      Map<String, Exp> reaching = reachings.get(i);
      Rewriter inner = reaching == bindings ? this : new CaptureGuard(reaching, newName, budget);
      Exp child = inner.rewrite(children.get(i));
      changed |= children.set(i, child) != child;
    }
    return changed ? form.with(binders, children) : form;
  }

  /** The positions of the binders in whose scope a replacement would bring their own name. */
  private Set<Integer> capturing(Exp form) {
    Set<Integer> positions = new TreeSet<>();
    List<Exp> children = form.children();
    List<Map<String, Exp>> reachings = Replacer.reaching(bindings, form);
    // A later child is under at least the same binders, so each name's last use decides.
    Set<String> met = new HashSet<>();
    for (int child = children.size() - 1; child >= 0; child--) {
      budget.poll();
      for (Map.Entry<String, Exp> binding : reachings.get(child).entrySet()) {
        boolean isLastUse =
            children.get(child).names().contains(binding.getKey()) && met.add(binding.getKey());
        for (int i = 0; isLastUse && i < form.bindersOver(child); i++) {
          if (binding.getValue().names().contains(form.binders().get(i))) {
            positions.add(i);
          }
        }
      }
    }
    return positions;
  }
}
