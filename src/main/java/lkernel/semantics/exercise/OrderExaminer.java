package lkernel.semantics.exercise;

import static lkernel.semantics.exercise.Diagnosis.when;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Position;
import lkernel.core.program.Order;
import lkernel.core.program.Standing;
import lkernel.core.working.Claim;
import lkernel.semantics.Context;
import lkernel.semantics.TermComparer;
import lkernel.semantics.exercise.Verdict.Mistake;
import lkernel.terms.Renaming;

/** Follows the lines of a {@code %%check}, under the settings in force. */
public final class OrderExaminer implements Examiner {
  private final Evaluators evaluators;
  private final FreeNames names;
  private final FreeReduction free;
  private final boolean anyRedex;
  private final long limit;

  /**
   * With assignment, the order of steps matters and none can be taken twice. So the one route is
   * all that counts.
   */
  private final boolean usesStore;

  /** The last term as it was written. */
  private Exp before;

  /**
   * The same term as the order in force has it. In need order it knows which operands are shared,
   * which print does not show.
   */
  private OrderPath route;

  private boolean keptToOrder = true;

  /**
   * {@code anyRedex} lets the plain arrows take any redex, and not only the one that the order
   * takes.
   */
  public OrderExaminer(Exp start, boolean anyRedex, Evaluators given) {
    this.names = FreeNames.of(start, given.context());
    this.evaluators = given.adjusted(names::in);
    this.free = new FreeReduction(evaluators);
    this.usesStore = evaluators.context().globals().mayUseStore(start);
    this.anyRedex = anyRedex && !usesStore;
    this.limit = evaluators.limit();
    this.before = start;
    this.route = OrderPath.from(start, evaluators.context());
  }

  @Override
  public Optional<Verdict> follow(Claim claim, Exp written) {
    Claim.Relation relation = claim.relation();
    TermComparer comparer = new TermComparer(evaluators.context());
    boolean changed = !comparer.alike(before, written);
    boolean onlyNames =
        comparer.same(before, written) && (changed || relation == Claim.Relation.SAME);
    if (onlyNames || relation == Claim.Relation.SAME) {
      return rename(written, onlyNames);
    }
    OrderPath.Arrival inOrder = inOrder(relation.jumps(), written, changed);
    Finding found =
        switch (usesStore ? Claim.Relation.STEP : relation) {
          case BETA -> free.oneStep(before, written, FreeReduction.BETA);
          case ETA -> free.oneStep(before, written, FreeReduction.ETA);
          case BETAS ->
              free.anySteps(before, written, false)
                  .or(() -> takesEta() ? Finding.NO : onlyIfYes(inOrder.finding()));
          default ->
              anyRedex
                  ? onlyIfYes(inOrder.finding()).or(() -> atAnyRedex(relation.jumps(), written))
                  : inOrder.finding();
        };
    if (found != Finding.YES) {
      return Optional.of(
          found == Finding.NO ? explained(relation, written) : gaveUp(relation, inOrder));
    }
    keptToOrder &= inOrder.finding() == Finding.YES;
    route =
        inOrder.finding() == Finding.YES
            ? inOrder.route()
            : OrderPath.from(written, evaluators.context());
    before = written;
    return Optional.empty();
  }

  @Override
  public void moveTo(Exp term) {
    before = term;
    route = OrderPath.from(term, evaluators.context());
  }

  private static Finding onlyIfYes(Finding finding) {
    return Finding.of(finding == Finding.YES);
  }

  private boolean takesEta() {
    return route.context().calculus().takesEta();
  }

  private boolean claimsOrder(Claim.Relation relation) {
    return usesStore
        || (!anyRedex && (relation == Claim.Relation.STEP || relation == Claim.Relation.STEPS));
  }

  private Verdict gaveUp(Claim.Relation relation, OrderPath.Arrival inOrder) {
    long steps =
        (long) inOrder.route().index()
            - (inOrder.route().stepper() == route.stepper() ? route.index() : 0);
    return new Verdict(Mistake.GAVE_UP, claimsOrder(relation) ? steps : "");
  }

  @Override
  public boolean keptToOrder() {
    return keptToOrder;
  }

  @Override
  public Standing standing() {
    return last().standing(limit);
  }

  @Override
  public String stopsAt() {
    String name = last().undefinedName(limit);
    return names.operators().contains(name) ? name : "";
  }

  private OrderPath last() {
    return anyRedex ? OrderPath.from(before, evaluators.context().in(Order.NORMAL)) : route;
  }

  private Optional<Verdict> rename(Exp written, boolean isSame) {
    if (!isSame) {
      Diagnosis diagnosis = new Diagnosis(before, written, evaluators);
      return Optional.of(
          Diagnosis.first(() -> diagnosis.nearMiss(List.of(before), Mistake.NOT_THE_SAME)));
    }
    if (route.context().renaming() == Renaming.NEVER && !usesStore) {
      // With renaming off, the names that were chosen by hand decide what is captured.
      route = OrderPath.from(written, evaluators.context());
    }
    before = written;
    return Optional.empty();
  }

  /**
   * A folded name can change which redex is next, so the term is tried both as the order has it and
   * as it was written.
   */
  private OrderPath.Arrival inOrder(boolean jumps, Exp written, boolean changed) {
    OrderPath.Arrival arrival = search(route, jumps, written, changed);
    if (usesStore) {
      return arrival;
    }
    if (arrival.finding() != Finding.YES
        && route.context().order() != Order.NEED
        && !new TermComparer(evaluators.context()).alike(route.term(), before)) {
      OrderPath.Arrival asWritten =
          search(OrderPath.from(before, evaluators.context()), jumps, written, changed);
      arrival = asWritten.finding() == Finding.NO ? arrival : asWritten;
    }
    return jumps && arrival.finding() == Finding.UNKNOWN ? byValue(written, arrival) : arrival;
  }

  private OrderPath.Arrival search(OrderPath from, boolean jumps, Exp written, boolean changed) {
    Result<OrderPath.Arrival> arrival =
        Result.attempt(
            () ->
                jumps ? from.anyStepsTo(written, limit) : from.oneStepTo(written, changed, limit));
    return Finding.within(() -> arrival.orThrow().finding()) == Finding.UNKNOWN
        ? arrival.orElse(new OrderPath.Arrival(Finding.UNKNOWN, from))
        : arrival.orThrow();
  }

  /**
   * A term that takes no step can only be the end, which a plain run finds however long the way.
   */
  private OrderPath.Arrival byValue(Exp written, OrderPath.Arrival unsettled) {
    OrderPath end = OrderPath.from(written, evaluators.context());
    Context context = evaluators.context();
    Finding found =
        Finding.within(
            () ->
                end.standing(limit) == Standing.REDUCIBLE
                    ? Finding.UNKNOWN
                    : evaluators
                        .run()
                        .apply(before, context)
                        .map(
                            value ->
                                Finding.of(
                                    end.comparer().same(context.upToDate(Exp.of(value)), written)))
                        .orElse(Finding.UNKNOWN));
    return found == Finding.UNKNOWN ? unsettled : new OrderPath.Arrival(found, end);
  }

  private Finding atAnyRedex(boolean jumps, Exp written) {
    return jumps
        ? free.anySteps(before, written, takesEta())
        : free.oneStep(before, written, free.anyRule());
  }

  private Verdict explained(Claim.Relation relation, Exp written) {
    Diagnosis diagnosis = new Diagnosis(before, written, evaluators);
    boolean jumps = relation.jumps();
    if (usesStore) {
      return Diagnosis.first(
          () -> when(standing() != Standing.REDUCIBLE, Mistake.NO_STEP_LEFT, standing()),
          diagnosis::unchanged,
          () ->
              when(
                  !jumps && route.anyStepsTo(written, limit).finding() == Finding.YES,
                  Mistake.SKIPS));
    }
    if (!claimsOrder(relation)) {
      return jumps
          ? Diagnosis.first(
              diagnosis::strangeName, diagnosis::backwards, diagnosis::otherNormalForm)
          : Diagnosis.first(
              diagnosis::unchanged,
              diagnosis::otherRule,
              diagnosis::captureAtAnyRedex,
              () -> diagnosis.reachedAtAnyRedex(Mistake.SKIPS),
              diagnosis::strangeName,
              diagnosis::backwards,
              diagnosis::nearMissOfAStep);
    }
    return Diagnosis.first(
        () ->
            when(
                standing() != Standing.REDUCIBLE && !free.quickly(before, written),
                Mistake.NO_STEP_LEFT,
                standing()),
        diagnosis::unchanged,
        () -> capture(jumps, written),
        () ->
            Stream.of(Order.values())
                .filter(
                    order ->
                        order != route.context().order()
                            && follows(evaluators.context().in(order), jumps, written))
                .findFirst()
                .map(order -> new Verdict(Mistake.OTHER_ORDER, order)),
        () ->
            when(
                !jumps && route.anyStepsTo(written, limit).finding() == Finding.YES, Mistake.SKIPS),
        () -> otherRedex(written),
        () -> diagnosis.reachedAtAnyRedex(Mistake.NOT_IN_ORDER),
        diagnosis::strangeName,
        () -> jumps ? Optional.empty() : diagnosis.nearMissOfAStep());
  }

  private Optional<Verdict> capture(boolean jumps, Exp written) {
    Set<String> captured = new LinkedHashSet<>();
    return when(
        follows(evaluators.context().capturingInto(captured::add), jumps, written)
            && !captured.isEmpty(),
        Mistake.CAPTURES,
        List.copyOf(captured));
  }

  private Optional<Verdict> otherRedex(Exp written) {
    if (free.oneStep(before, written, free.anyRule()) != Finding.YES) {
      return Optional.empty();
    }
    TermComparer comparer = new TermComparer(evaluators.context());
    boolean inBody =
        !route.context().calculus().normalises()
            && free.steps(before).stream()
                .anyMatch(
                    step ->
                        step.route().contains(Position.Part.BODY)
                            && comparer.same(step.term(), written));
    return when(true, inBody ? Mistake.INSIDE_BODY : Mistake.OTHER_REDEX);
  }

  private boolean follows(Context under, boolean jumps, Exp written) {
    return search(OrderPath.from(before, under), jumps, written, true).finding() == Finding.YES;
  }
}
