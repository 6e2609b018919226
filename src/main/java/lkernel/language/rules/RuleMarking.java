package lkernel.language.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lkernel.core.budget.Limit;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Order;
import lkernel.core.value.Value;
import lkernel.core.working.Claim;
import lkernel.core.working.Working;
import lkernel.language.Host;
import lkernel.language.Key;
import lkernel.language.Marking;
import lkernel.rules.Grammar;
import lkernel.rules.Judgment;
import lkernel.rules.Proof;
import lkernel.rules.Rewriting;
import lkernel.semantics.Ending;
import lkernel.semantics.exercise.Finding;
import lkernel.semantics.exercise.Standing;
import lkernel.semantics.exercise.Verdict;
import lkernel.terms.analysis.Sightings;
import lkernel.view.VerdictWording;
import lkernel.view.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Marks chains and test cases by a lecturer's rules. Any step that a rule allows is right. */
record RuleMarking(RulesLanguage language, Host host) implements Marking {
  /** A chain that was accepted to its end. */
  private record Accepted(Grammar rules, String start, boolean stepwise) {}

  private static final Key<Set<Accepted>> ACCEPTED = new Key<>(HashSet::new);

  @Override
  public String check(Working working, Set<Option> options) {
    language.require(Judgment.STEP);
    Value term = TermNotation.term(working.start());
    for (Working.Line line : working.lines()) {
      Value next = TermNotation.term(line.term());
      Optional<Verdict> verdict = judge(term, line, next);
      if (verdict.isPresent()) {
        throw new VerdictWording(line, Order.APPLICATIVE, false).failure("", verdict.get()).abort();
      }
      term = next;
    }
    Standing last = standing(term, language.bounded(0, host));
    if (last != Standing.REDUCIBLE) {
      host.lasting(ACCEPTED)
          .add(
              accepted(
                  working.start(),
                  working.lines().stream().noneMatch(line -> line.claim().relation().jumps())));
    }
    return Marking.verdict(working, last, options);
  }

  /**
   * Each run of a %%rules cell makes a new grammar, so that tells one version of the rules from
   * another.
   */
  private Accepted accepted(Exp start, boolean stepwise) {
    return new Accepted(language.rules().grammar(), host.printer().text(start), stepwise);
  }

  private static Standing standing(Value term, Rewriting rewriting) {
    return rewriting.step(term) != null
        ? Standing.REDUCIBLE
        : rewriting.isValue(term) ? Standing.VALUE : Standing.STUCK;
  }

  private Optional<Verdict> judge(Value before, Working.Line line, Value after) {
    Claim.Relation relation = line.claim().relation();
    if (relation != Claim.Relation.STEP && relation != Claim.Relation.STEPS) {
      throw Failure.of(ErrorKind.SYNTAX, "In {} the arrows are --> and -->*.", language.name())
          .at(line.span())
          .abort();
    }
    Rewriting rewriting = language.bounded(0, host);
    boolean same = rewriting.same(before, after);
    if (relation.jumps()
        ? same
        : rewriting.steps(before, Integer.MAX_VALUE).stream()
            .anyMatch(step -> rewriting.same(requireNonNull(step.result()), after))) {
      return Optional.empty();
    }
    Standing standing = standing(before, rewriting);
    if (standing != Standing.REDUCIBLE) {
      return Optional.of(new Verdict(Verdict.Mistake.NO_STEP_LEFT, standing));
    }
    Finding reached = same ? Finding.NO : Finding.within(() -> reaches(before, after, rewriting));
    if (relation.jumps() && reached == Finding.YES) {
      return Optional.empty();
    }
    return Optional.of(
        new Verdict(
            reached == Finding.YES
                ? Verdict.Mistake.SKIPS
                : reached == Finding.UNKNOWN && relation.jumps()
                    ? Verdict.Mistake.GAVE_UP
                    : Verdict.Mistake.DOES_NOT_FOLLOW,
            ""));
  }

  /** It follows the first rule first, since that is how most chains go. */
  private Finding reaches(Value start, Value target, Rewriting rewriting) {
    Sightings<Boolean> seen = new Sightings<>(rewriting.budget());
    Deque<Value> pending = new ArrayDeque<>(List.of(start));
    for (long looked = 0; !pending.isEmpty(); looked++) {
      if (looked > host.settings().shownOrStandard()) {
        return Finding.UNKNOWN;
      }
      List<Proof> steps = rewriting.steps(pending.pop(), Integer.MAX_VALUE);
      for (int i = steps.size() - 1; i >= 0; i--) {
        Value next = requireNonNull(steps.get(i).result());
        if (rewriting.same(next, target)) {
          return Finding.YES;
        }
        if (seen.meet(new Exp.Lit(next), true) == null) {
          pending.push(next);
        }
      }
    }
    return Finding.NO;
  }

  @Override
  public void confirm(Exp start, Set<Option> options) {
    Set<Accepted> accepted = host.lasting(ACCEPTED);
    if (!accepted.contains(accepted(start, true))
        && (options.contains(Option.STEPWISE) || !accepted.contains(accepted(start, false)))) {
      throw Failure.of(
              ErrorKind.CHECK,
              "No chain from {} to its end has been accepted under these rules{}.",
              start,
              options.contains(Option.STEPWISE) ? ", with every step written" : "")
          .hint("Run the %%check cell that starts from this term, and take it to its end.")
          .abort();
    }
  }

  /** A case that is meant to fail is one that gets stuck, or that has no derivation. */
  @Override
  public Trial test(Exp exp, @Nullable Exp expected) {
    Rewriting rewriting =
        language.rewriting(
            host.budget(
                Math.min(host.settings().limit(Limit.STEPS), language.standard(Limit.STEPS))),
            host);
    Result<Rewriting.Ended> run = Result.attempt(() -> language.ended(exp, rewriting));
    if (run instanceof Result.Failed<Rewriting.Ended> failed
        && failed.failure().kind() != ErrorKind.MAGIC) {
      return new Trial(
          Ending.of(failed.failure()) instanceof Ending.Failed && expected == null,
          failed.failure().kind().label()
              + ": "
              + Wording.message(failed.failure(), host.printer()),
          null);
    }
    Rewriting.Ended ended = run.orAbort();
    boolean passed =
        expected == null
            ? ended.end() == Rewriting.End.STUCK
            : ended.end() == Rewriting.End.VALUE
                && rewriting.same(ended.term(), TermNotation.term(expected));
    return new Trial(
        passed,
        RulesLanguage.prefix(ended, exp),
        host.printer().print(ended.term(), Trial.LONGEST_TERM));
  }
}
