package lkernel.semantics.exercise;

import java.util.function.BiPredicate;
import lkernel.core.exp.Exp;
import lkernel.core.program.Standing;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.TermComparer;
import lkernel.semantics.smallstep.Step;
import lkernel.semantics.smallstep.Stepper;
import lkernel.semantics.smallstep.Strategy;
import lkernel.terms.analysis.AlphaMap;
import org.jspecify.annotations.Nullable;

/**
 * A place on the way that one order takes through a term, from which written terms are searched
 * for.
 */
record OrderPath(Stepper stepper, int index, Context context, TermComparer comparer) {
  /** How a search ended, and where. */
  record Arrival(Finding finding, OrderPath route) {}

  static OrderPath from(Exp term, Context given) {
    Context context = given.keepingLog();
    return new OrderPath(
        new Stepper(term, new Strategy(context)), 0, context, new TermComparer(context));
  }

  Exp term() {
    return stepper.term(index);
  }

  private OrderPath at(int other) {
    return new OrderPath(stepper, other, context, comparer);
  }

  /**
   * Searches the terms that are one step away. Lookups before and after the step may be left out,
   * and so may a step that changes nothing in print.
   *
   * @param changed whether the written term differs from the line before, so that lookups alone are
   *     a step
   */
  Arrival oneStepTo(Exp written, boolean changed, long limit) {
    return search(
        index + 1,
        limit,
        1,
        (at, steps) ->
            (steps > 0 || changed)
                ? comparer.same(stepper.asReached(at), written)
                : comparer.alike(stepper.asReached(at), written));
  }

  Arrival anyStepsTo(Exp written, long limit) {
    return search(
        index,
        limit,
        Integer.MAX_VALUE,
        (at, steps) -> comparer.same(stepper.asReached(at), written));
  }

  private Arrival search(
      int first, long limit, int mostSteps, BiPredicate<Integer, Integer> matches) {
    AlphaMap<Integer> seen = new AlphaMap<>(context.budget());
    int steps = 0;
    for (int at = first; at - index <= limit; at++) {
      if (!stepper.reaches(at)) {
        return new Arrival(
            stepper.ending() instanceof Ending.Exceeded ? Finding.UNKNOWN : Finding.NO, at(at - 1));
      }
      steps += (at > index && !isLookup(at) && !isInvisible(at)) ? 1 : 0;
      if (steps <= mostSteps && matches.test(at, steps)) {
        return new Arrival(Finding.YES, at(at));
      }
      if (stepper.followsAssignment(at)) {
        seen.clear();
      }
      if (steps > mostSteps || seen.meet(stepper.asReached(at), at) != null) {
        return new Arrival(Finding.NO, at(at));
      }
    }
    return new Arrival(Finding.UNKNOWN, at(index + (int) limit));
  }

  /** The next step that is no lookup, if there is one within the limit. */
  @Nullable Step nextStep(long limit) {
    for (int at = index + 1; at - index <= limit && stepper.reaches(at); at++) {
      if (!isLookup(at)) {
        return stepper.steps().get(at - 1);
      }
    }
    return null;
  }

  /** How far the term is from the end. The name of a function is as good as the function. */
  Standing standing(long limit) {
    int last = index;
    while (last - index < limit
        && stepper.reaches(last + 1)
        && (isInvisible(last + 1) || unfoldsName(last + 1))) {
      last++;
    }
    return stepper.reaches(last + 1) ? Standing.REDUCIBLE : stepper.standing();
  }

  /** The name that the term is stuck on for want of a definition; empty if there is none. */
  String undefinedName(long limit) {
    boolean isStuck = standing(limit) == Standing.STUCK;
    return isStuck && stepper.ending() instanceof Ending.Failed failed
        ? Exp.undefinedIn(failed.failure()).orElse("")
        : "";
  }

  private boolean isLookup(int at) {
    return stepper.steps().get(at - 1).rule() == Step.Rule.LOOKUP;
  }

  private boolean unfoldsName(int at) {
    return isLookup(at)
        && comparer.definition(stepper.steps().get(at - 1).redex().around().get(0)) != null;
  }

  /**
   * Whether the term prints as the one before does. The step from the call (void) to its value is
   * one such.
   */
  private boolean isInvisible(int at) {
    return stepper.steps().get(at - 1).rule() == Step.Rule.PRIMITIVE
        && comparer.alike(stepper.asReached(at), stepper.asReached(at - 1));
  }
}
