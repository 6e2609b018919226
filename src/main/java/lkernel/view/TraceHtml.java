package lkernel.view;

import java.util.StringJoiner;
import lkernel.core.Value;
import lkernel.core.text.Words;
import lkernel.semantics.Ending;
import lkernel.semantics.bigstep.Derivation;
import lkernel.semantics.bigstep.Evaluation;
import lkernel.semantics.bigstep.Rule;
import lkernel.terms.Substitution;
import org.jspecify.annotations.Nullable;

/** A trace in which each compound evaluation folds. */
final class TraceHtml {
  private static final int OPEN_DEPTH = 3;

  /** Browsers nest elements only some hundreds deep. */
  private static final int MAX_DEPTH = 100;

  /** Past this depth, indenting further would leave no room for the terms. */
  private static final int MAX_INDENTED_DEPTH = 16;

  private static final int LONGEST_PREVIEW = 40;
  private static final String ARROW = "==&gt;";
  private static final String SUMMARY =
      "<summary style=\"display:list-item;list-style-position:outside;cursor:pointer\">";

  private final Derivation derivation;
  private final Terms terms;

  private final Page page = new Page();

  TraceHtml(Derivation derivation, Terms terms) {
    this.derivation = derivation;
    this.terms = terms;
  }

  String draw(String ending) {
    boolean scrolls = derivation.size() > Html.MOST_LINES_IN_FULL;
    page.add(Html.openBox(scrolls) + "<div style=\"padding-left:1.4em\">");
    chain(derivation.root(), 0);
    page.finish("</div>" + Html.CLOSE_BOX);
    Value value = derivation.root().value();
    if (scrolls && value != null) {
      page.finish(
          Html.footer(
              Words.cut(terms.of(value).text(), Html.WIDTH)
                  + ", after "
                  + Words.count(derivation.size(), "evaluation")));
    }
    page.finish(Html.footer(page.isFull() ? Page.FULL : ending));
    return page.toString();
  }

  /** Folding the first evaluation of a chain folds those that take its place too. */
  private void chain(Evaluation first, int depth) {
    if (isOneLine(first)) {
      line(oneLine(first, depth));
      return;
    }
    boolean folds = open(first, depth, startsOpen(first, depth));
    Evaluation link = first;
    inside(link, depth);
    while (link.next() != null && !page.isFull()) {
      line(transition(link, depth));
      link = link.next();
      if (isOneLine(link)) {
        line(oneLine(link, depth));
      } else {
        boolean linkFolds = open(link, depth, true);
        inside(link, depth);
        page.finish(linkFolds ? "</details>" : "");
      }
    }
    String outcome = outcome(link, ARROW.length(), depth);
    if (outcome != null && !isOneLine(link)) {
      line(Html.muted(ARROW) + " " + outcome);
    }
    page.finish(folds ? "</details>" : "");
  }

  /** The way to an error stays open however deep it goes. */
  private boolean startsOpen(Evaluation evaluation, int depth) {
    boolean leadsToFault =
        evaluation.value() == null && !(derivation.ending() instanceof Ending.Stopped);
    return depth < OPEN_DEPTH || leadsToFault;
  }

  private static boolean isOneLine(Evaluation evaluation) {
    return evaluation.premises().isEmpty() && evaluation.next() == null;
  }

  /** Writes the head line, and tells whether it opened an element. */
  private boolean open(Evaluation evaluation, int depth, boolean open) {
    String head = head(evaluation, depth);
    if (depth >= MAX_DEPTH) {
      line(head);
      return false;
    }
    if (!open && evaluation.value() != null) {
      head +=
          " "
              + Html.muted(
                  "… "
                      + Html.escape(
                          Words.cut(terms.of(evaluation.value()).text(), LONGEST_PREVIEW)));
    }
    return page.add((open ? "<details open>" : "<details>") + SUMMARY + head + "</summary>");
  }

  private String head(Evaluation evaluation, int depth) {
    String opener = TraceView.opener(derivation, evaluation);
    String term = Html.term(terms.of(evaluation.exp()), opener.length(), width(depth));
    return Html.muted(opener)
        + (TraceView.failure(derivation, evaluation) == null ? term : Html.alarm(term))
        + Html.muted(" ] " + ARROW);
  }

  private String oneLine(Evaluation evaluation, int depth) {
    int column =
        TraceView.opener(derivation, evaluation).length()
            + terms.of(evaluation.exp()).text().length()
            + " ] ==> ".length();
    Value value = evaluation.value();
    if (value != null && column + terms.of(value).text().length() > width(depth)) {
      return head(evaluation, depth) + "\n    " + outcome(evaluation, 4, depth);
    }
    String outcome = outcome(evaluation, column, depth);
    String note = evaluation.rule() == Rule.SHARED ? Html.muted("  <i>evaluated earlier</i>") : "";
    return head(evaluation, depth) + (outcome == null ? "" : " " + outcome) + note;
  }

  private @Nullable String outcome(Evaluation evaluation, int column, int depth) {
    if (evaluation.value() != null) {
      return "<b>" + Html.term(terms.of(evaluation.value()), column, width(depth)) + "</b>";
    }
    String failure = TraceView.failure(derivation, evaluation);
    return failure == null ? null : "<b>" + failure + "</b>";
  }

  private void inside(Evaluation evaluation, int depth) {
    boolean indents =
        depth < MAX_DEPTH
            && page.add(
                "<blockquote style=\""
                    + Html.UNQUOTED
                    + "margin:0;padding:0"
                    + (depth < MAX_INDENTED_DEPTH
                        ? " 0 0 2em;border-left:1px solid " + Html.RULE_COLOUR
                        : ";border:none")
                    + "\">");
    for (Evaluation premise : evaluation.premises()) {
      if (!page.isFull()) {
        chain(premise, depth + 1);
      }
    }
    if (evaluation.substitution() != null && !evaluation.substitution().renames().isEmpty()) {
      line(Html.renames(evaluation.substitution().renames()));
    }
    if (!evaluation.output().isEmpty()) {
      line(Html.output(Captions.literal(evaluation.output())));
    }
    page.finish(indents ? "</blockquote>" : "");
  }

  /** The bare arrow, with {@code body ∘ {x = 5}} where a substitution was made. */
  private String transition(Evaluation evaluation, int depth) {
    Substitution.Applied applied = evaluation.substitution();
    if (applied == null) {
      return Html.muted(ARROW);
    }
    StringJoiner bindings = new StringJoiner(", ", "{", "}");
    applied
        .substitution()
        .bindings()
        .forEach(
            (name, exp) -> bindings.add(Html.variable(name) + " = " + Html.term(terms.of(exp))));
    String body = Html.term(terms.of(applied.renamed()), "==> ".length(), width(depth));
    return Html.muted(ARROW)
        + " "
        + body
        + " ∘ "
        + Html.tinted("span", Html.AMBER, bindings.toString());
  }

  private static int width(int depth) {
    return Html.WIDTH - 2 * Math.min(depth, MAX_INDENTED_DEPTH);
  }

  private void line(String html) {
    page.add("<div>" + html + "</div>");
  }
}
