package lkernel.semantics.exercise;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lkernel.core.budget.Limit;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Position;
import lkernel.core.program.Order;
import lkernel.core.working.Claim;
import lkernel.semantics.Context;
import lkernel.semantics.TermComparer;
import lkernel.semantics.smallstep.AnyRedex;
import lkernel.semantics.smallstep.Step;
import lkernel.semantics.smallstep.Strategy;
import lkernel.terms.Renaming;

/** Answers the claims that allow any redex, each within a budget. */
record FreeReduction(Evaluators evaluators) {
  static final Set<Step.Rule> BETA = Set.of(Step.Rule.BETA, Step.Rule.LET);
  static final Set<Step.Rule> ETA = Set.of(Step.Rule.ETA);

  /** A first, small search settles most lines, and refutes many that have no normal form. */
  private static final int FIRST_FUEL = 40;

  private static final int FIRST_WORK = 200_000;
  private static final List<Integer> LATER_FUEL = List.of(400, 10_000, 200_000);
  private static final int MOST_REDEXES = 1_000;

  /** The rules of the language, as it is set. */
  Set<Step.Rule> anyRule() {
    Set<Step.Rule> rules = EnumSet.allOf(Step.Rule.class);
    if (!evaluators.context().calculus().takesEta()) {
      rules.remove(Step.Rule.ETA);
    }
    return rules;
  }

  Finding oneStep(Exp a, Exp b, Set<Step.Rule> rules) {
    return Finding.within(
        () -> Finding.of(new Reducts(evaluators.context(), false).inOneStep(a, b, rules)));
  }

  /** Whether a small search finds a reduction from a to b. */
  boolean quickly(Exp a, Exp b) {
    return firstSearch(a, b, false) == Finding.YES;
  }

  private Finding firstSearch(Exp a, Exp b, boolean withEta) {
    Context quick = evaluators.context();
    quick.budget().withWork(FIRST_WORK, Limit.SHOWN);
    return Finding.within(() -> new Reducts(quick, withEta).inAnySteps(a, b, FIRST_FUEL));
  }

  Finding anySteps(Exp a, Exp b, boolean withEta) {
    Finding found = firstSearch(a, b, withEta);
    if (found == Finding.UNKNOWN && !withEta) {
      found = byNormalForms(a, b);
    }
    Context thorough = evaluators.context();
    for (int i = 0; found == Finding.UNKNOWN && i < LATER_FUEL.size(); i++) {
      int fuel = LATER_FUEL.get(i);
      found = Finding.within(() -> new Reducts(thorough, withEta).inAnySteps(a, b, fuel));
    }
    return found;
  }

  /**
   * Reduction keeps a term's normal form, and reaches it. The engine finds one far sooner than
   * steps do.
   */
  private Finding byNormalForms(Exp a, Exp b) {
    Finding same = haveSameNormalForm(a, b);
    return same == Finding.YES && has(Claim.NormalForm.STRONG, b) != Finding.YES
        ? Finding.UNKNOWN
        : same;
  }

  Finding haveSameNormalForm(Exp a, Exp b) {
    Optional<Exp> right = normalForm(b);
    Optional<Exp> left = right.isPresent() ? normalForm(a) : Optional.empty();
    return left.isEmpty()
        ? Finding.UNKNOWN
        : Finding.within(
            () -> Finding.of(new TermComparer(evaluators.context()).same(left.get(), right.get())));
  }

  private Optional<Exp> normalForm(Exp term) {
    Context context = evaluators.context();
    Context full = context.in(context.calculus().deep()).in(Order.NEED).with(Renaming.NEEDED);
    return full.calculus().normalises()
        ? evaluators.run().apply(term, full).map(Exp::of)
        : Optional.empty();
  }

  /** Whether the term has that form, once its names are unfolded. */
  Finding has(Claim.NormalForm form, Exp term) {
    Context context = evaluators.context().with(Renaming.NEEDED);
    return Finding.within(
        () ->
            Finding.of(
                AnyRedex.steps(
                        new TermComparer(context).expanded(term),
                        context,
                        step -> rulesOut(form, step),
                        1)
                    .isEmpty()));
  }

  private static boolean rulesOut(Claim.NormalForm form, Step step) {
    return step.rule() != Step.Rule.LOOKUP
        && switch (form) {
          case STRONG -> true;
          case WEAK -> !step.route().contains(Position.Part.BODY);
          case HEAD -> !step.route().contains(Position.Part.OPERAND);
        };
  }

  /** The terms that one step at any redex leads to. */
  List<Step> steps(Exp term) {
    return new Strategy(evaluators.context()).steps(term, MOST_REDEXES);
  }
}
