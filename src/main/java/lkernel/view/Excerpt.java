package lkernel.view;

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

  private static final int MOST_LEVELS_AROUND = 8;

  private record Part(Exp exp, Marks marks) {
    Printout print(Printer printer, int length) {
      return printer.print(exp, marks, length);
    }
  }

  private Excerpt() {}

  static Printout of(
      Reduction reduction, int index, Printer printer, int length, boolean knownTooLong) {
    Spot redex = reduction.redex(index);
    Part whole =
        new Part(
            reduction.term(index),
            new Marks(index == 0 ? null : reduction.redex(index - 1), redex));
    int[] path = redex == null ? new int[0] : redex.path();
    List<Part> around = new ArrayList<>();
    Exp inner = whole.exp();
    Marks marks = whole.marks();
    long leastLength = 0;
    for (int depth = 0; depth < path.length; depth++) {
      List<Exp> children = Exp.unshared(inner).children();
      leastLength += 2L * (children.size() - 1);
      marks = marks.within(inner).child(path[depth]);
      inner = children.get(path[depth]);
      if (path.length - depth <= MOST_LEVELS_AROUND) {
        around.add(new Part(inner, marks));
      }
    }
    Printout printout =
        leastLength > length || (knownTooLong && path.length > 0)
            ? null
            : whole.print(printer, length);
    if (printout != null && (!printout.isCut() || path.length == 0)) {
      return printout;
    }
    // The outermost part that fits, to within a factor of two in depth; else the redex, cut.
    Printout best = new Part(inner, marks).print(printer, length);
    for (int out = 1; out < around.size() && !best.isCut(); out = out * 2 + 1) {
      Printout attempt = around.get(around.size() - 1 - out).print(printer, length);
      if (attempt.isCut()) {
        break;
      }
      best = attempt;
    }
    return best.amidEllipses();
  }
}
