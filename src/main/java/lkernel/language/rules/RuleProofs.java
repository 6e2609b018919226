package lkernel.language.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import lkernel.core.budget.Limit;
import lkernel.core.exp.Exp;
import lkernel.language.Host;
import lkernel.language.Viewer;
import lkernel.rules.Judgment;
import lkernel.rules.Proof;
import lkernel.rules.ProofSearch;
import lkernel.rules.Rewriting;
import lkernel.semantics.exercise.Finding;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import lkernel.view.listing.ProofTree;
import lkernel.view.listing.ProofView;
import lkernel.view.markup.Caption;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/** {@code %derive}, by a lecturer's rules. */
final class RuleProofs {
  private static final int LONGEST = 400;
  private static final int MOST_DERIVATIONS = 50;
  private static final int MOST_CHARACTERS = 75_000;

  private final RulesLanguage language;
  private final Host host;
  private final Printer printer;

  RuleProofs(RulesLanguage language, Host host) {
    this.language = language;
    this.host = host;
    this.printer = host.printer();
  }

  private TermNotation.Question question(Exp exp) {
    TermNotation.Question question =
        requireNonNullElseGet(
            TermNotation.Question.of(exp),
            () ->
                new TermNotation.Question(
                    Judgment.EVALUATION, List.of(TermNotation.term(exp)), null));
    language.require(question.judgment());
    return question;
  }

  /** The first few derivations. The search for another may well not end, which is no error. */
  List<ProofTree> all(Exp exp) {
    TermNotation.Question question = question(exp);
    Rewriting rewriting = language.bounded(0, host);
    ProofSearch.Goal goal = rewriting.search().goal(question.judgment(), question.inputs());
    List<ProofTree> trees = new ArrayList<>();
    Finding.within(
        () -> {
          for (int i = 0; trees.size() < MOST_DERIVATIONS && goal.proof(i) != null; i++) {
            Proof.OfJudgment proof = requireNonNull(goal.proof(i));
            if (question.claimed() == null
                || rewriting.same(requireNonNull(proof.result()), question.claimed())) {
              ProofView<Proof> view = proofView(true);
              ProofTree tree = view.tree(proof);
              if (!view.ending().isEmpty()) {
                return Finding.UNKNOWN;
              }
              trees.add(tree);
            }
          }
          return Finding.YES;
        });
    return trees;
  }

  Viewer.Viewed derive(Exp exp) {
    TermNotation.Question question = question(exp);
    Rewriting rewriting = language.bounded(0, host);
    ProofSearch.Goal goal = rewriting.search().goal(question.judgment(), question.inputs());
    Proof.OfJudgment proof = RulesLanguage.answer(question, goal, rewriting);
    Proof.OfJudgment best =
        proof != null ? proof : requireNonNullElseGet(goal.proof(0), goal::furthest);
    String ending = proof != null ? "" : "no derivation";
    if (proof == null && best.result() != null) {
      ending += " of that last term; the one above gives another";
    }
    return new Viewer.Viewed(view(best, ending), null);
  }

  View view(Proof.OfJudgment proof, String ending) {
    View rich = view(proof, true, ending);
    return new View(view(proof, false, ending).text(), rich.html(), rich.latex());
  }

  private ProofView<Proof> proofView(boolean withConditions) {
    return new ProofView<>(
        each ->
            each instanceof Proof.OfJudgment judgment
                ? conclusion(judgment, withConditions)
                : condition(each, withConditions),
        host.settings().limit(Limit.SHOWN),
        MOST_CHARACTERS);
  }

  private View view(Proof.OfJudgment proof, boolean withConditions, String ending) {
    ProofView<Proof> view = proofView(withConditions);
    return view.tree(proof)
        .view((ending + "\n" + view.ending()).strip(), ProofTree.Overflow.STACKED);
  }

  private ProofTree conclusion(Proof.OfJudgment proof, boolean withConditions) {
    List<String> signs = proof.judgment().signs();
    List<Printout> parts = new ArrayList<>();
    for (int i = 0; i < proof.inputs().size(); i++) {
      String sign = withConditions ? RulesSheet.typeset(signs.get(i)) : signs.get(i);
      parts.add(
          printer
              .print(proof.inputs().get(i), LONGEST)
              .between(sign.isEmpty() ? "" : sign + " ", ""));
    }
    Printout left = Printout.joined("", parts, "", "");
    List<String> notes =
        new ArrayList<>(
            proof.wanted().isEmpty() ? List.of() : List.of("but the rule needs " + proof.wanted()));
    for (Proof premise : proof.premises()) {
      if (premise instanceof Proof.Fact fact && !fact.holds()) {
        notes.add(words(fact));
      }
      if (premise instanceof Proof.Side side && !side.holds()) {
        notes.add(
            expression(side)
                + (side.value() == null
                    ? " is false"
                    : " gives " + value(side) + ", which does not match"));
      }
    }
    return new ProofTree(
        left,
        RulesSheet.sign(signs.get(signs.size() - 1)),
        result(proof),
        new Caption(
            proof.ruleName().isEmpty() ? "no rule" : proof.ruleName(), "", List.of(), "", notes),
        proof.ruleName().isEmpty() || !notes.isEmpty(),
        List.of());
  }

  /** Plain text has a side condition only if it fails, and then as a note on its rule. */
  private @Nullable ProofTree condition(Proof premise, boolean isWanted) {
    if (isWanted && premise instanceof Proof.Fact fact && fact.holds()) {
      return ProofTree.condition(Printout.of(words(fact)));
    }
    if (!isWanted || !(premise instanceof Proof.Side side) || !side.holds()) {
      return null;
    }
    return ProofTree.condition(
        Printout.of((side.value() == null ? "" : value(side) + " = ") + expression(side)));
  }

  private String words(Proof.Fact fact) {
    return fact.parts().stream()
        .map(part -> printer.print(part, LONGEST).text())
        .collect(Collectors.joining(" "));
  }

  private @Nullable Printout result(Proof.OfJudgment proof) {
    if (proof.result() == null) {
      return null;
    }
    return proof.judgment().isPredicate()
        ? Printout.of("")
        : printer.print(proof.result(), LONGEST);
  }

  private String expression(Proof.Side side) {
    return language
        .meta()
        .notation(host)
        .printer(host.budget())
        .print(side.expression().get(), LONGEST)
        .text();
  }

  private String value(Proof.Side side) {
    return printer.print(requireNonNull(side.value()), LONGEST).text();
  }
}
