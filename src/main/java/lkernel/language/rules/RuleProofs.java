package lkernel.language.rules;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.budget.Limit;
import lkernel.core.exp.Exp;
import lkernel.core.text.Words;
import lkernel.language.Host;
import lkernel.language.Viewer;
import lkernel.rules.Judgment;
import lkernel.rules.Proof;
import lkernel.rules.ProofSearch;
import lkernel.rules.Rewriting;
import lkernel.semantics.Ending;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import lkernel.view.Wording;
import lkernel.view.listing.ProofTree;
import lkernel.view.markup.Caption;
import lkernel.view.markup.View;

/** {@code %derive}, by a lecturer's rules. */
final class RuleProofs {
  private static final int LONGEST = 400;
  private static final int MOST_CHARACTERS = 150_000;

  private final RulesLanguage language;
  private final Host host;
  private final Printer printer;
  private long shown;
  private long characters;
  private boolean stopped;

  RuleProofs(RulesLanguage language, Host host) {
    this.language = language;
    this.host = host;
    this.printer = host.printer();
  }

  Viewer.Viewed derive(Exp exp) {
    TermNotation.Question question =
        requireNonNullElseGet(
            TermNotation.Question.of(exp),
            () ->
                new TermNotation.Question(
                    Judgment.EVALUATION, List.of(TermNotation.term(exp)), null));
    language.require(question.judgment());
    Rewriting rewriting = language.bounded(0, host);
    ProofSearch.Goal goal = rewriting.search().goal(question.judgment(), question.inputs());
    Proof proof = RulesLanguage.answer(question, goal, rewriting);
    Proof other = goal.proof(0);
    Proof best = proof != null ? proof : other != null ? other : goal.furthest();
    String ending =
        proof != null
            ? ""
            : other != null
                ? "no derivation of that last term; the one above gives another"
                : "no derivation";
    View rich = view(best, true, ending);
    return new Viewer.Viewed(
        new View(view(best, false, ending).text(), rich.html(), rich.latex()), null);
  }

  private View view(Proof proof, boolean withConditions, String ending) {
    shown = 0;
    characters = 0;
    stopped = false;
    ProofTree tree = tree(proof, "", withConditions);
    return tree.view(
        (ending
                + (stopped
                    ? "\n"
                        + Wording.stopped(
                            new Ending.Stopped(), Words.count(shown, "judgment"), printer)
                    : ""))
            .strip());
  }

  /** {@code complaint} says what is wrong with a derivation that is whole. */
  private ProofTree tree(Proof proof, String complaint, boolean withConditions) {
    shown++;
    List<String> signs = proof.judgment().signs();
    List<Printout> parts = new ArrayList<>();
    for (int i = 0; i < proof.inputs().size(); i++) {
      parts.add(
          printer
              .print(proof.inputs().get(i), LONGEST)
              .between(
                  signs.get(i).isEmpty()
                      ? ""
                      : (withConditions ? RulesSheet.typeset(signs.get(i)) : signs.get(i)) + " ",
                  ""));
    }
    Printout left = Printout.joined("", parts, "", "");
    characters += 2L * left.length();
    List<ProofTree> premises = new ArrayList<>();
    List<String> notes = new ArrayList<>(complaint.isEmpty() ? List.of() : List.of(complaint));
    for (Proof.Support support : proof.premises()) {
      stopped |= shown >= host.settings().limit(Limit.SHOWN) || characters > MOST_CHARACTERS;
      if (support instanceof Proof.Side side) {
        condition(side, withConditions, premises, notes);
      } else if (!stopped) {
        premises.add(
            support instanceof Proof.Unfit unfit
                ? tree(unfit.proof(), "but the rule needs " + unfit.wanted(), withConditions)
                : tree(((Proof.Derived) support).proof(), "", withConditions));
      }
    }
    return new ProofTree(
        left,
        RulesSheet.sign(signs.get(signs.size() - 1)),
        proof.result() == null ? null : printer.print(proof.result(), LONGEST),
        new Caption(proof.rule().isEmpty() ? "no rule" : proof.rule(), "", List.of(), "", notes),
        proof.rule().isEmpty() || !notes.isEmpty(),
        premises);
  }

  /** Plain text has a side condition only if it fails. */
  private void condition(
      Proof.Side side, boolean withConditions, List<ProofTree> premises, List<String> notes) {
    String expression =
        language
            .meta()
            .notation(host)
            .printer(host.budget())
            .print(side.expression().get(), LONGEST)
            .text();
    String value = side.value() == null ? "" : printer.print(side.value(), LONGEST).text();
    if (!side.holds()) {
      notes.add(
          expression
              + (value.isEmpty() ? " is false" : " gives " + value + ", which does not match"));
    } else if (withConditions) {
      premises.add(
          ProofTree.condition(
              Printout.of(value.isEmpty() ? expression : value + " = " + expression)));
    }
  }
}
