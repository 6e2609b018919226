package lkernel.grading;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import lkernel.core.text.Words;
import lkernel.homework.Prompt;
import lkernel.magics.exercises.Gradebook;
import lkernel.view.markup.Html;

/**
 * A student's page: each question, what was written, and why it lost points. It needs no other
 * file.
 */
public final class Feedback {
  private static final int LONGEST_SHOWN = 20_000;
  private static final String STYLE =
      """
      :root { color-scheme: light dark; --good: #17692e; --bad: #b3261e; --line: #8884; }
      @media (prefers-color-scheme: dark) { :root { --good: #7ddc94; --bad: #ffb4ab; } }
      body { font: 16px/1.5 system-ui, sans-serif; max-width: 52em; margin: 2em auto; padding: 0 1em; }
      h1 { font-size: 1.5em; overflow-wrap: anywhere; }
      h2 { font-size: 1.15em; border-top: 1px solid var(--line); padding-top: 0.8em; display: flex; justify-content: space-between; }
      pre { font: 14px/1.5 ui-monospace, monospace; margin: 0.5em 0; padding: 0.5em 0.8em; overflow-x: auto; background: #8881; border-radius: 4px; }
      pre span { opacity: 0.65; user-select: none; }
      mark { background: #f443; color: inherit; }
      .good { color: var(--good); }
      .bad { color: var(--bad); }
      """;

  private Feedback() {}

  public static String of(Report report) {
    StringBuilder page =
        new StringBuilder(
            "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">");
    String student = Html.escape(report.student());
    page.append("<title>")
        .append(student)
        .append("</title>\n<style>\n")
        .append(STYLE)
        .append("</style>\n<h1><bdi>")
        .append(student)
        .append("</bdi></h1>\n<p><b>")
        .append(Gradebook.share(report.total(), report.most()))
        .append("</b></p>\n");
    report.notes().forEach(note -> page.append(paragraph("bad", note)));
    report.lines().forEach(line -> page.append(section(line)));
    return page.append("</html>\n").toString();
  }

  private static String section(Report.Line line) {
    Prompt prompt = line.question().posed().question().prompt();
    String verdict = line.reason().isEmpty() ? "good" : "bad";
    return "<h2><bdi>"
        + Html.escape(line.question().name())
        + "</bdi> <span class=\""
        + verdict
        + "\">"
        + Gradebook.share(line.earned(), line.question().points())
        + "</span></h2>\n"
        + paragraph("task", prompt.task())
        + (prompt.subject().isBlank() ? "" : "<pre>" + Html.escape(prompt.subject()) + "</pre>\n")
        + answer(line)
        + paragraph(verdict, line.reason().isEmpty() ? "Correct." : line.reason())
        + line.details().stream()
            .filter(detail -> detail.startsWith("Hint: "))
            .map(hint -> paragraph("hint", hint))
            .collect(Collectors.joining());
  }

  /** With the numbers that the reason goes by, and its line marked. */
  private static String answer(Report.Line line) {
    List<String> lines = Words.cut(line.answer().stripTrailing(), LONGEST_SHOWN).lines().toList();
    StringBuilder html = new StringBuilder("<pre>");
    for (int i = 0; i < lines.size(); i++) {
      String text = Html.escape(lines.get(i));
      boolean isWrong = line.details().contains("  " + Marker.CELL + ", line " + (i + 1) + ":");
      html.append(
          String.format(
              Locale.ROOT,
              "<span>%2d  </span>%s\n",
              i + 1,
              isWrong ? "<mark>" + text + "</mark>" : text));
    }
    return html.append("</pre>\n").toString();
  }

  private static String paragraph(String kind, String text) {
    return "<p class=\"" + kind + "\">" + Html.escape(text) + "</p>\n";
  }
}
