package lkernel.view.listing;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lkernel.core.text.Words;
import lkernel.syntax.Printout;
import lkernel.view.markup.Html;
import lkernel.view.markup.Page;
import lkernel.view.markup.Player;
import lkernel.view.markup.View;

/**
 * Work as it is done by hand: some lists that set the problem, then a row for each step with the
 * state after it, then the answer.
 *
 * @param heading what stands above the rows
 * @param summary the state at the end, which only plain text needs
 */
public record Worksheet(
    List<Section> sections,
    String heading,
    List<Row> rows,
    String summary,
    List<Printout> answer,
    boolean stepwise) {
  /**
   * The states are all in sight while they take no more lines than this. Otherwise a script folds
   * them, and the player shows them.
   */
  private static final int MOST_LINES_OF_STATE = 28;

  private static final int WIDEST_COLUMN = Html.MOST_COLUMNS / 2 - 4;
  private static final int ROWS_MEASURED = 60;
  private static final String ROW =
      "<div class=\"lkernel-row\" style=\"display:flex;flex-wrap:wrap;max-width:%s;%s\"><span>%s  </span><span style=\"margin-left:auto\">%s</span><div class=\"lkernel-state%s\" style=\"width:100%%\"><div style=\"padding-left:1.2em\">%s</div></div></div>";
  private static final String LINE = "border-top:1px solid " + Html.RULE_COLOUR;

  /** A line, which is marked if the step has changed it. */
  public record Entry(String label, Printout text, boolean changed) {}

  /** How the entries of a section are drawn. */
  public enum Style {
    LIST,
    /** Cut to one line, since they only say which thing is meant. */
    INDEX,
    /** Each in a box. */
    STACK
  }

  /** Entries under a heading. */
  public record Section(String heading, List<Entry> entries, Style style) {
    public Section(String heading, List<Entry> entries) {
      this(heading, entries, Style.LIST);
    }

    int width() {
      return Math.max(
          heading.length(),
          labelWidth()
              + 2
              + entries.stream().mapToInt(entry -> entry.text().length()).max().orElse(0));
    }

    int labelWidth() {
      return entries.stream().mapToInt(entry -> Words.columns(entry.label())).max().orElse(0);
    }
  }

  /** A step. Its state is worked out only if there is room for it. */
  public record Row(
      int number, Printout text, String action, boolean fails, Supplier<List<Section>> state) {}

  public View view() {
    return new View(text(), html(), new WorksheetLatex(this).draw());
  }

  private String text() {
    Page page = new Page();
    for (Section section : sections) {
      page.add(section.heading() + "\n");
      int width = section.labelWidth();
      section
          .entries()
          .forEach(entry -> page.add(padded(entry.label(), width) + entry.text().text() + "\n"));
    }
    page.add(heading + "\n");
    for (int i = 0; i < rows.size(); i++) {
      page.add(number(i) + rows.get(i).text().text() + "  " + rows.get(i).action() + "\n");
    }
    page.add(summary.isEmpty() ? "" : summary + "\n");
    answer.forEach(line -> page.add(line.text() + "\n"));
    page.finish(page.isFull() ? Page.FULL : "");
    return page.toString().stripTrailing();
  }

  private static String padded(String label, int width) {
    return width == 0 ? "" : label + " ".repeat(width - Words.columns(label) + 2);
  }

  private String number(int row) {
    return padded(Integer.toString(rows.get(row).number()), Integer.toString(rows.size()).length());
  }

  private int stateLines() {
    int stateLines = 0;
    for (int i = 0; i < rows.size() && stateLines <= MOST_LINES_OF_STATE; i++) {
      stateLines +=
          1
              + rows.get(i).state().get().stream()
                  .mapToInt(section -> section.entries().size())
                  .max()
                  .orElse(0);
    }
    return stateLines;
  }

  private String html() {
    int stateLines = stateLines();
    boolean inSight = stateLines <= MOST_LINES_OF_STATE;
    int lines =
        sections.stream().mapToInt(section -> section.entries().size() + 1).max().orElse(0)
            + 3
            + rows.size()
            + (inSight ? stateLines : 0);
    List<List<Section>> states =
        rows.stream().limit(ROWS_MEASURED).map(row -> row.state().get()).toList();
    IntUnaryOperator widthOf =
        column -> states.stream().mapToInt(state -> state.get(column).width()).max().orElse(1);
    List<Integer> widths =
        List.of(
            Math.min(WIDEST_COLUMN, widthOf.applyAsInt(0)),
            Math.min(WIDEST_COLUMN + 4, widthOf.applyAsInt(1)));
    List<Integer> sectionWidths =
        sections.stream()
            .map(
                section -> section.labelWidth() == 0 ? 0 : Math.min(WIDEST_COLUMN, section.width()))
            .toList();
    int preamble = sectionWidths.stream().skip(1).mapToInt(width -> width).sum();
    int needed = Math.max(widths.get(0) + widths.get(1), preamble) + 8;
    int columns = Math.min(Html.MOST_COLUMNS, Math.max(Html.WIDTH + 2, needed));
    Page page = new Page();
    page.add(
        Html.openBox(columns, lines, Player.classes(rows.size(), stepwise))
            + "<div class=\"lkernel-preamble\">"
            + sideBySide(sections, sectionWidths, "b")
            + "</div><div><b>"
            + Html.escape(heading)
            + "</b></div>");
    for (int i = 0; i < rows.size() && !page.isFull(); i++) {
      Row row = rows.get(i);
      String text = Html.term(row.text(), number(i).length(), Html.WIDTH);
      String head = Html.muted(number(i)) + (row.fails() ? Html.alarm(text) : text);
      String action = Html.escape(row.action());
      String state = sideBySide(row.state().get(), widths, "i");
      page.add(
          ROW.formatted(
              Html.em(columns), LINE, head, action, inSight ? "" : " lkernel-folded", state));
    }
    String ending =
        answer.stream()
            .map(line -> Html.term(line, 0, Html.WIDTH))
            .collect(Collectors.joining("\n"));
    page.finish(
        Html.CLOSE_BOX
            + (page.isFull() ? Html.footer(Page.FULL) : Html.footerOf(ending))
            + Player.script(rows.size()));
    return page.toString();
  }

  /** Two sections share a line if they fit. One of width 0 has a line to itself. */
  private static String sideBySide(
      List<Section> sections, List<Integer> widths, String headingTag) {
    StringBuilder html =
        new StringBuilder(
            "<div style=\"display:flex;flex-wrap:wrap;gap:0.3em 1em;margin-bottom:0.3em\">");
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      int labels = section.labelWidth();
      int width = widths.get(i) == 0 ? Html.WIDTH : widths.get(i);
      String size = Html.em(width + (section.style() == Style.STACK ? 2 : 1));
      html.append("<div style=\"width:" + (widths.get(i) == 0 ? "100%" : size) + "\">");
      html.append("<%1$s>%2$s</%1$s>".formatted(headingTag, Html.escape(section.heading())));
      for (Entry entry : section.entries()) {
        String label = padded(entry.label(), labels);
        String line =
            Html.escape(label)
                + (section.style() != Style.LIST
                    ? Html.escape(Words.cut(entry.text().text(), width - label.length()))
                    : Html.term(entry.text(), label.length(), width));
        html.append(
                section.style() == Style.STACK
                    ? "<div style=\"border:1px solid gray;margin-top:-1px;padding-left:0.3em\">"
                    : "<div>")
            .append(entry.changed() ? Html.tinted("b", Html.GREEN, line) : line)
            .append("</div>");
      }
      html.append("</div>");
    }
    return html.append("</div>").toString();
  }
}
