package lkernel.view.listing;

import java.util.StringJoiner;
import lkernel.core.text.Words;
import lkernel.syntax.Printout;
import lkernel.view.markup.Html;
import lkernel.view.markup.Page;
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

  private final Trace trace;

  private final Page page = new Page();

  TraceHtml(Trace trace) {
    this.trace = trace;
  }

  String draw() {
    boolean scrolls = trace.size() > Html.MOST_LINES_IN_FULL;
    page.add(Html.openBox(scrolls) + "<div style=\"padding-left:1.4em\">");
    chain(trace.root(), 0);
    page.finish("</div>" + Html.CLOSE_BOX);
    Printout value = trace.root().value();
    if (scrolls && value != null) {
      page.finish(
          Html.footer(
              Words.cut(value.text(), Html.WIDTH)
                  + ", after "
                  + Words.count(trace.size(), "evaluation")));
    }
    page.finish(Html.footer(page.isFull() ? Page.FULL : trace.ending()));
    return page.toString();
  }

  /** Writes an evaluation and those that take its place. They fold together. */
  private void chain(Trace.Node first, int depth) {
    if (isOneLine(first)) {
      line(oneLine(first, depth));
      return;
    }
    boolean folds = open(first, depth, startsOpen(first, depth));
    Trace.Node link = first;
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
  private boolean startsOpen(Trace.Node evaluation, int depth) {
    boolean leadsToFault = evaluation.value() == null && trace.endsInFault();
    return depth < OPEN_DEPTH || leadsToFault;
  }

  private static boolean isOneLine(Trace.Node evaluation) {
    return evaluation.premises().isEmpty() && evaluation.next() == null;
  }

  /** Writes the head line, and tells whether it opened an element. */
  private boolean open(Trace.Node evaluation, int depth, boolean open) {
    String head = head(evaluation, depth);
    if (depth >= MAX_DEPTH) {
      line(head);
      return false;
    }
    if (!open && evaluation.value() != null) {
      head +=
          " "
              + Html.muted(
                  "… " + Html.escape(Words.cut(evaluation.value().text(), LONGEST_PREVIEW)));
    }
    return page.add((open ? "<details open>" : "<details>") + SUMMARY + head + "</summary>");
  }

  private String head(Trace.Node evaluation, int depth) {
    String opener = evaluation.opener();
    String term = Html.term(evaluation.term(), opener.length(), width(depth));
    return Html.muted(opener)
        + (evaluation.failure() == null ? term : Html.alarm(term))
        + Html.muted(" ] " + ARROW);
  }

  private String oneLine(Trace.Node evaluation, int depth) {
    int column =
        evaluation.opener().length() + evaluation.term().text().length() + " ] ==> ".length();
    Printout value = evaluation.value();
    if (value != null && column + value.text().length() > width(depth)) {
      return head(evaluation, depth) + "\n    " + outcome(evaluation, 4, depth);
    }
    String outcome = outcome(evaluation, column, depth);
    String note =
        evaluation.caption().aside().isEmpty()
            ? ""
            : Html.muted("  <i>" + evaluation.caption().aside() + "</i>");
    return head(evaluation, depth) + (outcome == null ? "" : " " + outcome) + note;
  }

  private @Nullable String outcome(Trace.Node evaluation, int column, int depth) {
    if (evaluation.value() != null) {
      return "<b>" + Html.term(evaluation.value(), column, width(depth)) + "</b>";
    }
    String failure = evaluation.failure();
    return failure == null ? null : "<b>" + failure + "</b>";
  }

  private void inside(Trace.Node evaluation, int depth) {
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
    for (Trace.Node premise : evaluation.premises()) {
      if (!page.isFull()) {
        chain(premise, depth + 1);
      }
    }
    evaluation.caption().htmlNotes().forEach(this::line);
    page.finish(indents ? "</blockquote>" : "");
  }

  /** The bare arrow, with {@code body ∘ {x = 5}} where a substitution was made. */
  private String transition(Trace.Node evaluation, int depth) {
    Trace.Substituted applied = evaluation.substituted();
    if (applied == null) {
      return Html.muted(ARROW);
    }
    StringJoiner bindings = new StringJoiner(", ", "{", "}");
    applied
        .bindings()
        .forEach((name, exp) -> bindings.add(Html.variable(name) + " = " + Html.term(exp)));
    String body = Html.term(applied.body(), "==> ".length(), width(depth));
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
