package lkernel.semantics.smallstep;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Position;
import lkernel.core.exp.Unreduced;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Order;
import lkernel.core.value.Value;
import lkernel.semantics.Context;
import lkernel.terms.analysis.Eta;
import org.jspecify.annotations.Nullable;

/** The congruence rules: where in a term the next step is taken. The orders differ only here. */
final class RedexFinder {
  private final Context context;
  private final boolean full;
  private final boolean innermost;
  private Descent descent;

  /** Parts with no redex. Searching a shared part once for each path to it could take for ever. */
  private final Set<Exp> normal = Collections.newSetFromMap(new IdentityHashMap<>());

  RedexFinder(Context context) {
    this.context = context;
    this.descent = new Descent(context.globals());
    this.full = context.calculus().normalises();
    this.innermost = full && context.order() == Order.APPLICATIVE;
  }

  /** The next redex. In L that may be one whose contraction fails. */
  @Nullable Focus find(Exp term) {
    descent = new Descent(context.globals());
    Exp redex = search(term);
    return redex == null ? null : descent.focus(redex);
  }

  private @Nullable Exp search(Exp exp) {
    context.budget().poll();
    if (exp instanceof Exp.VarRef variable) {
      if (isValueName(variable)) {
        return null;
      }
      return !context.calculus().getsStuck() || descent.lookUp(variable) != null ? exp : null;
    }
    if (exp.thunk() != null) {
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
    Value operator = operatorThatStays(form);
    for (int i = operator == null ? 0 : 1; i < children.size(); i++) {
      Position position = form.position(i);
      if (position.timing() == Position.Timing.NEVER) {
        continue;
      }
      // A primitive needs its operands' values in every order, and an unknown procedure may be one.
      boolean isStrict = operator instanceof Primitive || operator instanceof Unreduced;
      if (!position.isStrict(context.order() == Order.APPLICATIVE || isStrict)) {
        break;
      }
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
    Exp redex = search(descent.enter(form, child));
    if (redex == null) {
      descent.leave();
    }
    return redex;
  }

  private boolean isValueName(Exp exp) {
    boolean namesFunction =
        context.shortcuts().namesAreValues() && context.globals().steadyFunction(exp) != null;
    return (namesFunction || context.isUnknown(exp)) && !descent.isBound(Exp.nameOf(exp));
  }

  /**
   * The name or the location of a function stays in operator position until its beta, unless an
   * operand that is evaluated before then might assign it.
   */
  private @Nullable Value operatorThatStays(Exp form) {
    Exp operator = form.operator();
    Value closure = descent.lookUp(operator);
    if (operator != null
        && closure instanceof Primitive made
        && made.has(Primitive.Trait.MADE_BY_PROGRAM)
        && made.name().equals(Exp.nameOf(operator))
        && !context.globals().isAssignable(made.name())) {
      return made;
    }
    if (operator == null || !(closure instanceof Closure)) {
      return null;
    }
    boolean assignable =
        operator.variable() != null
            ? operator.variable().isAssignable()
            : context.globals().steadyFunction(operator) == null;
    boolean mayChange =
        assignable
            && context.order() == Order.APPLICATIVE
            && form.children().stream()
                .skip(1)
                .anyMatch(operand -> Exp.unshared(operand).asValue() == null);
    return mayChange ? null : closure;
  }
}
