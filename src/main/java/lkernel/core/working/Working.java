package lkernel.core.working;

import java.util.List;
import lkernel.core.exp.Exp;
import lkernel.core.text.Span;

/** A term, and the lines that follow from it. */
public record Working(Exp start, List<Line> lines) {
  /** An arrow and its term. */
  public record Line(Claim claim, Exp term, Span span) {}

  public Exp last() {
    return lines.isEmpty() ? start : lines.get(lines.size() - 1).term();
  }
}
