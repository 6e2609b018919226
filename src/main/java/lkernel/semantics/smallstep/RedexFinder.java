package lkernel.semantics.smallstep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Unreduced;
import lkernel.core.program.Order;
import lkernel.core.value.Held;
import lkernel.core.value.Value;
import lkernel.semantics.Context;
import lkernel.terms.Eta;
import lkernel.terms.analysis.BoundNames;
import org.jspecify.annotations.Nullable;

/** The congruence rules: where in a term the next step is taken. The orders differ only here. */
final class RedexFinder {
  private final Context context;
  private final boolean full;
  private final boolean innermost;
  private final List<Focus.Level> trail = new ArrayList<>();
  private final BoundNames bound = new BoundNames();

  /** Parts with no redex. Searching a shared part once for each path to it could take for ever. */
  private final Set<Exp> normal = Collections.newSetFromMap(new IdentityHashMap<>());

  RedexFinder(Context context) {
    this.context = context;
    this.full = context.calculus().normalises();
    this.innermost = full && context.order() == Order.APPLICATIVE;
  }

  /** The next redex. In L that may be one whose contraction fails. */
  @Nullable Focus find(Exp term) {
    trail.clear();
    bound.clear();
    Exp redex = search(term);
    return redex == null ? null : new Focus(List.copyOf(trail), redex);
  }

  private @Nullable Exp search(Exp exp) {
    context.budget().poll();
    if (exp instanceof Exp.VarRef variable) {
      if (isValueName(variable)) {
        return null;
      }
      return !context.calculus().getsStuck() || definition(variable) != null ? exp : null;
    }
    if (exp instanceof Exp.Shared) {
      return searchChild(exp, 0);
    }
    if (exp.asValue() != null && !full) {
      return null;
    }
    if (full && normal.contains(exp)) {
      return null;
    }
    Exp redex = exp.asValue() != null ? searchValue(exp) : searchForm(exp);
    // A part that mentions a defined name is not remembered: a binder may hide that definition here
    // and not elsewhere.
    if (redex == null
        && full
        && exp.names().list().stream().noneMatch(context.globals()::defines)) {
      normal.add(exp);
    }
    return redex;
  }

  private @Nullable Exp searchValue(Exp value) {
    Exp inside = searchAll(value);
    return inside == null && context.calculus().takesEta() && Eta.contract(value) != null
        ? value
        : inside;
  }

  /** The parts that must be values come first, from left to right; then the form is the redex. */
  private @Nullable Exp searchForm(Exp form) {
    List<Exp> children = form.children();
    Value operator = form instanceof Exp.App app ? operatorThatStays(app) : null;
    for (int i = operator == null ? StrictChildren.first(form) : 1;
        i < StrictChildren.of(form, context.order(), operator);
        i++) {
      Exp child = Exp.unshared(children.get(i));
      boolean searches = innermost || child.asValue() == null;
      Exp redex = searches ? searchChild(form, i) : null;
      if (redex != null) {
        return redex;
      }
      Value value =
          isValueName(child) ? requireNonNull(context.valueOf(child)) : Unreduced.of(child);
      operator = operator == null ? value : operator;
      if (context.calculus().blocks(form, i, operator, value)) {
        return full ? searchAll(form) : null;
      }
    }
    return form;
  }

  private @Nullable Exp searchAll(Exp form) {
    Exp redex = null;
    for (int i = 0; redex == null && i < form.children().size(); i++) {
      redex = searchChild(form, i);
    }
    return redex;
  }

  private @Nullable Exp searchChild(Exp form, int child) {
    int inScope = form.bindersOver(child);
    List<String> binders = inScope == 0 ? List.of() : form.binders().subList(0, inScope);
    trail.add(new Focus.Level(form, child));
    binders.forEach(bound::bind);
    Exp redex = search(form.children().get(child));
    if (redex == null) {
      binders.forEach(bound::unbind);
      trail.remove(trail.size() - 1);
    }
    return redex;
  }

  private boolean isValueName(Exp exp) {
    return context.shortcuts().namesAreValues()
        && exp instanceof Exp.VarRef name
        && !bound.contains(name.name())
        && context.globals().steadyFunction(name) != null;
  }

  /**
   * The name or the location of a function stays in operator position until its beta, unless an
   * operand that is evaluated before then might assign it.
   */
  private @Nullable Value operatorThatStays(Exp.App app) {
    Held held =
        app.operator() instanceof Exp.VarRef name
            ? definition(name)
            : app.operator() instanceof Exp.Loc location ? location.variable().value() : null;
    boolean assignable =
        app.operator() instanceof Exp.Loc location
            ? location.variable().isAssignable()
            : app.operator() instanceof Exp.VarRef name
                && context.globals().isAssignable(name.name());
    boolean mayChange =
        assignable
            && context.order() == Order.APPLICATIVE
            && app.operands().stream().anyMatch(operand -> Exp.unshared(operand).asValue() == null);
    return held instanceof Closure closure && !mayChange ? closure : null;
  }

  private @Nullable Value definition(Exp.VarRef variable) {
    return bound.contains(variable.name()) ? null : context.globals().find(variable);
  }
}
