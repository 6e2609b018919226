package lkernel.view;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import lkernel.core.error.ErrorKind;
import lkernel.core.text.Words;
import lkernel.semantics.Ending;
import lkernel.semantics.Outcome;
import lkernel.syntax.Printer;

/** The three orders side by side. */
public final class CompareView {
  private static final List<String> HEADINGS =
      List.of("order", "result", "calls", "primitives", "printed");
  private static final int LONGEST_RESULT = 2_000;
  private static final int LONGEST_IN_LATEX = 30;
  private static final int RESULT = 1;
  private static final int PRINTED = 4;

  private CompareView() {}

  public static View of(List<Outcome> outcomes, Printer printer) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    Set<String> reasons = new LinkedHashSet<>();
    for (Outcome outcome : outcomes) {
      boolean finished = outcome.ending() instanceof Ending.Finished;
      rows.add(
          List.of(
              outcome.order().label(),
              result(outcome, printer),
              finished ? Long.toString(outcome.calls()) : "-",
              finished ? Long.toString(outcome.primitives()) : "-",
              outcome.printed().isEmpty() ? "" : Captions.literal(outcome.printed())));
      if (outcome.ending() instanceof Ending.Exceeded exceeded) {
        reasons.add(Captions.reason(exceeded.failure(), printer));
      }
    }
    String note = reasons.isEmpty() ? "" : "stopped: " + String.join(" ", reasons);
    return new View(
        (text(rows) + note).stripTrailing(),
        html(rows, outcomes, printer) + Html.footer(note),
        latex(rows, note));
  }

  private static String result(Outcome outcome, Printer printer) {
    if (outcome.ending() instanceof Ending.Finished finished) {
      return Captions.stuck(finished.value(), outcome.calculus())
          + printer.print(finished.value(), LONGEST_RESULT).text();
    }
    if (outcome.ending() instanceof Ending.Failed failed) {
      return failed.failure().kind().label();
    }
    return outcome.ending() instanceof Ending.Diverges ? "diverges" : ErrorKind.LIMIT.label();
  }

  private static String text(List<List<String>> rows) {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width = rows.stream().mapToInt(other -> other.get(column).length()).max().orElseThrow();
        line.append(row.get(i)).append(" ".repeat(width - row.get(i).length() + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static String html(List<List<String>> rows, List<Outcome> outcomes, Printer printer) {
    StringBuilder html =
        new StringBuilder(
            Html.openBox(false) + "<table style=\"margin:0;font-size:100%;table-layout:auto\">");
    for (int r = 0; r < rows.size(); r++) {
      html.append(r == 0 ? "<thead><tr>" : r == 1 ? "</thead><tbody><tr>" : "<tr>");
      for (int i = 0; i < HEADINGS.size(); i++) {
        String tag = r == 0 || i == 0 ? "th" : "td";
        boolean isCount = i > RESULT && i < PRINTED;
        String content =
            r > 0 && i == RESULT
                ? resultHtml(outcomes.get(r - 1), rows.get(r).get(i), printer)
                : Html.escape(rows.get(r).get(i));
        html.append('<')
            .append(tag)
            .append(" style=\"padding:0.35em 1em;white-space:pre-wrap;text-align:")
            .append(isCount ? "right" : "left")
            .append("\">");
        html.append(content).append(" </").append(tag).append('>');
      }
      html.append("</tr>");
    }
    return html + "</tbody></table>" + Html.CLOSE_BOX;
  }

  private static String resultHtml(Outcome outcome, String text, Printer printer) {
    if (outcome.ending() instanceof Ending.Finished finished) {
      String stuck = Captions.stuck(finished.value(), outcome.calculus());
      return stuck
          + Html.term(
              printer.print(finished.value(), LONGEST_RESULT), stuck.length(), Html.WIDTH / 2);
    }
    return Html.alarm(Html.escape(text));
  }

  private static String latex(List<List<String>> rows, String note) {
    LatexTable table = new LatexTable("llrrl");
    for (List<String> row : rows) {
      StringJoiner cells = new StringJoiner(" & ", row == rows.get(1) ? "\\hline " : "", "");
      for (int i = 0; i < row.size(); i++) {
        boolean typed = row != HEADINGS && (i == RESULT || i == PRINTED);
        cells.add(
            typed ? Latex.code(Words.cut(row.get(i), LONGEST_IN_LATEX)) : Latex.prose(row.get(i)));
      }
      table.row(cells.toString());
    }
    return table.finish(note);
  }
}
