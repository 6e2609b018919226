package lkernel.view.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import lkernel.core.text.Words;
import lkernel.syntax.Printout;
import lkernel.view.markup.Caption;
import lkernel.view.markup.Html;
import lkernel.view.markup.Layout;
import lkernel.view.markup.Page;
import lkernel.view.markup.Player;
import org.jspecify.annotations.Nullable;

/** Steps in HTML: each redex is marked in its term, and its result in the next. */
final class StepsHtml {
  /**
   * A longer term is broken. With its number and its rule, it still fits {@link Html#MOST_COLUMNS}.
   */
  private static final int TERM_WIDTH = 68;

  private static final String LEGEND = "<u>redex</u>, <b>result</b>";
  private static final int LEGEND_COLUMNS = 15;
  private static final int LONGEST_UNCHANGED = 22;

  private final Steps steps;
  private final List<List<Layout.Line>> rows = new ArrayList<>();
  private final int digits;
  private int termColumns;
  private int height;

  StepsHtml(Steps steps, List<Printout> terms) {
    this.steps = steps;
    this.digits = steps.digits();
    int margin = digits + " → ".length();
    for (Printout term : terms) {
      List<Layout.Line> lines = Layout.fit(term, margin, margin + TERM_WIDTH);
      rows.add(lines);
      termColumns = Math.max(termColumns, Math.min(Layout.end(lines), margin + TERM_WIDTH) + 2);
      height += lines.size();
    }
  }

  String draw(String ending) {
    // Where a rule was applied is said only if there is room. The player always says it.
    int storeColumns = steps.rows().stream().mapToInt(StepsHtml::storeColumns).max().orElse(0);
    boolean withAsides = storeColumns + termColumns + captionColumns(true) <= Html.WIDTH + 2;
    int columns =
        Math.min(Html.MOST_COLUMNS, termColumns + captionColumns(withAsides) + storeColumns + 1);
    String separator =
        height > rows.size() || storeColumns > 0
            ? ";border-top:1px solid rgba(128,128,128,0.2)"
            : "";
    // On a narrow screen the rule moves under its term, and never out of sight.
    String openRow =
        "<div class=\"lkernel-row\" style=\"display:flex;flex-wrap:wrap"
            + (storeColumns > 0 ? ";max-width:" + Html.em(Html.MOST_COLUMNS) : "")
            + separator
            + "\"><span style=\"width:"
            + Html.em(termColumns)
            + "\">";
    Page page = new Page();
    page.add(Html.openBox(columns, height, Player.classes(rows.size(), steps.stepwise())));
    for (int i = 0; i < rows.size() && !page.isFull(); i++) {
      String number = Long.toString(steps.rows().get(i).number());
      Caption caption = shown(steps.rows().get(i));
      boolean failing = steps.fails() && i == steps.rows().size() - 1;
      String margin = " ".repeat(digits - number.length()) + number + (i == 0 ? "   " : " → ");
      String legend = i == 0 && rows.size() > 1 ? Html.muted("; " + LEGEND) : "";
      String rule = caption == null ? legend : caption(caption, withAsides);
      String term = openRow + Html.muted(margin) + Html.lines(rows.get(i), failing);
      page.add(term + "  </span><span>" + rule + "</span>" + store(steps.rows().get(i)) + "</div>");
    }
    page.finish(
        Html.CLOSE_BOX
            + Html.footer(page.isFull() ? Page.FULL : ending)
            + Player.script(rows.size()));
    return page.toString();
  }

  private static int storeColumns(Steps.Row row) {
    return row.store().stream()
        .mapToInt(each -> Math.min(each.length(), LONGEST_UNCHANGED) + 5)
        .sum();
  }

  private int captionColumns(boolean withAsides) {
    ToIntFunction<Caption> width =
        caption -> 2 + caption.text().length() + (withAsides ? 1 + caption.aside().length() : 0);
    return steps.rows().stream()
        .map(StepsHtml::shown)
        .mapToInt(caption -> caption == null ? LEGEND_COLUMNS : width.applyAsInt(caption))
        .max()
        .orElse(0);
  }

  /** A change to a location that is in sight beside the term is marked there instead. */
  private static @Nullable Caption shown(Steps.Row row) {
    Caption caption = row.caption();
    return caption == null
        ? null
        : new Caption(
            caption.rule(),
            caption.aside(),
            caption.renames(),
            caption.output(),
            caption.changes().stream().filter(change -> !row.store().contains(change)).toList());
  }

  private static String store(Steps.Row row) {
    List<String> changes = row.caption() == null ? List.of() : row.caption().changes();
    StringJoiner html =
        new StringJoiner(", ", "<span style=\"margin-left:auto;padding-left:2em\">{", "}</span>");
    for (String each : row.store()) {
      String cut = Html.muted(Html.stored(Words.cut(each, LONGEST_UNCHANGED)));
      html.add(changes.contains(each) ? "<b>" + Html.stored(each) + "</b>" : cut);
    }
    return html.setEmptyValue("").toString();
  }

  private static String caption(Caption caption, boolean withAside) {
    String span = "<span" + (withAside ? "" : " hidden") + " style=\"opacity:0.66\"> ";
    String aside = caption.aside().isEmpty() ? "" : span + caption.aside() + "</span>";
    return "; "
        + Html.escape(caption.rule())
        + aside
        + caption.htmlNotes().stream().map(note -> ", " + note).collect(Collectors.joining());
  }
}
