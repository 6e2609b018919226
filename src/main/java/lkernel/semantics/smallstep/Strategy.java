package lkernel.semantics.smallstep;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Unreduced;
import lkernel.core.program.Standing;
import lkernel.core.value.Value;
import lkernel.semantics.Context;
import lkernel.semantics.TermComparer;
import lkernel.terms.Sharing;
import org.jspecify.annotations.Nullable;

/** The small-step semantics of L and of the lambda calculus, in the order of a context. */
public final class Strategy implements TransitionSystem {
  private final Context context;
  private final RedexFinder finder;
  private final StepTaker taker;

  public Strategy(Context given) {
    this.context = given.keepingLog();
    this.finder = new RedexFinder(context);
    this.taker = new StepTaker(context);
  }

  @Override
  public Exp start(Exp written) {
    return context.upToDate(written);
  }

  @Override
  public @Nullable Redex next(Exp term) {
    Focus focus = finder.find(term);
    return focus == null ? null : new Redex(() -> focus.spot(context.order()), () -> take(focus));
  }

  private Step take(Focus focus) {
    Step whole = context.shortcuts().over().isEmpty() ? null : taker.passOver(focus);
    return whole != null ? whole : taker.take(focus);
  }

  @Override
  public List<Step> steps(Exp term, int most) {
    return AnyRedex.steps(term, context, step -> true, most);
  }

  @Override
  public Standing standing(Exp last, boolean anyRedex) {
    if (context.calculus().normalises() || (anyRedex && context.calculus().getsStuck())) {
      return Standing.NORMAL_FORM;
    }
    return context.valueOf(last) == null ? Standing.STUCK : Standing.VALUE;
  }

  @Override
  public Value result(Exp last) {
    Exp end = Sharing.untie(last, budget());
    return requireNonNullElse(context.valueOf(end), Unreduced.of(end));
  }

  @Override
  public boolean same(Exp a, Exp b) {
    return new TermComparer(context).same(a, b);
  }

  @Override
  public Budget budget() {
    return context.budget();
  }

  @Override
  public Exp frozen(Exp term) {
    return context.frozen(term);
  }
}
