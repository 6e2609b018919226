package lkernel.view.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import lkernel.syntax.Printout;
import lkernel.view.markup.Caption;
import lkernel.view.markup.Html;
import lkernel.view.markup.Layout;
import lkernel.view.markup.Page;

/** Steps in HTML: each redex is marked in its term, and its result in the next. */
final class StepsHtml {
  private static final int TERM_WIDTH = 64;

  private StepsHtml() {}

  static String draw(Steps steps, List<Printout> terms, String ending) {
    int digits = steps.digits();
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
      String number = Long.toString(steps.rows().get(i).number());
      Caption caption = steps.rows().get(i).caption();
      boolean failing = steps.fails() && i == steps.rows().size() - 1;
      page.add(
          openRow
              + Html.muted(" ".repeat(digits - number.length()) + number + (i == 0 ? "   " : " → "))
              + Html.lines(rows.get(i), failing)
              + "  </span><span>"
              + (caption != null ? caption(caption) : i == 0 ? legend(steps) : "")
              + "</span></div>");
    }
    page.finish(Html.CLOSE_BOX + Html.footer(page.isFull() ? Page.FULL : ending));
    return page.toString();
  }

  private static String legend(Steps steps) {
    return steps.rows().size() == 1
        ? ""
        : "; " + Html.aside("<u>redex</u>, then its <b>result</b>");
  }

  private static String caption(Caption caption) {
    return "; "
        + Html.escape(caption.rule())
        + (caption.aside().isEmpty() ? "" : " " + Html.aside(caption.aside()))
        + caption.htmlNotes().stream().map(note -> ", " + note).collect(Collectors.joining());
  }
}
