package lkernel.view;

import lkernel.semantics.smallstep.Reduction;
import lkernel.semantics.smallstep.Step;
import lkernel.syntax.Marks;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;
import lkernel.terms.analysis.Spot;

/** Prints a term of a reduction. One that is too long is cut down to the part around its redex. */
final class Excerpt {
  /** Each part of a form takes at least a character and a space. */
  private static final int LEAST_PER_SIBLING = 2;

  private Excerpt() {}

  static Printout of(
      Reduction reduction, int index, Printer printer, int length, boolean knownTooLong) {
    Spot redex = reduction.redex(index);
    Marks marks =
        new Marks(
            index == 0 || reduction.steps().get(index - 1).rule() == Step.Rule.JUMP
                ? null
                : reduction.redex(index - 1),
            redex);
    if (redex == null || redex.path().length == 0 || redex.around().isEmpty()) {
      return printer.print(reduction.shown().get(index), marks, length);
    }
    if (!knownTooLong && (long) LEAST_PER_SIBLING * redex.siblings() <= length) {
      Printout whole = printer.print(reduction.shown().get(index), marks, length);
      if (!whole.isCut()) {
        return whole;
      }
    }
    // Tries 1, 3, 7, … levels around the redex, and keeps the most that fit.
    Printout best = part(redex, 0, marks, printer, length);
    for (int out = 1; out < redex.around().size() && !best.isCut(); out = out * 2 + 1) {
      Printout attempt = part(redex, out, marks, printer, length);
      if (attempt.isCut()) {
        break;
      }
      best = attempt;
    }
    return best.amidEllipses();
  }

  private static Printout part(
      Spot redex, int levelsOut, Marks whole, Printer printer, int length) {
    Marks marks = whole;
    for (int depth = 0; depth < redex.path().length - levelsOut; depth++) {
      marks = marks.child(redex.path()[depth]);
    }
    return printer.print(redex.around().get(levelsOut), marks, length);
  }
}
