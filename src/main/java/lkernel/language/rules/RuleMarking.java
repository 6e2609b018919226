package lkernel.language.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lkernel.core.budget.Limit;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Order;
import lkernel.core.value.Value;
import lkernel.core.working.Claim;
import lkernel.core.working.Working;
import lkernel.language.Host;
import lkernel.language.marking.AcceptedChains;
import lkernel.language.marking.Marking;
import lkernel.language.settings.Key;
import lkernel.rules.Rewriting;
import lkernel.semantics.exercise.AnyStepExaminer;
import lkernel.semantics.exercise.Examiner;
import lkernel.semantics.exercise.ReachableState;
import lkernel.semantics.smallstep.TransitionSystem;
import org.jspecify.annotations.Nullable;

/** Marks chains and test cases by a lecturer's rules. Any step that a rule allows is right. */
final class RuleMarking extends Marking {
  private static final Key<AcceptedChains> ACCEPTED = new Key<>(AcceptedChains::new);

  private final RulesLanguage language;
  private final Host host;

  RuleMarking(RulesLanguage language, Host host) {
    super(host.lasting(ACCEPTED), Order.APPLICATIVE);
    this.language = language;
    this.host = host;
  }

  @Override
  public TransitionSystem system() {
    return new RuleSystem(language, 0, host);
  }

  @Override
  public Examiner examiner(Working working, boolean anyRedex) {
    Exp start = system().start(working.start());
    for (Working.Line line : working.lines()) {
      if (!Set.of(Claim.Relation.STEP, Claim.Relation.STEPS).contains(line.claim().relation())) {
        throw Failure.syntax("In {} the arrows are --> and -->*.", language.name()).at(line.span());
      }
    }
    return new AnyStepExaminer(start, this::system, host.settings().shownOrStandard());
  }

  /** No setting changes a step. */
  @Override
  protected Object settings() {
    return List.of();
  }

  /** The text of the rules, and the definitions that their side conditions reach. */
  @Override
  protected ReachableState stateOf(Exp start) {
    List<Exp> parts =
        new ArrayList<>(
            List.of(
                new Exp.Lit(
                    new Value.Str(new RulesSheet(language.name(), language.rules()).text()))));
    language.rules().rules().forEach(rule -> parts.addAll(rule.conditions()));
    return ReachableState.of(new Exp.Begin(parts), language.meta().globals(host), host.budget());
  }

  /** A case that is meant to fail is one that gets stuck, or that has no derivation. */
  @Override
  public Trial test(Exp exp, @Nullable Exp expected) {
    Rewriting rewriting =
        language.rewriting(
            language.running(
                Math.min(host.settings().limit(Limit.STEPS), language.standard(Limit.STEPS)), host),
            host);
    Rewriting.Ended ended = language.ended(exp, rewriting);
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
