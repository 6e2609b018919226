package lkernel.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Position;
import lkernel.core.text.Words;
import lkernel.semantics.Ending;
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

  /**
   * Lists the steps that {@code show} asks for.
   *
   * @param isValue tells which terms are values, for finding where calls return
   * @param knownAs such as "Church 2", for the last term; empty if it has no name
   */
  public static View of(
      Reduction reduction, Show show, Predicate<Exp> isValue, String knownAs, Printer printer) {
    return listed(reduction, show, isValue, knownAs, ending(reduction, printer), printer);
  }

  /** By a lecturer's rules, where a stuck term is no error, and an error is in a side condition. */
  public static View ofRules(Reduction reduction, Show show, Printer printer) {
    String ending =
        reduction.ending() instanceof Ending.Failed
            ? "stopped after "
                + Words.count(reduction.skipped() + reduction.steps().size(), "step")
                + ", by an error in a side condition"
            : ending(reduction, printer);
    return listed(reduction, show, term -> false, "", ending, printer);
  }

  private static View listed(
      Reduction reduction,
      Show show,
      Predicate<Exp> isValue,
      String knownAs,
      String ending,
      Printer printer) {
    int last = reduction.steps().size();
    int first = show.from() > 0 ? Math.min(1, last) : 0;
    BitSet calls = show.calls() ? reduction.callsAndReturns(isValue) : null;
    List<Steps.Row> rows = new ArrayList<>();
    for (int i = first; i <= last; i++) {
      int index = i;
      if (calls == null || calls.get(i) || i == first || i == last) {
        rows.add(
            new Steps.Row(
                reduction.skipped() + i,
                (length, tooLong) -> Excerpt.of(reduction, index, printer, length, tooLong),
                i == 0 || calls != null ? null : caption(reduction.steps().get(i - 1), printer),
                i == 0
                    ? List.of()
                    : Wording.notes(reduction.steps().get(i - 1).stored().live(), printer)));
      }
    }
    return new Steps(
            rows, ending, knownAs, reduction.ending() instanceof Ending.Failed, show.stepwise())
        .view();
  }

  private static Caption caption(Step step, Printer printer) {
    return new Caption(
        step.label(),
        step.route().isEmpty() ? "" : "in " + route(step.route()),
        step.renames(),
        step.output(),
        Wording.notes(step.stored().notes(), printer));
  }

  /** Such as "operand×3 › test". Of a long route, the end nearest the redex. */
  private static String route(List<Position.Part> route) {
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
    String steps = Words.count(reduction.skipped() + reduction.steps().size(), "step");
    if (reduction.ending() instanceof Ending.Finished) {
      return reduction.standing().label() + " after " + steps;
    }
    if (reduction.ending() instanceof Ending.Diverges repeat) {
      return "diverges: step "
          + (reduction.skipped() + reduction.steps().size())
          + " repeats step "
          + (reduction.skipped() + repeat.first());
    }
    return reduction.ending() instanceof Ending.Failed
        ? "stuck after " + steps
        : Wording.stopped(reduction.ending(), steps, printer);
  }
}
