package lkernel.semantics.smallstep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lkernel.core.error.Result;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Unreduced;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Order;
import lkernel.core.value.Value;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.terms.Eta;
import lkernel.terms.analysis.BoundNames;
import org.jspecify.annotations.Nullable;

/** The steps that a term can take if any redex may be next, under a λ too. */
public final class AnyRedex {
  private final Context context;
  private final StepTaker taker;
  private final Predicate<Step> wanted;
  private final long most;
  private final List<Focus.Level> trail = new ArrayList<>();
  private final BoundNames bound = new BoundNames();
  private final List<Step> steps = new ArrayList<>();

  private AnyRedex(Context context, Predicate<Step> wanted, long most) {
    this.wanted = wanted;
    this.context = context;
    this.taker = new StepTaker(context);
    this.most = most;
  }

  /** At most so many, leftmost and outermost first. A redex that would fail gives none. */
  public static List<Step> steps(Exp term, Context context, long most) {
    return steps(term, context, step -> true, most);
  }

  public static List<Step> steps(Exp term, Context context, Predicate<Step> wanted, long most) {
    AnyRedex search = new AnyRedex(context.in(Order.NORMAL).keepingJournal(), wanted, most);
    search.visit(term);
    return search.steps;
  }

  private void visit(Exp exp) {
    context.budget().poll();
    if (isRedex(exp)) {
      take(exp);
    }
    if (exp instanceof Exp.Sugar) {
      // Its parts are reduced once it has been expanded.
      return;
    }
    boolean named = exp instanceof Exp.App app && definition(app.operator()) instanceof Closure;
    for (int i = named ? 1 : 0; i < exp.children().size() && steps.size() < most; i++) {
      List<String> binders = exp.binders().subList(0, exp.bindersOver(i));
      trail.add(new Focus.Level(exp, i));
      binders.forEach(bound::bind);
      visit(exp.children().get(i));
      binders.forEach(bound::unbind);
      trail.remove(trail.size() - 1);
    }
  }

  private void take(Exp redex) {
    Result<Step> step = Result.attempt(() -> taker.take(new Focus(List.copyOf(trail), redex)));
    if (!(step instanceof Result.Failed<Step> failed)
        || Ending.of(failed.failure()) instanceof Ending.Exceeded) {
      Optional.of(step.orAbort()).filter(wanted).ifPresent(steps::add);
    }
  }

  private boolean isRedex(Exp exp) {
    if (exp instanceof Exp.App app) {
      Value operator = Exp.unshared(app.operator()).asValue();
      return operator instanceof Primitive
          ? startsWithValues(app, app.children().size())
          : operator instanceof Closure || definition(app.operator()) instanceof Closure;
    }
    if (exp instanceof Exp.Lambda) {
      return context.calculus().takesEta() && Eta.contract(exp) != null;
    }
    if (exp instanceof Exp.Letrec) {
      // Substitution does not reach into a location, so none may mention a variable that is bound
      // around it.
      return exp.names().list().stream().noneMatch(bound::contains);
    }
    if (exp instanceof Exp.Assign) {
      return false;
    }
    if (exp instanceof Exp.VarRef || exp instanceof Exp.Loc) {
      return definition(exp) != null;
    }
    return exp.asValue() == null
        && !(exp instanceof Exp.Shared)
        && startsWithValues(exp, StrictChildren.of(exp, Order.NORMAL, null));
  }

  private boolean startsWithValues(Exp form, int count) {
    for (int i = 0; i < count; i++) {
      Value value = Exp.unshared(form.children().get(i)).asValue();
      if (value == null
          || context
              .calculus()
              .blocks(form, i, Unreduced.of(Exp.unshared(form.children().get(0))), value)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Value definition(Exp exp) {
    if (exp instanceof Exp.Loc location) {
      return location.variable().value() instanceof Value value ? value : null;
    }
    return exp instanceof Exp.VarRef name && !bound.contains(name.name())
        ? context.globals().find(name)
        : null;
  }
}
