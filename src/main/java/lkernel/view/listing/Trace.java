package lkernel.view.listing;

import java.util.List;
import java.util.Map;
import lkernel.syntax.Printout;
import lkernel.view.markup.Caption;
import lkernel.view.markup.Page;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/**
 * Evaluations nested in one another, in the lectures' big-step notation.
 *
 * @param size how many evaluations there are
 * @param ending the last line, if the evaluation did not end in a value
 * @param endsInFault whether an error or a repeat ended it, which is then kept in sight
 */
public record Trace(Node root, long size, String ending, boolean endsInFault) {
  private static final String INDENT = "    ";

  /** One evaluation. It is asked for its parts only as far as there is room to show them. */
  public interface Node {
    /** What stands before the term, such as "normal-eval[ ". */
    String opener();

    Printout term();

    List<Node> premises();

    Caption caption();

    /** Whether it is too plain to need a line of its own in a long trace. */
    boolean isSimple();

    /** The evaluation that takes this one's place, such as that of a closure's body. */
    @Nullable Node next();

    /** What was substituted to get {@link #next}. */
    @Nullable Substituted substituted();

    /** Null if the evaluation was cut short. */
    @Nullable Printout value();

    /** Such as "fails with TypeError", if this is the evaluation that failed. */
    @Nullable String failure();
  }

  /** A body, and what its variables were replaced with. */
  public record Substituted(Printout body, Map<String, Printout> bindings) {}

  public View view() {
    Page page = new Page();
    text(root, "", page);
    page.finish(page.isFull() ? Page.FULL : ending);
    return new View(page.toString().stripTrailing(), new TraceHtml(this).draw(), null);
  }

  /** An evaluation and those that take its place, all at one indentation. */
  private static void text(Node first, String indent, Page page) {
    for (Node link = first; link != null && !page.isFull(); link = link.next()) {
      String head = indent + link.opener() + link.term().text() + " ] ==>";
      Printout value = link.value();
      String outcome = link.next() == null && value != null ? value.text() : link.failure();
      if (link.premises().isEmpty() && link.caption().changes().isEmpty() && outcome != null) {
        page.add(head + " " + outcome + "\n");
        continue;
      }
      page.add(head + "\n");
      for (Node premise : link.premises()) {
        text(premise, indent + INDENT, page);
      }
      link.caption().notes().forEach(note -> page.add(indent + INDENT + note + "\n"));
      if (link.next() != null || outcome != null) {
        page.add(indent + (outcome == null ? "==>" : "==> " + outcome) + "\n");
      }
    }
  }
}
