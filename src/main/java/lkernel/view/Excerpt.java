package lkernel.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.Exp;
import lkernel.core.Spot;
import lkernel.semantics.Reduction;
import lkernel.syntax.Marks;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;

/** Prints a term of a reduction. One that is too long is cut down to the part around its redex. */
final class Excerpt {
  private record Part(Exp exp, Marks marks) {}

  private Excerpt() {}

  static Printout of(Reduction reduction, int index, Printer printer, int length) {
    Spot redex = reduction.redex(index);
    Part whole =
        new Part(
            reduction.term(index),
            new Marks(index == 0 ? null : reduction.redex(index - 1), redex));
    Printout printout = printer.print(whole.exp(), whole.marks(), length);
    if (!printout.isCut() || redex == null || redex.path().length == 0) {
      return printout;
    }
    List<Part> around = new ArrayList<>(List.of(whole));
    for (int child : redex.path()) {
      Part outer = around.get(around.size() - 1);
      around.add(
          new Part(
              Exp.unshared(outer.exp()).children().get(child),
              outer.marks().within(outer.exp()).child(child)));
    }
    // The outermost part that fits, to within a factor of two in depth; else the redex, cut.
    Printout best = null;
    for (int out = 0; out < around.size() - 1; out = out * 2 + 1) {
      Part part = around.get(around.size() - 1 - out);
      Printout attempt = printer.print(part.exp(), part.marks(), length);
      best = best == null || !attempt.isCut() ? attempt : best;
      if (attempt.isCut()) {
        break;
      }
    }
    return requireNonNull(best).amidEllipses();
  }
}
