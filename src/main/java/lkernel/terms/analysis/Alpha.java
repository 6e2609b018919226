package lkernel.terms.analysis;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.value.Compound;
import lkernel.core.value.Value;

/** Compares terms up to the names of their bound variables. */
public final class Alpha {
  private final Budget budget;
  private final BoundNames left = new BoundNames();
  private final BoundNames right = new BoundNames();

  /**
   * Pairs of parts that are known to be equivalent. Without this, a part that is reached along many
   * paths would be compared once for each.
   */
  private final IdentityHashMap<Object, Object> alike = new IdentityHashMap<>();

  private final BiPredicate<Exp, Exp> sameByDefinition;

  private Alpha(BiPredicate<Exp, Exp> sameByDefinition, Budget budget) {
    this.sameByDefinition = sameByDefinition;
    this.budget = budget;
  }

  public static boolean equivalent(Exp a, Exp b, Budget budget) {
    return equivalent(a, b, (left, right) -> false, budget);
  }

  /**
   * The same, with a second opinion where a free name meets something else.
   *
   * @param sameByDefinition is asked only about parts that use no variable bound around them
   */
  public static boolean equivalent(
      Exp a, Exp b, BiPredicate<Exp, Exp> sameByDefinition, Budget budget) {
    return new Alpha(sameByDefinition, budget).same(a, b);
  }

  private boolean same(Exp first, Exp second) {
    budget.poll();
    Exp a = Exp.unshared(first);
    Exp b = Exp.unshared(second);
    String nameA = Exp.nameOf(a);
    String nameB = Exp.nameOf(b);
    if (nameA != null || nameB != null) {
      return sameName(a, b)
          || (!a.names().containsAny(left.names())
              && !b.names().containsAny(right.names())
              && sameByDefinition.test(a, b));
    }
    if ((a == b || alike.get(a) == b) && bindAlike(a, b)) {
      return true;
    }
    if (a.variable() != null) {
      return a.variable() == b.variable();
    }
    boolean same =
        (a instanceof Exp.Lit x && b instanceof Exp.Lit y)
            ? same(x.value(), y.value())
            : sameForm(a, b) && sameChildren(a, b);
    if (same && bindAlike(a, b)) {
      alike.put(a, b);
    }
    return same;
  }

  private boolean sameName(Exp a, Exp b) {
    String nameA = Exp.nameOf(a);
    String nameB = Exp.nameOf(b);
    if (nameA == null || nameB == null) {
      return false;
    }
    int position = left.position(nameA);
    return position == right.position(nameB)
        && (position >= 0 || (nameA.equals(nameB) && a.getClass() == b.getClass()));
  }

  /** Whether the two mention the same names, and each is bound at the same place or not at all. */
  private boolean bindAlike(Exp a, Exp b) {
    List<String> names = a.names().list();
    for (String name : names) {
      if (left.position(name) != right.position(name)) {
        return false;
      }
    }
    return names.equals(b.names().list());
  }

  private boolean sameChildren(Exp a, Exp b) {
    List<Exp> childrenA = a.children();
    List<Exp> childrenB = b.children();
    int entered = 0;
    boolean same = true;
    for (int i = 0; same && i < childrenA.size(); i++) {
      for (; entered < a.bindersOver(i); entered++) {
        left.bind(a.binders().get(entered));
        right.bind(b.binders().get(entered));
      }
      same = same(childrenA.get(i), childrenB.get(i));
    }
    a.binders().subList(0, entered).forEach(left::unbind);
    b.binders().subList(0, entered).forEach(right::unbind);
    return same;
  }

  private boolean same(Value first, Value second) {
    Value a = first;
    Value b = second;
    while (Compound.now(a) instanceof Compound.Immutable x
        && Compound.now(b) instanceof Compound.Immutable y
        && Compound.sameShape(x, y)) {
      budget.poll();
      int last = x.parts().size() - 1;
      if (last < 0 || (a == b && a.isData())) {
        return true;
      }
      for (int i = 0; i < last; i++) {
        if (!samePart(x.parts().get(i), y.parts().get(i))) {
          return false;
        }
      }
      a = x.parts().get(last);
      b = y.parts().get(last);
      if (alike.get(a) == b) {
        return true;
      }
    }
    return (a instanceof Closure x && b instanceof Closure y)
        ? same(x.lambda(), y.lambda())
        : Objects.equals(Compound.now(a), Compound.now(b));
  }

  private boolean samePart(Value a, Value b) {
    boolean same = alike.get(a) == b || same(a, b);
    if (same && a instanceof Compound && !a.names().containsAny(left.names())) {
      alike.put(a, b);
    }
    return same;
  }

  /** Whether they are the same kind of form, with as many parts. */
  public static boolean sameForm(Exp a, Exp b) {
    return a.getClass() == b.getClass()
        && a.binders().size() == b.binders().size()
        && a.children().size() == b.children().size()
        && a.outline().equals(b.outline());
  }
}
