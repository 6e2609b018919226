package lkernel.view.listing;

import java.util.List;
import java.util.stream.Collectors;
import lkernel.view.markup.Html;
import lkernel.view.markup.Page;

/** A proof tree in HTML. With no CSS, the premises stand indented above their bar. */
final class ProofHtml {
  private static final String BAR = "border-top:1px solid gray";
  private static final String ROW = "display:flex;align-items:flex-end;";

  private static final double LINES_PER_ROW = 1.45;

  private final Figures figures;

  ProofHtml(ProofTree root, ProofTree.Overflow overflow) {
    figures = new Figures(root, Html.MOST_COLUMNS - 2, overflow);
  }

  String draw(String ending) {
    Page page = new Page();
    int height = figures.roots().stream().mapToInt(Figures.Placed::height).sum();
    page.add(Html.openBox(figures.widest() + 2, height * LINES_PER_ROW, ""));
    for (int i = 0; i < figures.roots().size() && !page.isFull(); i++) {
      StringBuilder figure =
          new StringBuilder(
              "<div style=\""
                  + ROW
                  + "margin:0.3em 0 0.7em;white-space:pre"
                  + (i == 0 ? "" : ";padding-top:0.5em;border-top:1px dashed " + Html.RULE_COLOUR)
                  + "\">");
      figure.append(i == 0 ? "" : "<div>" + name(i) + ": </div>");
      tree(figures.roots().get(i), false, figure);
      page.add(figure.append("</div>").toString());
    }
    page.finish(Html.CLOSE_BOX + Html.footer(page.isFull() ? Page.FULL : ending));
    return page.toString();
  }

  /** The tree with no box around it. It must be too small to have figures. */
  String alone() {
    StringBuilder html = new StringBuilder();
    tree(figures.roots().get(0), false, html);
    return html.toString();
  }

  private static String name(int figure) {
    return Html.tinted(
        "b", "rgba(66,165,245,0.25)", "D" + Html.subscript(Integer.toString(figure)));
  }

  private void tree(Figures.Placed placed, boolean overhangs, StringBuilder html) {
    String overhang = Html.em(placed.overhang());
    html.append(
        "<div style=\""
            + ROW
            + "margin-bottom:0.1em"
            + (overhangs ? ";margin-right:-" + overhang : "")
            + "\"><span>");
    // A line down their left ties stacked premises to their own bar.
    String tie =
        placed.rows().size() > 1
            ? "border-left:2px solid gray;padding:0.45em 0 0 0.5em"
            : "justify-content:center;padding:0.45em 0 0";
    for (List<Figures.Placed> row : placed.rows()) {
      html.append("<blockquote style=\"" + Html.UNQUOTED + ROW + "gap:1.2em;margin:0;border:none;")
          .append(tie)
          .append("\">");
      for (int i = 0; i < row.size(); i++) {
        Figures.Placed premise = row.get(i);
        if (premise.apart()) {
          html.append("<div>").append(name(figures.numberOf(premise))).append("</div>");
        } else {
          tree(premise, i == row.size() - 1, html);
        }
      }
      html.append("</blockquote>");
    }
    // With no CSS an axiom needs no bar, and the rule's name follows the judgement on its line.
    boolean axiom = placed.rows().isEmpty();
    String bar =
        placed.tree().sign().equals(ProofTree.Sign.CLAIMED) ? "border-top:4px double gray" : BAR;
    String judgement = judgement(placed.tree(), figures.termWidth());
    html.append(axiom ? "" : "<hr style=\"margin:0;height:0;border:none;" + bar + "\">");
    html.append("<span style=\"display:flex;justify-content:center")
        .append(axiom && !placed.tree().isCondition() ? ";margin-top:0.45em;" + bar : "")
        .append("\"><span>");
    html.append(judgement).append("</span></span></span>");
    long toBar = Math.round(10 * (judgement.lines().count() - 0.5) * Html.LINE_HEIGHT);
    html.append("<i style=\"opacity:0.75;min-width:" + overhang + ";margin-bottom:")
        .append(toBar / 10.0)
        .append("em\"> ")
        .append(Html.escape(placed.tree().caption().rule()))
        .append("</i></div>");
  }

  private static String judgement(ProofTree tree, int width) {
    String left = Html.term(tree.left(), 0, width);
    if (tree.sign().isBlank()) {
      return left;
    }
    String right = tree.right() == null ? "?" : "<b>" + Html.term(tree.right(), 2, width) + "</b>";
    return (tree.failed() ? Html.alarm(left) : left)
        + (tree.judgementWidth() > width ? "\n" : " ")
        + tree.sign().html()
        + " "
        + right
        + tree.caption().htmlNotes().stream()
            .map(note -> "\n" + note)
            .collect(Collectors.joining());
  }
}
