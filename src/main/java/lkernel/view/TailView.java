package lkernel.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import lkernel.core.text.Words;
import lkernel.syntax.Printer;
import lkernel.terms.control.Subexpression;
import lkernel.view.markup.Html;
import lkernel.view.markup.Page;
import lkernel.view.markup.View;

/** The position of each subexpression. Plain text has the verdict alone. */
public final class TailView {
  private static final int LONGEST = 56;
  private static final int MOST_NAMED = 100;
  private static final int MOST_INDENTED = 12;

  private TailView() {}

  public static View of(List<Subexpression> positions, Printer printer) {
    List<String> calls =
        positions.stream()
            .filter(Subexpression::offends)
            .limit(MOST_NAMED + 1)
            .map(position -> printer.print(position.exp(), 4 * LONGEST).text())
            .collect(Collectors.toCollection(ArrayList::new));
    if (calls.size() > MOST_NAMED) {
      calls.set(MOST_NAMED, "more");
    }
    String verdict =
        calls.isEmpty()
            ? "tail form"
            : "not in tail form: " + Words.are(calls) + " in head position";
    Page page = new Page();
    page.add(Html.openBox(Html.WIDTH + 2, positions.size(), ""));
    for (int i = 0; i < positions.size() && !page.isFull(); i++) {
      Subexpression position = positions.get(i);
      int depth = Math.min(position.depth(), MOST_INDENTED);
      String text =
          Html.escape(printer.print(position.exp(), LONGEST + MOST_INDENTED - 2 * depth).text());
      String tag =
          position.isTail()
              ? Html.tinted("b", Html.GREEN, "tail")
              : Html.tinted("span", Html.AMBER, "head");
      String term = position.offends() ? Html.alarm(text) : text;
      page.add("<div>" + tag + " " + Html.muted("│ ".repeat(depth)) + term + "</div>");
    }
    page.finish(Html.CLOSE_BOX + Html.footer(page.isFull() ? Page.FULL + "\n" + verdict : verdict));
    return new View(verdict, page.toString(), null);
  }
}
