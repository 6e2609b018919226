package lkernel.view;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import lkernel.core.Unreduced;
import lkernel.core.text.Words;
import lkernel.semantics.Ending;
import lkernel.semantics.smallstep.Congruence;
import lkernel.semantics.smallstep.Reduction;
import lkernel.semantics.smallstep.Step;
import lkernel.syntax.Printer;
import lkernel.view.listing.Steps;
import lkernel.view.markup.Caption;
import lkernel.view.markup.View;

/** A reduction as a listing of steps. */
public final class StepView {
  private static final int MOST_CONGRUENCES = 3;

  private StepView() {}

  public static View of(Reduction reduction, Printer printer) {
    List<Steps.Row> rows =
        IntStream.rangeClosed(0, reduction.steps().size())
            .mapToObj(
                i ->
                    new Steps.Row(
                        i,
                        (length, tooLong) -> Excerpt.of(reduction, i, printer, length, tooLong),
                        i == 0 ? null : caption(reduction.steps().get(i - 1))))
            .toList();
    return new Steps(rows, ending(reduction, printer), reduction.ending() instanceof Ending.Failed)
        .view();
  }

  private static Caption caption(Step step) {
    return new Caption(
        step.rule().label(),
        step.route().isEmpty() ? "" : "in " + route(step.route()),
        step.renames(),
        step.output());
  }

  /** Such as "operand×3 › test". Of a long route, the end nearest the redex. */
  private static String route(List<Congruence> route) {
    Deque<String> parts = new ArrayDeque<>();
    int end = route.size();
    while (end > 0 && parts.size() < MOST_CONGRUENCES) {
      int start = end - 1;
      while (start > 0 && route.get(start - 1) == route.get(start)) {
        start--;
      }
      parts.push(route.get(start).label() + (end - start > 1 ? "×" + (end - start) : ""));
      end = start;
    }
    return (end > 0 ? "… › " : "") + String.join(" › ", parts);
  }

  private static String ending(Reduction reduction, Printer printer) {
    String steps = Words.count(reduction.steps().size(), "step");
    if (reduction.ending() instanceof Ending.Finished finished) {
      boolean stuck = finished.value() instanceof Unreduced;
      return (reduction.calculus().normalises() ? "normal form" : stuck ? "stuck" : "value")
          + " after "
          + steps;
    }
    if (reduction.ending() instanceof Ending.Diverges repeat) {
      return "diverges: step " + reduction.steps().size() + " repeats step " + repeat.first();
    }
    return reduction.ending() instanceof Ending.Failed
        ? "stuck after " + steps
        : Wording.stopped(reduction.ending(), steps, printer);
  }
}
