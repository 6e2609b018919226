package lkernel.view.listing;

import java.util.List;
import lkernel.core.text.Words;
import lkernel.view.markup.Html;
import lkernel.view.markup.Latex;
import lkernel.view.markup.Page;
import lkernel.view.markup.View;

/** Some lines, and then small proof trees side by side, as on a page of inference rules. */
public record Gallery(List<String> lines, List<ProofTree> trees) {
  private static final int LINES_PER_TREE = 2;

  public View view(String text) {
    Page html = new Page();
    Page latex = new Page();
    html.add(
        Html.openBox(Html.MOST_COLUMNS, lines.size() + (double) LINES_PER_TREE * trees.size(), "")
            + "<div>"
            + Html.escape(String.join("\n", lines))
            + "</div><div style=\"display:flex;flex-wrap:wrap;align-items:flex-end;gap:0.6em 2em;margin-top:0.4em;white-space:pre\">");
    latex.add(Latex.display(Latex.stacked(lines.stream().map(Latex::code).toList(), "l")));
    for (ProofTree tree : trees) {
      html.add(new ProofHtml(tree, ProofTree.Overflow.STACKED).alone());
      latex.add(new ProofLatex(tree, ProofTree.Overflow.STACKED).draw("") + "\n");
    }
    html.finish("</div>" + Html.CLOSE_BOX + Html.footer(html.isFull() ? Page.FULL : ""));
    return new View(Words.cut(text, Page.MAX_BYTES / 4), html.toString(), latex.toString().strip());
  }
}
