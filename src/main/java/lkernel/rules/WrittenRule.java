package lkernel.rules;

import java.util.List;
import lkernel.core.text.Span;
import org.jspecify.annotations.Nullable;

/** A rule as it was read. What its symbols mean is settled only once the whole grammar is known. */
public record WrittenRule(String name, Span bar, List<Line> premises, Line conclusion) {
  /**
   * A premise or a conclusion. Of a side condition, {@code pieces} has only the pattern, if there
   * is one.
   */
  public record Line(List<Piece> pieces, @Nullable Span expression, Span span) {}
}
