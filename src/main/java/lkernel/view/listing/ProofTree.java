package lkernel.view.listing;

import java.util.List;
import lkernel.syntax.Printout;
import lkernel.view.markup.Caption;
import lkernel.view.markup.Page;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/**
 * A judgement under a bar, with its premises above.
 *
 * @param right null if it was never found
 * @param failed whether this is where the proof broke off
 */
public record ProofTree(
    Printout left,
    Sign sign,
    @Nullable Printout right,
    Caption caption,
    boolean failed,
    List<ProofTree> premises) {
  /** What stands between the two sides of a judgement, in each form. */
  public record Sign(String text, String html, String latex) {
    public static final Sign NONE = new Sign("", "", "");

    /** Nothing to see either, but the bar above it is double, as a claim's is. */
    public static final Sign CLAIMED = new Sign(" ", "", "");

    /** Whether the judgement is one text, with no two sides. */
    boolean isBlank() {
      return equals(NONE) || equals(CLAIMED);
    }
  }

  /** What becomes of premises that do not fit side by side. */
  public enum Overflow {
    /** They are figures of their own, as in a book. */
    NAMED,
    /** They stand one above another, so that an evaluation stays one figure. */
    STACKED
  }

  /** A premise that is stated and not derived, so it has no bar. */
  public static ProofTree condition(Printout text) {
    return new ProofTree(text, Sign.NONE, Printout.of(""), new Caption(""), false, List.of());
  }

  boolean isCondition() {
    return sign.equals(Sign.NONE) && caption.rule().isEmpty();
  }

  /** Draws the tree, with a last line if {@code ending} is not empty. */
  public View view(String ending, Overflow overflow) {
    Page text = new Page();
    text(0, text);
    text.finish(text.isFull() ? Page.FULL : ending);
    return new View(
        text.toString().stripTrailing(),
        new ProofHtml(this, overflow).draw(ending),
        new ProofLatex(this, overflow).draw(ending));
  }

  private void text(int depth, Page page) {
    String note = caption.text();
    String judgment = left.text() + " " + sign.text() + " " + (right == null ? "?" : right.text());
    page.add("    ".repeat(depth) + judgment + (note.isEmpty() ? "" : "  ; " + note) + "\n");
    for (ProofTree premise : premises) {
      if (!page.isFull()) {
        premise.text(depth + 1, page);
      }
    }
  }

  int judgementWidth() {
    return left.length() + 3 + (right == null ? 1 : right.length());
  }
}
