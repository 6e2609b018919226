package lkernel.view.listing;

import java.util.ArrayList;
import java.util.List;
import lkernel.syntax.Printout;
import lkernel.view.markup.Caption;
import lkernel.view.markup.Latex;
import lkernel.view.markup.LatexTable;
import lkernel.view.markup.Layout;
import lkernel.view.markup.Page;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/**
 * A listing of steps, one whole term a row.
 *
 * @param ending the last line, which says how it ended
 * @param knownAs another name for the last term, which plain text leaves out; empty if it has none
 * @param fails whether the last row's redex is one that failed
 * @param stepwise whether the player is open at the first row
 */
public record Steps(
    List<Row> rows, String ending, String knownAs, boolean fails, boolean stepwise) {
  /**
   * A term, and the step that made it, if that is to be named.
   *
   * @param store the locations that the term can reach, which plain text leaves out
   */
  public record Row(long number, Term term, @Nullable Caption caption, List<String> store) {}

  /** A term that is printed only once it is known how much room each row has. */
  public interface Term {
    /** {@code knownTooLong} spares it from trying whether the whole term fits. */
    Printout print(int length, boolean knownTooLong);
  }

  private static final int TEXT_CHARACTERS = 880_000;
  private static final int LONGEST_TERM = 20_000;
  private static final int SHORTEST_TERM = 160;

  /**
   * HTML and LaTeX spend about this much on a row's markup, and this much on a term's character.
   */
  private static final int RICH_BYTES_PER_ROW = 570;

  private static final int RICH_BYTES_PER_CHARACTER = 3;

  public View view() {
    List<Printout> terms = terms(TEXT_CHARACTERS / rows.size(), List.of());
    String last = terms.size() < rows.size() ? Page.FULL : ending;
    long characters = terms.stream().mapToLong(Printout::length).sum();
    long room =
        (Page.MAX_BYTES - (long) rows.size() * RICH_BYTES_PER_ROW) / RICH_BYTES_PER_CHARACTER;
    List<Printout> rich = characters <= room ? terms : terms(room / rows.size(), terms);
    String named = knownAs.isEmpty() ? last : last + ": " + knownAs;
    return new View(text(terms, last), new StepsHtml(this, rich).draw(named), latex(rich, named));
  }

  /** How many digits the largest number has. */
  int digits() {
    return Long.toString(rows.get(rows.size() - 1).number()).length();
  }

  /** Prints no more terms than a page could hold. One that was short enough earlier is reused. */
  private List<Printout> terms(long room, List<Printout> earlier) {
    int length = (int) Math.max(SHORTEST_TERM, Math.min(LONGEST_TERM, room));
    List<Printout> terms = new ArrayList<>();
    long characters = 0;
    for (int i = 0; i < rows.size() && characters < Page.MAX_BYTES; i++) {
      Printout before = i < earlier.size() ? earlier.get(i) : null;
      int known = before == null ? 0 : before.length();
      terms.add(
          before != null && known <= length
              ? before
              : rows.get(i).term().print(length, known > length));
      characters += terms.get(i).length() + 10;
    }
    return terms;
  }

  private String text(List<Printout> terms, String last) {
    Page text = new Page();
    int digits = digits();
    for (int i = 0; i < terms.size(); i++) {
      String number = Long.toString(rows.get(i).number());
      Caption caption = rows.get(i).caption();
      text.add(
          number
              + " ".repeat(digits - number.length() + 2)
              + terms.get(i).text()
              + (caption == null ? "" : "  ; " + caption.text())
              + "\n");
    }
    text.finish(text.isFull() ? Page.FULL : last);
    return text.toString();
  }

  private String latex(List<Printout> terms, String last) {
    LatexTable table = new LatexTable("rcll");
    for (int i = 0; i < terms.size() && !table.isFull(); i++) {
      Caption caption = rows.get(i).caption();
      List<String> notes = new ArrayList<>();
      if (caption != null) {
        notes.add(Latex.prose(caption.rule()));
        notes.addAll(caption.latexNotes());
      }
      List<Layout.Line> lines = Layout.fit(terms.get(i), 0, Latex.WIDTH - 22);
      for (int line = 0; line < Math.max(lines.size(), notes.size()); line++) {
        table.row(
            (line > 0 ? " & " : rows.get(i).number() + " & " + (i > 0 ? "\\longrightarrow" : ""))
                + " & "
                + (line < lines.size() ? Latex.line(lines.get(line)) : "")
                + " & "
                + (line < notes.size() ? notes.get(line) : ""));
      }
    }
    return table.finish(last);
  }
}
