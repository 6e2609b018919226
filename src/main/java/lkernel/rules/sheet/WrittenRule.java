package lkernel.rules.sheet;

import java.util.List;
import lkernel.core.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A rule or a claim as it was read. What its symbols mean is settled only once the whole grammar is
 * known.
 *
 * @param alternatives what is under the bar: one line for a rule; for a claim, the groups of lines
 *     that "or" sets apart
 */
public record WrittenRule(
    String name, Span bar, List<Line> premises, List<List<Line>> alternatives) {
  /**
   * A premise or a conclusion. Of a side condition, {@code pieces} has only the pattern, if there
   * is one.
   *
   * @param repeats whether dots follow it
   */
  public record Line(List<Piece> pieces, @Nullable Span expression, boolean repeats, Span span) {}

  public boolean isClaim() {
    return bar.text().matches("(?s)[=═].*");
  }

  public Line conclusion() {
    return alternatives.get(0).get(0);
  }

  /** The place of all that is under the bar. */
  public Span below() {
    List<Line> last = alternatives.get(alternatives.size() - 1);
    return new Span(
        bar.source(), conclusion().span().start(), last.get(last.size() - 1).span().end());
  }
}
