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
import lkernel.terms.analysis.Eta;

/** The steps that a term can take if any redex may be next, under a λ too. */
public final class AnyRedex {
  private final Context context;
  private final StepTaker taker;
  private final Predicate<Step> wanted;
  private final long most;
  private final Descent descent;
  private final List<Step> steps = new ArrayList<>();

  private AnyRedex(Context context, Predicate<Step> wanted, long most) {
    this.wanted = wanted;
    this.context = context;
    this.taker = new StepTaker(context);
    this.most = most;
    this.descent = new Descent(context.globals());
  }

  /** At most so many, leftmost and outermost first. A redex that would fail gives none. */
  public static List<Step> steps(Exp term, Context context, Predicate<Step> wanted, long most) {
    AnyRedex search = new AnyRedex(context.in(Order.NORMAL).keepingLog(), wanted, most);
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
    boolean named = descent.lookUp(exp.operator()) instanceof Closure;
    for (int i = named ? 1 : 0; i < exp.children().size() && steps.size() < most; i++) {
      visit(descent.enter(exp, i));
      descent.leave();
    }
  }

  private void take(Exp redex) {
    Result<Step> step = Result.attempt(() -> taker.take(descent.focus(redex)));
    if (!(step instanceof Result.Failed<Step> failed)
        || Ending.of(failed.failure()) instanceof Ending.Exceeded) {
      Optional.of(step.orThrow()).filter(wanted).ifPresent(steps::add);
    }
  }

  private boolean isRedex(Exp exp) {
    if (exp.operator() != null) {
      Value operator = Exp.unshared(exp.operator()).asValue();
      return operator instanceof Primitive
          ? startsWithValues(exp, true)
          : operator instanceof Closure || descent.lookUp(exp.operator()) instanceof Closure;
    }
    if (exp.asValue() != null) {
      return context.calculus().takesEta() && Eta.contract(exp) != null;
    }
    if (exp instanceof Exp.Letrec) {
      // Substitution does not reach into a location, so a letrec waits for the variables around it.
      return exp.names().list().stream().noneMatch(descent::isBound);
    }
    if (exp instanceof Exp.Leaf) {
      return descent.lookUp(exp) != null;
    }
    return !(exp instanceof Exp.Assign) && exp.thunk() == null && startsWithValues(exp, false);
  }

  private boolean startsWithValues(Exp form, boolean byValue) {
    for (int i = 0; i < form.children().size() && form.position(i).isStrict(byValue); i++) {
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
}
