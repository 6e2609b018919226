package lkernel.view;

import lkernel.semantics.Derivation;
import lkernel.syntax.Printer;

/** A derivation as a proof of {@code e ⇓ v}. It is the same derivation that a trace draws. */
public final class DeriveView {
  private DeriveView() {}

  public static View of(Derivation derivation, Printer printer) {
    Inference root =
        Inference.of(derivation.root(), derivation, new Terms(printer, derivation.size() * 2));
    String ending = Captions.ending(derivation, printer);
    Page text = new Page();
    text(root, 0, text);
    text.finish(text.isFull() ? Page.FULL : ending);
    return new View(
        text.toString().stripTrailing(),
        new DeriveHtml(root).draw(ending),
        new DeriveLatex(root).draw(ending));
  }

  private static void text(Inference inference, int depth, Page page) {
    String caption = Captions.rule(inference.rule(), inference.renames(), inference.output());
    page.add(
        "    ".repeat(depth)
            + inference.judgement()
            + (caption.isEmpty() ? "" : "  ; " + caption)
            + "\n");
    for (Inference premise : inference.premises()) {
      if (!page.isFull()) {
        text(premise, depth + 1, page);
      }
    }
  }
}
