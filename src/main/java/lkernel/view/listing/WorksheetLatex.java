package lkernel.view.listing;

import java.util.ArrayList;
import java.util.List;
import lkernel.syntax.Printout;
import lkernel.view.markup.Latex;
import lkernel.view.markup.LatexTable;
import lkernel.view.markup.Layout;

/** A worksheet in LaTeX, with the state after each step in two columns. */
record WorksheetLatex(Worksheet sheet) {
  private static final int LATEX_WIDTH = 68;
  private static final int LATEX_COLUMN = 36;

  String draw() {
    LatexTable preamble = new LatexTable("ll");
    for (Worksheet.Section section : sheet.sections()) {
      preamble.row(" & " + Latex.prose(section.heading()));
      section
          .entries()
          .forEach(
              entry -> latexRows(preamble, entry.label(), latexLines(entry.text(), LATEX_WIDTH)));
    }
    LatexTable steps = new LatexTable("ll|l");
    if (!sheet.heading().isEmpty()) {
      preamble.row(" & " + Latex.prose(sheet.heading()));
    }
    for (int i = 0; i < sheet.rows().size() && !steps.isFull(); i++) {
      steps.rows(latexStep(sheet.rows().get(i), i == 0));
    }
    LatexTable last = new LatexTable("ll");
    sheet.answer().forEach(line -> latexRows(last, "", latexLines(line, LATEX_WIDTH)));
    return ((sheet.sections().isEmpty() ? "" : preamble.finish(""))
            + "\n"
            + steps.finish("")
            + "\n"
            + last.finish(""))
        .strip();
  }

  /** The step, and under it the two sections of its state side by side. */
  private static List<String> latexStep(Worksheet.Row row, boolean isFirst) {
    List<String> lines = new ArrayList<>();
    List<Worksheet.Section> state = row.state().get();
    if (isFirst) {
      lines.add(
          " & "
              + String.join(
                  " & ",
                  state.stream()
                      .map(section -> Latex.prose(section.heading().split("[:,]", 2)[0]))
                      .toList()));
    }
    List<String> step = latexLines(row.text(), LATEX_COLUMN);
    for (int i = 0; i < step.size(); i++) {
      lines.add(
          (i == 0 ? "\\hline " + Latex.code(Integer.toString(row.number())) : "")
              + " & \\textcolor{blue}{"
              + step.get(i)
              + "} & "
              + (i == 0 ? "\\textcolor{blue}{" + Latex.prose(row.action()) + "}" : ""));
    }
    List<List<String>> columns = state.stream().map(WorksheetLatex::latexColumn).toList();
    for (int i = 0; i < Math.max(columns.get(0).size(), columns.get(1).size()); i++) {
      int line = i;
      lines.add(
          " & "
              + String.join(
                  " & ",
                  columns.stream()
                      .map(column -> line < column.size() ? column.get(line) : "")
                      .toList()));
    }
    return lines;
  }

  private static List<String> latexColumn(Worksheet.Section section) {
    List<String> lines = new ArrayList<>();
    // A heading that has more than a name says that the list is empty, or was cut.
    if (section.heading().matches(".*[:,].*")) {
      lines.add(Latex.prose(section.heading()));
    }
    section.entries().forEach(entry -> lines.addAll(latexLines(entry.text(), LATEX_COLUMN)));
    return lines;
  }

  private static List<String> latexLines(Printout text, int width) {
    return Layout.fit(text, 0, width).stream().map(Latex::line).toList();
  }

  private static void latexRows(LatexTable table, String label, List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      table.row((i > 0 ? "" : Latex.code(label)) + " & " + lines.get(i));
    }
  }
}
