package lkernel.view;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.Unreduced;
import lkernel.core.text.Words;
import lkernel.semantics.Ending;
import lkernel.semantics.smallstep.Reduction;
import lkernel.semantics.smallstep.Step;
import lkernel.syntax.Printer;
import lkernel.syntax.Printout;

/** A reduction, one whole term a line. */
public final class StepView {
  private static final int TEXT_CHARACTERS = 880_000;
  private static final int LONGEST_TERM = 20_000;
  private static final int SHORTEST_TERM = 160;

  /** Rich forms spend about this much on a row's markup, and this much on a term's character. */
  private static final int RICH_BYTES_PER_ROW = 520;

  private static final int RICH_BYTES_PER_CHARACTER = 3;

  private StepView() {}

  public static View of(Reduction reduction, Printer printer) {
    int rows = reduction.steps().size() + 1;
    List<Printout> terms = terms(reduction, printer, TEXT_CHARACTERS / rows, List.of());
    Page text = new Page();
    long characters = 0;
    int numberWidth = Integer.toString(rows - 1).length();
    for (int i = 0; i < terms.size(); i++) {
      String term = terms.get(i).text();
      characters += term.length();
      String number = Integer.toString(i);
      text.add(
          number
              + " ".repeat(numberWidth - number.length() + 2)
              + term
              + (i == 0 ? "" : "  ; " + caption(reduction.steps().get(i - 1)))
              + "\n");
    }
    String ending = terms.size() < rows ? Page.FULL : ending(reduction, printer);
    text.finish(text.isFull() ? Page.FULL : ending);
    long room = (Page.MAX_BYTES - (long) rows * RICH_BYTES_PER_ROW) / RICH_BYTES_PER_CHARACTER;
    List<Printout> rich =
        characters <= room ? terms : terms(reduction, printer, room / rows, terms);
    return new View(
        text.toString(), StepHtml.draw(reduction, rich, ending), latex(reduction, rich, ending));
  }

  /** Prints no more terms than a page could hold, and none again that is short enough as it is. */
  private static List<Printout> terms(
      Reduction reduction, Printer printer, long room, List<Printout> earlier) {
    int length = (int) Math.max(SHORTEST_TERM, Math.min(LONGEST_TERM, room));
    List<Printout> terms = new ArrayList<>();
    long characters = 0;
    for (int i = 0; i <= reduction.steps().size() && characters < Page.MAX_BYTES; i++) {
      Printout before = i < earlier.size() ? earlier.get(i) : null;
      int known = before == null ? 0 : before.length();
      terms.add(
          before != null && known <= length
              ? before
              : Excerpt.of(reduction, i, printer, length, known > length));
      characters += terms.get(i).length() + 10;
    }
    return terms;
  }

  private static String caption(Step step) {
    return Captions.rule(step.rule().label(), step.renames(), step.output());
  }

  private static String ending(Reduction reduction, Printer printer) {
    String steps = Words.count(reduction.steps().size(), "step");
    if (reduction.ending() instanceof Ending.Finished finished) {
      boolean stuck = finished.value() instanceof Unreduced;
      return (reduction.calculus().normalises() ? "normal form" : stuck ? "stuck" : "value")
          + " after "
          + steps;
    }
    if (reduction.ending() instanceof Ending.Diverges repeat) {
      return "diverges: step " + reduction.steps().size() + " repeats step " + repeat.first();
    }
    return reduction.ending() instanceof Ending.Failed
        ? "stuck after " + steps
        : Captions.stopped(reduction.ending(), steps, printer);
  }

  private static String latex(Reduction reduction, List<Printout> terms, String ending) {
    LatexTable table = new LatexTable("rcll");
    for (int i = 0; i < terms.size() && !table.isFull(); i++) {
      Step step = i == 0 ? null : reduction.steps().get(i - 1);
      List<String> notes = new ArrayList<>();
      if (step != null) {
        notes.add(Latex.prose(step.rule().label()));
        notes.addAll(Captions.latexNotes(step.renames(), step.output()));
      }
      List<Layout.Line> lines = Layout.fit(terms.get(i), 0, Latex.WIDTH - 22);
      for (int line = 0; line < Math.max(lines.size(), notes.size()); line++) {
        table.row(
            (line > 0 ? " & " : i + " & " + (i > 0 ? "\\longrightarrow" : ""))
                + " & "
                + (line < lines.size() ? Latex.line(lines.get(line)) : "")
                + " & "
                + (line < notes.size() ? notes.get(line) : ""));
      }
    }
    return table.finish(ending);
  }
}
