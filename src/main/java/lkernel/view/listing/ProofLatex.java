package lkernel.view.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lkernel.syntax.Printout;
import lkernel.view.markup.Latex;
import lkernel.view.markup.Layout;
import lkernel.view.markup.Page;

/** A proof tree in LaTeX, as nested fractions: KaTeX has no proof trees. */
final class ProofLatex {
  /** A taller formula would run off the page, and at last past what TeX can measure. */
  private static final int MOST_ROWS = 24;

  private static final double EM_PER_LETTER_OF_RULE = 0.36;

  private final Figures figures;

  ProofLatex(ProofTree root, ProofTree.Overflow overflow) {
    figures = new Figures(root, Latex.WIDTH, overflow);
  }

  String draw(String ending) {
    Page page = new Page();
    for (int i = 0; i < figures.roots().size() && !page.isFull(); i++) {
      page.add(
          Latex.display(
              (i == 0 ? "" : name(i) + ":\\quad ") + tree(figures.roots().get(i), false)));
    }
    String last = page.isFull() ? Page.FULL : ending;
    page.finish(last.isEmpty() ? "" : Latex.display(Latex.stacked(Latex.sentence(last), "l")));
    return page.toString().strip();
  }

  private static String name(int figure) {
    return "\\mathcal{D}_{" + figure + "}";
  }

  private String tree(Figures.Placed placed, boolean overhangs) {
    ProofTree tree = placed.tree();
    if (tree.isCondition()) {
      return judgement(tree, figures.termWidth());
    }
    List<String> rows = new ArrayList<>();
    for (List<Figures.Placed> row : placed.rows()) {
      rows.add(
          IntStream.range(0, row.size())
              .mapToObj(
                  i ->
                      row.get(i).apart()
                          ? name(figures.numberOf(row.get(i)))
                          : tree(row.get(i), i == row.size() - 1))
              .collect(Collectors.joining("\\quad\n")));
    }
    String rule = "\\,{\\scriptstyle " + Latex.prose(tree.caption().rule()) + "}";
    double room =
        EM_PER_LETTER_OF_RULE * ((overhangs ? 0 : placed.overhang()) - Figures.labelWidth(tree));
    return "\\dfrac{"
        + (rows.isEmpty() ? "" : Latex.stacked(atMost(rows), "|l"))
        + "}{"
        + judgement(tree, figures.termWidth())
        + "}"
        + rule
        + "\\hspace{"
        + Math.round(10 * room) / 10.0
        + "em}";
  }

  private static String judgement(ProofTree tree, int width) {
    List<String> rows = lines(tree.left(), width);
    if (tree.sign().equals(ProofTree.Sign.NONE)) {
      return Latex.stacked(rows, "l");
    }
    if (tree.sign().equals(ProofTree.Sign.CLAIMED)) {
      return "\\overline{" + Latex.stacked(rows, "l") + "}";
    }
    if (tree.failed()) {
      rows.replaceAll(row -> "\\textcolor{red}{\\underline{" + row + "}}");
    }
    List<String> value =
        tree.right() == null ? new ArrayList<>(List.of("{?}")) : lines(tree.right(), width);
    String before = tree.judgementWidth() > width ? "{}" : rows.remove(rows.size() - 1);
    value.set(0, before + " " + tree.sign().latex() + " " + value.get(0));
    rows.addAll(value);
    rows.addAll(tree.caption().latexNotes());
    return Latex.stacked(rows, "l");
  }

  private static List<String> lines(Printout term, int width) {
    return atMost(Layout.fit(term, 0, width).stream().map(Latex::line).toList());
  }

  private static List<String> atMost(List<String> rows) {
    List<String> kept = new ArrayList<>(rows.subList(0, Math.min(rows.size(), MOST_ROWS)));
    if (rows.size() > MOST_ROWS) {
      kept.add("\\vdots");
    }
    return kept;
  }
}
