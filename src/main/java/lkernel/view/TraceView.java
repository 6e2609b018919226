package lkernel.view;

import lkernel.semantics.Ending;
import lkernel.semantics.bigstep.Derivation;
import lkernel.semantics.bigstep.Evaluation;
import lkernel.syntax.Printer;
import org.jspecify.annotations.Nullable;

/** A derivation in the lectures' big-step notation. */
public final class TraceView {
  private static final String INDENT = "    ";

  private final Derivation derivation;
  private final Terms terms;
  private final Page page = new Page();

  private TraceView(Derivation derivation, Terms terms) {
    this.derivation = derivation;
    this.terms = terms;
  }

  public static View of(Derivation derivation, Printer printer) {
    Terms terms = new Terms(printer, derivation.size());
    String ending = Captions.ending(derivation, printer);
    TraceView text = new TraceView(derivation, terms);
    text.chain(derivation.root(), "");
    text.page.finish(text.page.isFull() ? Page.FULL : ending);
    return new View(
        text.page.toString().stripTrailing(), new TraceHtml(derivation, terms).draw(ending), null);
  }

  static String opener(Derivation derivation, Evaluation evaluation) {
    return (evaluation.isHeadOnly() ? "head" : derivation.order().label()) + "-eval[ ";
  }

  /** The error's name, if this is the evaluation that failed. */
  static @Nullable String failure(Derivation derivation, Evaluation evaluation) {
    return evaluation == derivation.last() && derivation.ending() instanceof Ending.Failed failed
        ? "fails with " + failed.failure().kind().label()
        : null;
  }

  /** An evaluation and those that take its place, all at one indentation. */
  private void chain(Evaluation first, String indent) {
    for (Evaluation link = first; link != null && !page.isFull(); link = link.next()) {
      String head = opener(derivation, link) + terms.of(link.exp()).text() + " ] ==>";
      String outcome =
          link.next() == null && link.value() != null
              ? terms.of(link.value()).text()
              : failure(derivation, link);
      if (link.premises().isEmpty() && outcome != null) {
        line(indent, head + " " + outcome);
      } else {
        line(indent, head);
        inside(link, indent + INDENT);
        if (link.next() != null || outcome != null) {
          line(indent, outcome == null ? "==>" : "==> " + outcome);
        }
      }
    }
  }

  private void inside(Evaluation evaluation, String indent) {
    for (Evaluation premise : evaluation.premises()) {
      chain(premise, indent);
    }
    if (evaluation.substitution() != null && !evaluation.substitution().renames().isEmpty()) {
      line(indent, Captions.renames(evaluation.substitution().renames(), name -> name));
    }
    if (!evaluation.output().isEmpty()) {
      line(indent, "prints " + Captions.literal(evaluation.output()));
    }
  }

  private void line(String indent, String text) {
    page.add(indent + text + "\n");
  }
}
