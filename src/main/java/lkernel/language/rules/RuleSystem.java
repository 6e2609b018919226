package lkernel.language.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Standing;
import lkernel.core.value.Value;
import lkernel.language.Host;
import lkernel.rules.Judgment;
import lkernel.rules.Proof;
import lkernel.rules.Rewriting;
import lkernel.rules.grammar.Matching;
import lkernel.semantics.Ending;
import lkernel.semantics.Note;
import lkernel.semantics.smallstep.Step;
import lkernel.semantics.smallstep.TransitionSystem;
import lkernel.terms.analysis.Spot;
import org.jspecify.annotations.Nullable;

/**
 * A lecturer's {@code -->} as a transition system. Its strategy takes the first rule that applies.
 */
final class RuleSystem implements TransitionSystem {
  private static final int MOST_NAMED = 6;

  private final Rewriting rewriting;

  /**
   * Finds what a step changed. Its budget is separate, so a step that was taken is always marked.
   */
  private final Matching comparing;

  /** How many more steps are taken before one is shown. Only those name their alternatives. */
  private long unseen;

  private boolean looksFurther = true;

  RuleSystem(RulesLanguage language, long firstShown, Host host) {
    language.require(Judgment.STEP);
    this.rewriting = language.bounded(firstShown, host);
    this.comparing = new Matching(language.rules().grammar(), host.budget());
    this.unseen = firstShown - 1;
  }

  @Override
  public Exp start(Exp written) {
    return new Exp.Lit(TermNotation.term(written));
  }

  @Override
  public @Nullable Redex next(Exp exp) {
    Value term = TermNotation.term(exp);
    Proof.OfJudgment proof = rewriting.step(term);
    return proof == null ? null : new Redex(() -> null, () -> take(term, proof));
  }

  private Step take(Value term, Proof.OfJudgment proof) {
    budget().countCalls(1);
    if (unseen-- > 0) {
      return step(proof, new int[0], List.of());
    }
    return step(
        proof,
        comparing.changed(term, requireNonNull(requireNonNullElse(proof.around(), proof.result()))),
        alternatives(term));
  }

  /**
   * A limit ends the search for alternatives for good, and does not spoil the step that is taken.
   */
  private List<Note> alternatives(Value term) {
    Result<List<Proof.OfJudgment>> steps =
        Result.attempt(() -> looksFurther ? rewriting.steps(term, 2) : List.of());
    looksFurther &=
        steps.failure() == null || !(Ending.of(steps.failure()) instanceof Ending.Exceeded);
    return steps.orElse(List.of()).stream()
        .skip(1)
        .map(other -> Note.of("also possible: " + names(other)))
        .toList();
  }

  @Override
  public List<Step> steps(Exp term, int most) {
    return rewriting.steps(TermNotation.term(term), most).stream()
        .map(proof -> step(proof, new int[0], List.of()))
        .toList();
  }

  private static Step step(Proof.OfJudgment proof, int[] changed, List<Note> notes) {
    return new Step(
        Step.Rule.DEFINED,
        names(proof),
        new Spot(changed, null, 0, List.of(), 0),
        List.of(),
        List.of(),
        "",
        new Exp.Lit(requireNonNull(proof.result())),
        new Step.Stored(notes, List.of(), false));
  }

  private static String names(Proof.OfJudgment step) {
    List<String> names = new ArrayList<>(step.rules());
    if (names.size() > MOST_NAMED) {
      names.subList(MOST_NAMED / 2, names.size() - MOST_NAMED / 2).clear();
      names.add(MOST_NAMED / 2, "…");
    }
    return String.join(", ", names);
  }

  @Override
  public Standing standing(Exp last, boolean anyRedex) {
    return rewriting.isValue(result(last)) ? Standing.VALUE : Standing.STUCK;
  }

  @Override
  public Value result(Exp last) {
    return TermNotation.term(last);
  }

  @Override
  public boolean same(Exp a, Exp b) {
    return rewriting.same(result(a), result(b));
  }

  @Override
  public Budget budget() {
    return rewriting.budget();
  }

  @Override
  public Exp canonical(Exp term) {
    return new Exp.Lit(rewriting.search().matching().binding().canonical(result(term)));
  }
}
