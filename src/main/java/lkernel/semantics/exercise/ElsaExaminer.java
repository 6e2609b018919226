package lkernel.semantics.exercise;

import static lkernel.semantics.exercise.Diagnosis.when;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lkernel.core.budget.Limit;
import lkernel.core.exp.Exp;
import lkernel.core.program.Order;
import lkernel.core.program.Standing;
import lkernel.core.working.Claim;
import lkernel.primitives.Globals;
import lkernel.semantics.Context;
import lkernel.semantics.TermComparer;
import lkernel.semantics.exercise.Verdict.Mistake;
import lkernel.semantics.smallstep.Step;

/** Judges the lines of Elsa's blocks. Each arrow names its own strategy, so no setting counts. */
public final class ElsaExaminer {
  private static final long STEPS_PER_LIMIT = 100;

  private final Evaluators evaluators;
  private final FreeReduction free;

  /** The same with no definitions, for the arrows to which a name is opaque. */
  private final Evaluators opaque;

  /** The evaluators' contexts must reduce to normal form, and rename where needed. */
  public ElsaExaminer(Evaluators evaluators) {
    this.evaluators = evaluators;
    this.free = new FreeReduction(evaluators);
    this.opaque = evaluators.adjusted(context -> context.with(Globals.none()));
  }

  /** What is wrong with a line, if anything is. */
  public Optional<Verdict> judge(Exp before, Claim claim, Exp written) {
    Exp from = claim.backwards() ? written : before;
    Exp to = claim.backwards() ? before : written;
    Finding found = holds(claim.relation(), from, to, opaque);
    if (found != Finding.YES) {
      return Optional.of(
          found == Finding.NO ? explained(claim, from, to) : Verdict.of(Mistake.GAVE_UP));
    }
    Optional<Verdict> unfinished =
        claim.relation() == Claim.Relation.NORMAL_FORM
            ? lacks(Claim.NormalForm.STRONG, to)
            : Optional.empty();
    return unfinished.or(
        () -> Optional.ofNullable(claim.demand()).flatMap(form -> lacks(form, written)));
  }

  /** Empty if the term has that form, once its names are unfolded. */
  public Optional<Verdict> lacks(Claim.NormalForm form, Exp term) {
    return switch (free.has(form, term)) {
      case YES -> Optional.empty();
      case NO -> Optional.of(new Verdict(Mistake.NOT_NORMAL, form));
      case UNKNOWN -> Optional.of(Verdict.of(Mistake.GAVE_UP));
    };
  }

  /** Arrows of at most one step are judged with {@code single}, which may have no definitions. */
  private Finding holds(Claim.Relation relation, Exp from, Exp to, Evaluators single) {
    return Finding.within(
        () ->
            switch (relation) {
              case RENAMING -> Finding.of(new TermComparer(single.context()).same(from, to));
              case SAME -> Finding.of(new TermComparer(evaluators.context()).same(from, to));
              case BETA, STEP -> new FreeReduction(single).oneStep(from, to, FreeReduction.BETA);
              case ETA -> new FreeReduction(single).oneStep(from, to, FreeReduction.ETA);
              case NORMAL_STEP -> firstStep(from, to, single.context().in(Order.NORMAL));
              case APPLICATIVE_STEP -> firstStep(from, to, single.context().in(Order.APPLICATIVE));
              case BETAS, STEPS, NORMAL_FORM -> free.anySteps(from, to, false);
              case NORMAL_STEPS ->
                  free.has(Claim.NormalForm.STRONG, to) == Finding.YES
                      ? free.anySteps(from, to, false)
                      : steps(from, to, Order.NORMAL);
              case APPLICATIVE_STEPS -> steps(from, to, Order.APPLICATIVE);
            });
  }

  private Finding firstStep(Exp from, Exp to, Context context) {
    OrderPath route = OrderPath.from(from, context);
    Step step = route.nextStep(evaluators.limit());
    return Finding.of(step != null && route.comparer().same(step.term(), to));
  }

  /** Names are unfolded first, since the innermost redex may be inside a definition. */
  private Finding steps(Exp from, Exp to, Order order) {
    Context context = evaluators.context().in(order);
    return OrderPath.from(new TermComparer(context).expanded(from), context)
        .anyStepsTo(to, Limit.scaled(evaluators.limit(), STEPS_PER_LIMIT))
        .finding();
  }

  private Verdict explained(Claim claim, Exp from, Exp to) {
    Claim.Relation relation = claim.relation();
    Diagnosis seeing = new Diagnosis(from, to, evaluators);
    Diagnosis blind = new Diagnosis(from, to, opaque);
    if (relation.jumps()) {
      return Diagnosis.first(
          seeing::strangeName,
          () -> seeing.reachedAtAnyRedex(Mistake.NOT_IN_ORDER),
          seeing::otherNormalForm,
          seeing::backwards);
    }
    Supplier<Optional<Verdict>> hidden =
        () ->
            when(
                holds(relation, from, to, evaluators) == Finding.YES
                    || holds(Claim.Relation.SAME, from, to, evaluators) == Finding.YES,
                Mistake.HIDDEN_BY_NAME);
    if (relation == Claim.Relation.RENAMING || relation == Claim.Relation.SAME) {
      Diagnosis diagnosis = relation == Claim.Relation.SAME ? seeing : blind;
      return Diagnosis.first(
          hidden,
          seeing::otherRule,
          seeing::strangeName,
          () -> diagnosis.nearMiss(List.of(from), Mistake.NOT_THE_SAME));
    }
    boolean namesOrder =
        relation == Claim.Relation.NORMAL_STEP || relation == Claim.Relation.APPLICATIVE_STEP;
    return Diagnosis.first(
        blind::unchanged,
        () ->
            when(
                namesOrder && holds(Claim.Relation.BETA, from, to, opaque) == Finding.YES,
                Mistake.OTHER_REDEX),
        blind::otherRule,
        hidden,
        blind::captureAtAnyRedex,
        () -> seeing.reachedAtAnyRedex(Mistake.SKIPS),
        seeing::strangeName,
        blind::backwards,
        () ->
            when(
                relation != Claim.Relation.ETA
                    && free.has(Claim.NormalForm.STRONG, from) == Finding.YES,
                Mistake.NO_STEP_LEFT,
                Standing.NORMAL_FORM),
        blind::nearMissOfAStep);
  }
}
