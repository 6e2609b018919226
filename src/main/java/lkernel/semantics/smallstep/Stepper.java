package lkernel.semantics.smallstep;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lkernel.core.error.Abort;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Unreduced;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.terms.Sharing;
import org.jspecify.annotations.Nullable;

/** The terms that one term goes through, worked out as they are asked for. */
public final class Stepper {
  private final Context context;
  private final RedexFinder finder;
  private final StepTaker taker;
  private Exp start;
  private final List<Step> steps = new ArrayList<>();
  private @Nullable Focus pending;
  private @Nullable Ending ending;

  public Stepper(Exp start, Context given) {
    this.context = given.keepingJournal();
    this.finder = new RedexFinder(context);
    this.taker = new StepTaker(context);
    this.start = context.upToDate(start);
  }

  /** The redex of the last term so far. With none, {@link #ending} says why. */
  @Nullable Focus pending() {
    if (pending == null && ending == null) {
      Exp last = term(steps.size());
      try {
        pending = finder.find(last);
        if (pending == null) {
          Exp end = Sharing.untie(last, context.budget());
          ending = new Ending.Finished(requireNonNullElse(context.valueOf(end), Unreduced.of(end)));
        }
      } catch (Abort abort) {
        ending = Ending.of(abort.failure());
      }
    }
    return pending;
  }

  /** Whether there is a term after so many steps. */
  public boolean reaches(int index) {
    while (steps.size() < index && pending() != null && ending == null) {
      try {
        Focus redex = requireNonNull(pending);
        Step whole = context.shortcuts().over().isEmpty() ? null : taker.passOver(redex);
        steps.add(whole != null ? whole : taker.take(redex));
        pending = null;
      } catch (Abort abort) {
        ending = Ending.of(abort.failure());
      }
    }
    return index <= steps.size();
  }

  /** Forgets all but the last step, which is then the first. */
  void forgetEarlierSteps() {
    if (steps.size() > 1) {
      start = term(steps.size() - 1);
      steps.subList(0, steps.size() - 1).clear();
    }
  }

  /** Why there are no more terms, once that has been found. */
  public Ending ending() {
    return requireNonNull(ending);
  }

  /**
   * Whether the step to this term assigned, so that an earlier term may now come again without
   * repeating.
   */
  public boolean followsAssignment(int index) {
    return index > 0 && steps.get(index - 1).stored().assigned();
  }

  /** The steps so far. */
  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  public Exp term(int index) {
    return index == 0 ? start : steps.get(index - 1).term();
  }

  public boolean isLookup(int index) {
    return steps.get(index - 1).rule() == Step.Rule.LOOKUP;
  }
}
