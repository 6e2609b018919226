package lkernel.grading;

import java.math.BigDecimal;
import java.util.List;
import lkernel.magics.exercises.Gradebook;

/** One student's marks, in the order of the questions. */
public record Report(String student, List<Line> lines, List<String> notes) {
  /**
   * One answer.
   *
   * @param reason what is wrong with it; empty if nothing is
   * @param details the place, and any hints
   */
  public record Line(
      Gradebook.Entry question,
      String answer,
      BigDecimal earned,
      String reason,
      List<String> details) {}

  BigDecimal total() {
    return lines.stream().map(Line::earned).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  BigDecimal most() {
    return lines.stream()
        .map(line -> line.question().points())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
