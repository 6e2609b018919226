package lkernel.view.listing;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import lkernel.core.text.Words;
import lkernel.syntax.Printout;
import lkernel.view.markup.Html;
import lkernel.view.markup.Page;
import org.jspecify.annotations.Nullable;

/**
 * A trace in which each compound evaluation folds. A long one starts with about a screenful
 * unfolded.
 */
final class TraceHtml {
  /** A trace of at most so many evaluations is shown whole. */
  private static final int MOST_IN_FULL = 12;

  private static final int LINES_AT_FIRST = 18;

  /** Browsers nest elements only some hundreds deep. */
  private static final int MAX_DEPTH = 100;

  /** Past this depth, indenting further would leave no room for the terms. */
  private static final int MAX_INDENTED_DEPTH = 14;

  private static final int LONGEST_PREVIEW = 30;
  private static final String ARROW = "==&gt;";
  private static final String SUMMARY =
      "<summary style=\"display:list-item;list-style-position:outside;cursor:pointer\">";

  private final Trace trace;
  private final boolean isLong;
  private final Page page = new Page();

  /** How many levels of evaluations start unfolded. */
  private int openDepth = 1;

  TraceHtml(Trace trace) {
    this.trace = trace;
    this.isLong = trace.size() > MOST_IN_FULL;
    while (openDepth < MAX_INDENTED_DEPTH
        && (!isLong || linesInSight(trace.root(), 0, openDepth + 1) <= LINES_AT_FIRST)) {
      openDepth++;
    }
  }

  String draw() {

    page.add(
        Html.openBox(Html.WIDTH + 6, linesInSight(trace.root(), 0, openDepth), "")
            + "<div style=\"padding-left:1.4em\">");
    chain(trace.root(), 0);
    page.finish(
        "</div>" + Html.CLOSE_BOX + Html.footer(page.isFull() ? Page.FULL : trace.ending()));
    return page.toString();
  }

  /** About how many lines a chain shows at first, if so many levels are unfolded. */
  private int linesInSight(Trace.Node first, int depth, int levels) {
    if (!chainStartsOpen(first, depth, levels)) {
      return 1;
    }
    int lines = 1;
    for (Trace.Node link = first; link != null; link = link.next()) {
      if (link != first) {
        lines += link.substituted() == null ? 1 : 2;
      }
      for (Trace.Node premise :
          link == first || linkStartsOpen(link) ? link.premises() : List.<Trace.Node>of()) {
        lines += premise.isSimple() ? 0 : linesInSight(premise, depth + 1, levels);
      }
      lines += link == first || linkStartsOpen(link) ? 1 : 0;
    }
    return lines;
  }

  /** The way to an error stays open however deep it goes. */
  private boolean leadsToFault(Trace.Node evaluation) {
    return evaluation.value() == null && trace.endsInFault();
  }

  private boolean chainStartsOpen(Trace.Node first, int depth, int levels) {
    return leadsToFault(first)
        || depth == 0
        || (depth < levels && (first.next() != null || linkStartsOpen(first)));
  }

  /** In a long trace, one that has nothing to unfold but constants and names stays folded. */
  private boolean linkStartsOpen(Trace.Node link) {
    return !isLong
        || link.failure() != null
        || !link.caption().notes().isEmpty()
        || !link.premises().stream().allMatch(Trace.Node::isSimple);
  }

  /** Writes an evaluation and those that take its place. They fold together. */
  private void chain(Trace.Node first, int depth) {
    if (isOneLine(first)) {
      line(oneLine(first, depth));
      return;
    }
    boolean folds = open(first, depth, chainStartsOpen(first, depth, openDepth), true);
    Trace.Node link = first;
    inside(link, depth);
    for (Trace.Node next = link.next(); next != null && !page.isFull(); next = link.next()) {
      transition(link, depth);
      link = next;
      if (isOneLine(link)) {
        line(oneLine(link, depth));
      } else {
        boolean linkFolds = open(link, depth, linkStartsOpen(link), false);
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

  private static boolean isOneLine(Trace.Node evaluation) {
    return evaluation.premises().isEmpty()
        && evaluation.next() == null
        && evaluation.caption().notes().isEmpty();
  }

  /**
   * Writes the head line, with the value if folding it would hide that. Tells whether it opened an
   * element.
   */
  private boolean open(Trace.Node evaluation, int depth, boolean open, boolean hidesValue) {
    String head = head(evaluation, depth);
    if (depth >= MAX_DEPTH) {
      line(head);
      return false;
    }
    Printout value = evaluation.value();
    if (hidesValue && value != null) {
      head += " <b>" + Html.escape(Words.cut(value.text(), LONGEST_PREVIEW)) + "</b>";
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
    String edge =
        depth < MAX_INDENTED_DEPTH
            ? " 0 0 2em;border-left:1px solid " + Html.RULE_COLOUR
            : ";border:none";
    String quote = "<blockquote style=\"" + Html.UNQUOTED + "margin:0;padding:0" + edge + "\">";
    boolean indents = depth < MAX_DEPTH && page.add(quote);
    premises(evaluation.premises(), depth + 1);
    evaluation.caption().htmlNotes().forEach(this::line);
    page.finish(indents ? "</blockquote>" : "");
  }

  private static int width(int depth) {
    return Html.WIDTH - 2 * Math.min(depth, MAX_INDENTED_DEPTH);
  }

  private void line(String html) {
    page.add("<div>" + html + "</div>");
  }

  /** Each run of constants and names in a long trace shares one folded line. */
  private void premises(List<Trace.Node> premises, int depth) {
    int to = 0;
    while (to < premises.size() && !page.isFull()) {
      int from = to++;
      boolean simple = isLong && depth < MAX_DEPTH && premises.get(from).isSimple();
      while (simple && to < premises.size() && premises.get(to).isSimple()) {
        to++;
      }
      List<Trace.Node> run = premises.subList(from, to);
      String terms =
          simple
              ? run.stream()
                  .map(each -> Words.cut(each.term().text(), LONGEST_PREVIEW))
                  .collect(Collectors.joining(", "))
              : "";
      boolean folds =
          simple
              && page.add(
                  "<details>"
                      + SUMMARY
                      + Html.muted(Html.escape(Words.cut(terms, width(depth))))
                      + "</summary>");
      run.forEach(premise -> chain(premise, depth));
      page.finish(folds ? "</details>" : "");
    }
  }

  /**
   * The arrow to the next evaluation, with {@code body ∘ {x = 5}} where a substitution was made. A
   * long trace leaves out a bare arrow.
   */
  private void transition(Trace.Node evaluation, int depth) {
    Trace.Substituted applied = evaluation.substituted();
    if (applied != null) {
      StringJoiner bindings = new StringJoiner(", ", "{", "}");
      applied
          .bindings()
          .forEach((name, exp) -> bindings.add(Html.variable(name) + " = " + Html.term(exp)));
      line(
          Html.muted(ARROW)
              + " "
              + Html.term(applied.body(), "==> ".length(), width(depth))
              + " ∘ "
              + Html.tinted("span", Html.AMBER, bindings.toString()));
    } else if (!isLong) {
      line(Html.muted(ARROW));
    }
  }
}
