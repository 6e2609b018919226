package lkernel.view;

import java.util.ArrayList;
import java.util.List;
import lkernel.semantics.bigstep.Derivation;
import lkernel.semantics.bigstep.Evaluation;
import lkernel.syntax.Printout;
import lkernel.terms.Rename;
import org.jspecify.annotations.Nullable;

/**
 * A node of a derivation as it is drawn: a judgement under a bar, with its premises above.
 *
 * @param value null if the evaluation was cut short
 * @param head whether it is evaluated only until it is a λ, on the way to a normal form
 */
record ProofTree(
    Printout exp,
    @Nullable Printout value,
    boolean head,
    String rule,
    List<Rename> renames,
    String output,
    boolean failed,
    List<ProofTree> premises) {

  /** The evaluation that takes an expression's place is its last premise. */
  static ProofTree of(Evaluation evaluation, Derivation derivation, Terms terms) {
    List<ProofTree> premises = new ArrayList<>();
    for (Evaluation premise : evaluation.premises()) {
      premises.add(of(premise, derivation, terms));
    }
    if (evaluation.next() != null) {
      premises.add(of(evaluation.next(), derivation, terms));
    }
    String failure = TraceView.failure(derivation, evaluation);
    return new ProofTree(
        terms.of(evaluation.exp()),
        evaluation.value() == null ? null : terms.of(evaluation.value()),
        evaluation.isHeadOnly(),
        failure != null ? failure : evaluation.rule() == null ? "" : evaluation.rule().label(),
        evaluation.substitution() == null ? List.of() : evaluation.substitution().renames(),
        evaluation.output(),
        failure != null,
        premises);
  }

  String judgement() {
    return exp.text() + (head ? " ⇓ʰ " : " ⇓ ") + (value == null ? "?" : value.text());
  }

  int judgementWidth() {
    return exp.length() + 3 + (value == null ? 1 : value.length());
  }
}
