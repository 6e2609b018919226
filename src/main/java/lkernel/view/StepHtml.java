package lkernel.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lkernel.semantics.Ending;
import lkernel.semantics.smallstep.Congruence;
import lkernel.semantics.smallstep.Reduction;
import lkernel.semantics.smallstep.Step;
import lkernel.syntax.Printout;

/** A reduction in HTML: each redex is marked in its term, and its result in the next. */
final class StepHtml {
  private static final int TERM_WIDTH = 64;

  private static final int MOST_CONGRUENCES = 3;

  private StepHtml() {}

  static String draw(Reduction reduction, List<Printout> terms, String ending) {
    int digits = Integer.toString(reduction.steps().size()).length();
    int margin = digits + " → ".length();
    List<List<Layout.Line>> rows = new ArrayList<>();
    int width = 0;
    int height = 0;
    for (Printout term : terms) {
      List<Layout.Line> lines = Layout.fit(term, margin, margin + TERM_WIDTH);
      rows.add(lines);
      width = Math.max(width, Math.min(Layout.end(lines), margin + TERM_WIDTH));
      height += lines.size();
    }
    String separator = height > rows.size() ? ";border-top:1px solid rgba(128,128,128,0.2)" : "";
    String openRow =
        "<div style=\"display:flex"
            + separator
            + "\"><span style=\"flex:none;width:"
            + Html.em(width + 2)
            + "\">";
    Page page = new Page();
    page.add(Html.openBox(height > Html.MOST_LINES_IN_FULL));
    for (int i = 0; i < rows.size() && !page.isFull(); i++) {
      String number = Integer.toString(i);
      boolean failing =
          i == reduction.steps().size() && reduction.ending() instanceof Ending.Failed;
      page.add(
          openRow
              + Html.muted(" ".repeat(digits - number.length()) + number + (i == 0 ? "   " : " → "))
              + Html.lines(rows.get(i), failing)
              + "  </span><span>"
              + (i == 0 ? legend(reduction) : caption(reduction.steps().get(i - 1)))
              + "</span></div>");
    }
    page.finish(Html.CLOSE_BOX + Html.footer(page.isFull() ? Page.FULL : ending));
    return page.toString();
  }

  private static String legend(Reduction reduction) {
    return reduction.steps().isEmpty()
        ? ""
        : "; " + Html.aside("<u>redex</u>, then its <b>result</b>");
  }

  private static String caption(Step step) {
    StringBuilder caption = new StringBuilder("; " + step.rule().label());
    if (!step.route().isEmpty()) {
      caption.append(' ').append(Html.aside("in " + route(step.route())));
    }
    if (!step.renames().isEmpty()) {
      caption.append(", ").append(Html.renames(step.renames()));
    }
    if (!step.output().isEmpty()) {
      caption.append(", ").append(Html.output(Captions.literal(step.output())));
    }
    return caption.toString();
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
}
