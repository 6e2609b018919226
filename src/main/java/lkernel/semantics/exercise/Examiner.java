package lkernel.semantics.exercise;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import lkernel.core.Exp;
import lkernel.core.Order;
import lkernel.core.Unreduced;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Result;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.smallstep.AnyRedex;
import lkernel.semantics.smallstep.Congruence;
import lkernel.semantics.smallstep.Step;
import lkernel.semantics.smallstep.Stepper;
import lkernel.terms.Renaming;
import lkernel.terms.Sharing;
import lkernel.terms.Sightings;

/** Follows a reduction that was written by hand, line by line. */
public final class Examiner {
  /** What a line claims of its term and the one before. */
  public enum Claim {
    ONE_STEP,
    ANY_STEPS,
    RENAMING
  }

  /** Where a search ended: at the term that it wanted, or else whether more could have followed. */
  private record Search(int index, boolean found, boolean exhaustive) {}

  private final Supplier<Context> contexts;
  private final Context context;
  private final long limit;
  private Stepper steps;
  private int reached;

  /**
   * Starts at a term.
   *
   * @param contexts gives each search a budget of its own
   * @param limit the most steps that a search takes
   */
  public Examiner(Exp start, Supplier<Context> contexts, long limit) {
    this.contexts = contexts;
    this.context = contexts.get();
    this.limit = limit;
    this.steps = new Stepper(start, context);
  }

  /** Moves on to the line's term, or else says what is wrong with it. */
  public Optional<Verdict> follow(Claim claim, Exp written) {
    if (claim == Claim.RENAMING) {
      if (!steps.shows(reached, written)) {
        return Optional.of(new Verdict.NotRenaming());
      }
      if (context.renaming() == Renaming.NEVER) {
        // With renaming off, the names that were chosen by hand decide what is captured.
        steps = new Stepper(written, context);
        reached = 0;
      }
      return Optional.empty();
    }
    Search search = search(steps, reached, claim, written);
    if (search.found()) {
      reached = search.index();
      return Optional.empty();
    }
    return Optional.of(
        search.exhaustive()
            ? explained(claim, written)
            : new Verdict.GaveUp(search.index() - reached));
  }

  public Verdict.Standing standing() {
    int last = reached;
    while (steps.reaches(last + 1) && steps.isInvisible(last + 1)) {
      last++;
    }
    if (steps.reaches(last + 1) || steps.ending() instanceof Ending.Exceeded) {
      return Verdict.Standing.REDUCIBLE;
    }
    if (context.calculus().normalises()) {
      return Verdict.Standing.NORMAL_FORM;
    }
    return steps.ending() instanceof Ending.Finished end && !(end.value() instanceof Unreduced)
        ? Verdict.Standing.VALUE
        : Verdict.Standing.STUCK;
  }

  /** For one step, lookups before and after it may be left out, and so may what changes nothing. */
  private Search search(Stepper stepper, int from, Claim claim, Exp written) {
    Sightings<Integer> seen = new Sightings<>(context.budget());
    int counted = 0;
    int index = claim == Claim.ONE_STEP ? from + 1 : from;
    for (; index - from <= limit; index++) {
      if (!stepper.reaches(index)) {
        return new Search(index - 1, false, !(stepper.ending() instanceof Ending.Exceeded));
      }
      counted +=
          claim == Claim.ONE_STEP && !stepper.isLookup(index) && !stepper.isInvisible(index)
              ? 1
              : 0;
      if (counted <= 1 && stepper.shows(index, written)) {
        return new Search(index, true, true);
      }
      if (counted > 1 || seen.meet(stepper.term(index), index) != null) {
        return new Search(index, false, true);
      }
    }
    return new Search(index - 1, false, false);
  }

  /** The line is known to be wrong. If finding out how takes too much work, it is no less wrong. */
  private Verdict explained(Claim claim, Exp written) {
    Result<Verdict> verdict = Result.attempt(() -> mistake(claim, written));
    boolean tooMuchWork =
        verdict instanceof Result.Failed<Verdict> failed
            && failed.failure().kind() == ErrorKind.LIMIT;
    return tooMuchWork ? new Verdict.DoesNotFollow() : verdict.orAbort();
  }

  private Verdict mistake(Claim claim, Exp written) {
    if (!steps.reaches(reached + 1)) {
      return new Verdict.NoStepLeft(standing());
    }
    if (steps.shows(reached, written)) {
      return new Verdict.Unchanged();
    }
    Exp before = Sharing.untie(steps.term(reached), context.budget());
    Set<String> captured = new LinkedHashSet<>();
    if (follows(before, claim, written, contexts.get().capturingInto(captured::add))
        && !captured.isEmpty()) {
      return new Verdict.Captures(List.copyOf(captured));
    }
    for (Order order : Order.values()) {
      if (order != context.order() && follows(before, claim, written, contexts.get().in(order))) {
        return new Verdict.OtherOrder(order);
      }
    }
    if (claim == Claim.ONE_STEP && search(steps, reached, Claim.ANY_STEPS, written).found()) {
      return new Verdict.Skips();
    }
    for (Step step : AnyRedex.steps(before, contexts.get(), limit)) {
      if (Stepper.looksAlike(step.term(), written, context.budget())) {
        return new Verdict.OtherRedex(
            !context.calculus().normalises() && step.route().contains(Congruence.BODY));
      }
    }
    return new Verdict.DoesNotFollow();
  }

  private boolean follows(Exp before, Claim claim, Exp written, Context under) {
    return search(new Stepper(before, under), 0, claim, written).found();
  }
}
