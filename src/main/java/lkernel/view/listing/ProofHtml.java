package lkernel.view.listing;

import java.util.List;
import java.util.stream.Collectors;
import lkernel.view.markup.Html;
import lkernel.view.markup.Page;

/** A proof tree in HTML. With no CSS, the premises stand indented above their bar. */
final class ProofHtml {
  private static final int WIDTH = 104;

  /** A proof tree that nearly fits is better set smaller than split. */
  private static final int WIDTH_IN_ONE_PIECE = 130;

  private static final int MOST_FIGURES_IN_FULL = 5;
  private static final String BAR = "border-top:1px solid gray";

  /** The height of a line, in ems of the smaller type of a rule's name. */
  private static final double LINE = Html.LINE_HEIGHT / Figures.LABEL_SCALE;

  private final Figures figures;
  private final boolean shrunk;

  ProofHtml(ProofTree root) {
    Figures split = new Figures(root, WIDTH);
    Figures whole = new Figures(root, WIDTH_IN_ONE_PIECE);
    shrunk = split.roots().size() > 1 && whole.roots().size() == 1;
    figures = shrunk ? whole : split;
  }

  String draw(String ending) {
    Page page = new Page();
    page.add(Html.openBox(figures.roots().size() > MOST_FIGURES_IN_FULL));
    for (int i = 0; i < figures.roots().size() && !page.isFull(); i++) {
      StringBuilder figure =
          new StringBuilder(
              "<div style=\"display:flex;align-items:flex-end;margin:0.5em 0"
                  + " 1em;white-space:pre;font-size:"
                  + (shrunk ? 76 : 88)
                  + "%\">");
      figure.append(i == 0 ? "" : "<div>" + name(i) + ": </div>");
      tree(figures.roots().get(i), figure);
      page.add(figure.append("</div>").toString());
    }
    page.finish(Html.CLOSE_BOX + Html.footer(page.isFull() ? Page.FULL : ending));
    return page.toString();
  }

  private static String name(int figure) {
    return Html.tinted("b", "rgba(66,165,245,0.25)", "D<sub>" + figure + "</sub>");
  }

  private void tree(ProofTree tree, StringBuilder html) {
    html.append("<div style=\"display:flex;align-items:flex-end;margin:0 0.5em\"><span>");
    for (List<ProofTree> row : figures.rows(tree)) {
      html.append(
          "<blockquote style=\""
              + Html.UNQUOTED
              + "display:flex;align-items:flex-end;justify-content:center;border:none;padding:0;margin:0.5em 0 0\">");
      for (ProofTree premise : row) {
        Integer reference = figures.reference(premise);
        if (reference == null) {
          tree(premise, html);
        } else {
          html.append("<div style=\"margin:0 0.5em\">").append(name(reference)).append("</div>");
        }
      }
      html.append("</blockquote>");
    }
    // With no CSS an axiom needs no bar, and the rule's name follows the judgement on its line.
    boolean axiom = tree.premises().isEmpty();
    String judgement = judgement(tree);
    html.append(axiom ? "" : "<hr style=\"margin:0;height:0;border:none;" + BAR + "\">");
    html.append("<span style=\"display:flex;justify-content:center")
        .append(axiom ? ";margin-top:0.5em;" + BAR : "")
        .append("\"><span>");
    html.append(judgement).append("</span></span></span>");
    long toBar = Math.round(10 * (judgement.lines().count() * LINE - Html.LINE_HEIGHT / 2));
    html.append("<i style=\"font-size:75%;margin-bottom:")
        .append(toBar / 10.0)
        .append("em\"> ")
        .append(tree.caption().rule())
        .append("</i></div>");
  }

  private String judgement(ProofTree tree) {
    String exp = Html.term(tree.left(), 0, figures.termWidth());
    String value =
        tree.right() == null
            ? "?"
            : "<b>" + Html.term(tree.right(), 2, figures.termWidth()) + "</b>";
    return (tree.failed() ? Html.alarm(exp) : exp)
        + (tree.judgementWidth() > figures.termWidth() ? "\n" : " ")
        + tree.sign().html()
        + " "
        + value
        + tree.caption().htmlNotes().stream()
            .map(note -> "\n" + note)
            .collect(Collectors.joining());
  }
}
