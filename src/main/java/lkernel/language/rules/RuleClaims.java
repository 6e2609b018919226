package lkernel.language.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.text.Words;
import lkernel.language.Host;
import lkernel.rules.Conjecture;
import lkernel.rules.Proof;
import lkernel.rules.ProofSearch;
import lkernel.rules.claims.Falsifier;
import lkernel.syntax.Printout;
import lkernel.view.Wording;
import lkernel.view.listing.Lines;
import lkernel.view.markup.View;

/** {@code %falsify}: tries a language's claims, and words what was found. */
record RuleClaims(RulesLanguage language, Host host) {
  private static final long WORK_PER_TRY = 50_000;
  private static final long CALLS_PER_CONDITION = 100_000;
  private static final int LONGEST = 400;

  View falsify(Conjecture claim, long tries, boolean isOneOfMany) {
    Budget budget = host.budget(Limit.NONE);
    host.watch(budget);
    Supplier<ProofSearch> searches =
        () ->
            new ProofSearch(
                language.rules(),
                exp -> language.meta().evaluator(host, host.budget(CALLS_PER_CONDITION)).apply(exp),
                host.budget(Limit.NONE)
                    .withWork(WORK_PER_TRY, Limit.STEPS, "Its search takes too much work."));
    Falsifier.Report report =
        new Falsifier(language.rules(), claim, searches, budget).search(tries);
    Lines out = new Lines(host.printer()).words(isOneOfMany ? claim.name() + ": " : "");
    Falsifier.Counterexample found = report.found();
    return found == null ? none(report, out) : shown(claim, found, out);
  }

  private View none(Falsifier.Report report, Lines out) {
    out.words(
        "no counterexample in "
            + Words.number(report.tries())
            + (report.tries() == 1 ? " try; " : " tries; ")
            + Words.number(report.met())
            + " met the premises");
    Failure failure = report.firstFailure();
    if (failure != null) {
      out.endLine()
          .words(
              Words.number(report.undecided())
                  + " could not be decided. The first: "
                  + Wording.message(failure, host.printer()));
    }
    return out.view();
  }

  private View shown(Conjecture claim, Falsifier.Counterexample found, Lines out) {
    out.strong("counterexample: ")
        .term(
            Printout.joined(
                "",
                found.chosen().stream().map(term -> host.printer().print(term, LONGEST)).toList(),
                ",",
                ""));
    found
        .values()
        .forEach(
            (name, value) -> out.endLine().words("  " + name + " = ").term(new Exp.Lit(value)));
    out.endLine().words("does not hold: " + RulesSheet.text(claim.written().below()));
    List<View> views = new ArrayList<>(List.of(out.view()));
    RuleProofs proofs = new RuleProofs(language, host);
    for (Proof premise : found.premises()) {
      if (premise instanceof Proof.OfJudgment derivation) {
        views.add(proofs.view(derivation, ""));
      }
    }
    return new View(
        views.stream().map(View::text).collect(Collectors.joining("\n")),
        views.stream().map(View::html).collect(Collectors.joining()),
        null);
  }
}
