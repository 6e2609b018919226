package lkernel.view.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lkernel.core.text.Words;
import lkernel.syntax.Printout;
import lkernel.view.markup.Html;
import lkernel.view.markup.Latex;
import lkernel.view.markup.LatexTable;
import lkernel.view.markup.Page;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/**
 * Rows under headings, with a note below them if it is not empty. The first column names its row.
 */
public record Table(List<Column> columns, List<List<Entry>> rows, String note) {
  private static final int LONGEST_IN_LATEX = 30;
  private static final int TERM_WIDTH = 30;

  /** What a column holds, which decides its type and alignment. */
  public enum Content {
    WORDS,
    CODE,
    NUMBERS
  }

  /** A column. */
  public record Column(String heading, Content content) {}

  /**
   * Words, and then a term if there is one.
   *
   * @param alarming whether it is marked as having gone wrong
   */
  public record Entry(String words, @Nullable Printout term, boolean alarming) {
    public static Entry of(String words) {
      return new Entry(words, null, false);
    }

    public String text() {
      return words + (term == null ? "" : term.text());
    }

    String html() {
      String html =
          Html.escape(words) + (term == null ? "" : Html.term(term, words.length(), TERM_WIDTH));
      return alarming ? Html.alarm(html) : html;
    }
  }

  public View view() {
    Table filled = withoutEmptyColumns();
    return new View(text(), filled.html(), filled.latex());
  }

  /** Plain text keeps every column, for programs that read it. */
  private Table withoutEmptyColumns() {
    int[] kept =
        IntStream.range(0, columns.size())
            .filter(i -> rows.stream().anyMatch(row -> !row.get(i).text().isEmpty()))
            .toArray();
    return new Table(
        IntStream.of(kept).mapToObj(columns::get).toList(),
        rows.stream().map(row -> IntStream.of(kept).mapToObj(row::get).toList()).toList(),
        note);
  }

  private List<List<Entry>> withHeadings() {
    List<List<Entry>> all = new ArrayList<>(rows);
    all.add(0, columns.stream().map(column -> Entry.of(column.heading())).toList());
    return all;
  }

  private String text() {
    List<List<Entry>> all = withHeadings();
    int[] widths = new int[columns.size()];
    Arrays.setAll(
        widths, i -> all.stream().mapToInt(row -> row.get(i).text().length()).max().orElseThrow());
    Page page = new Page();
    for (List<Entry> row : all) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String text = row.get(i).text();
        line.append(text).append(" ".repeat(widths[i] - text.length() + 2));
      }
      page.add(line.toString().stripTrailing() + "\n");
    }
    page.finish(page.isFull() ? Page.FULL + "\n" + note : note);
    return page.toString().stripTrailing();
  }

  private String html() {
    List<List<Entry>> all = withHeadings();
    Page page = new Page();
    page.add(Html.openBox() + "<table style=\"margin:0;font-size:100%;table-layout:auto\">");
    for (int r = 0; r < all.size(); r++) {
      StringBuilder html = new StringBuilder(r == 0 ? "<thead><tr>" : "<tr>");
      for (int i = 0; i < columns.size(); i++) {
        String tag = r == 0 || i == 0 ? "th" : "td";
        html.append('<')
            .append(tag)
            .append(" style=\"padding:0.35em 0.7em;max-width:none;white-space:")
            .append(all.get(r).get(i).term() == null ? "pre-wrap" : "pre")
            .append(";text-align:")
            .append(columns.get(i).content() == Content.NUMBERS ? "right" : "left")
            .append("\">");
        html.append(all.get(r).get(i).html()).append(" </").append(tag).append('>');
      }
      page.add(html + (r == 0 ? "</tr></thead><tbody>" : "</tr>"));
    }
    page.finish(
        "</tbody></table>"
            + Html.CLOSE_BOX
            + Html.footer(page.isFull() ? Page.FULL : "")
            + Html.footer(note));
    return page.toString();
  }

  private String latex() {
    List<List<Entry>> all = withHeadings();
    LatexTable table =
        new LatexTable(
            columns.stream()
                .map(column -> column.content() == Content.NUMBERS ? "r" : "l")
                .collect(Collectors.joining()));
    for (int r = 0; r < all.size(); r++) {
      StringJoiner cells = new StringJoiner(" & ", r == 1 ? "\\hline " : "", "");
      for (int i = 0; i < columns.size(); i++) {
        String text = all.get(r).get(i).text();
        cells.add(
            r > 0 && columns.get(i).content() == Content.CODE
                ? Latex.code(Words.cut(text, LONGEST_IN_LATEX))
                : Latex.prose(text));
      }
      table.row(cells.toString());
    }
    return table.finish(note);
  }
}
