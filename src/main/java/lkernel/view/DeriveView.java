package lkernel.view;

import java.util.List;
import lkernel.core.budget.Limit;
import lkernel.semantics.machine.BigStepRun;
import lkernel.semantics.machine.Evaluation;
import lkernel.syntax.Printer;
import lkernel.view.listing.ProofTree;
import lkernel.view.listing.ProofView;
import lkernel.view.markup.Caption;
import lkernel.view.markup.View;

/** A derivation as a proof of {@code e ⇓ v}. It is the same derivation that a trace draws. */
public final class DeriveView {
  private static final String ARROW = "<span style=\"font-size:120%;line-height:0\">⇓</span>";
  private static final ProofTree.Sign EVALUATES = new ProofTree.Sign("⇓", ARROW, "\\Downarrow");
  private static final ProofTree.Sign EVALUATES_HEAD =
      new ProofTree.Sign(
          "⇓ʰ", ARROW + "<sup style=\"font-size:100%;line-height:0\">h</sup>", "\\Downarrow^{h}");

  private DeriveView() {}

  public static View of(BigStepRun derivation, Printer printer) {
    return tree(derivation, printer)
        .view(Wording.ending(derivation, printer), ProofTree.Overflow.STACKED);
  }

  public static ProofTree tree(BigStepRun derivation, Printer printer) {
    Terms terms = new Terms(printer, derivation.size() * 2);
    return new ProofView<Evaluation>(
            each -> conclusion(new TraceView.Node(each, derivation, terms)), Limit.NONE, Limit.NONE)
        .tree(derivation.root());
  }

  private static ProofTree conclusion(TraceView.Node node) {
    String failure = node.failure();
    Caption caption = node.caption();
    return new ProofTree(
        node.judged(),
        node.evaluation().isHeadOnly() ? EVALUATES_HEAD : EVALUATES,
        node.value(),
        failure == null
            ? caption
            : new Caption(failure, "", caption.renames(), caption.output(), caption.changes()),
        failure != null,
        List.of());
  }
}
