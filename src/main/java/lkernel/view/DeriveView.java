package lkernel.view;

import lkernel.semantics.bigstep.Derivation;
import lkernel.syntax.Printer;

/** A derivation as a proof of {@code e ⇓ v}. It is the same derivation that a trace draws. */
public final class DeriveView {
  private DeriveView() {}

  public static View of(Derivation derivation, Printer printer) {
    ProofTree root =
        ProofTree.of(derivation.root(), derivation, new Terms(printer, derivation.size() * 2));
    String ending = Captions.ending(derivation, printer);
    Page text = new Page();
    text(root, 0, text);
    text.finish(text.isFull() ? Page.FULL : ending);
    return new View(
        text.toString().stripTrailing(),
        new DeriveHtml(root).draw(ending),
        new DeriveLatex(root).draw(ending));
  }

  private static void text(ProofTree tree, int depth, Page page) {
    String caption = Captions.rule(tree.rule(), tree.renames(), tree.output());
    page.add(
        "    ".repeat(depth)
            + tree.judgement()
            + (caption.isEmpty() ? "" : "  ; " + caption)
            + "\n");
    for (ProofTree premise : tree.premises()) {
      if (!page.isFull()) {
        text(premise, depth + 1, page);
      }
    }
  }
}
