package lkernel.homework;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import lkernel.core.error.Failure;
import org.jspecify.annotations.Nullable;

/**
 * How many of an answer's parts are right.
 *
 * @param fault the first thing that is wrong; null if nothing is
 * @param remark what is said if nothing is
 */
public record Mark(int earned, int parts, @Nullable Failure fault, String remark) {
  public static final Mark CORRECT = new Mark(1, 1, null, "correct");

  public static Mark none(Failure fault) {
    return new Mark(0, 1, fault, "");
  }

  /**
   * The fault on the earliest line comes first, and those with no line last. Any fault costs a
   * part.
   */
  public static Mark of(int earned, int parts, List<Failure> faults) {
    return faults.stream()
        .min(
            Comparator.comparingInt(
                fault -> fault.span() == null ? Integer.MAX_VALUE : fault.span().start()))
        .map(first -> new Mark(Math.max(0, Math.min(earned, parts - 1)), parts, first, ""))
        .orElse(CORRECT);
  }

  /** Its share of the points, to two places. */
  public BigDecimal shareOf(BigDecimal points) {
    return points
        .multiply(BigDecimal.valueOf(earned))
        .divide(BigDecimal.valueOf(parts), 2, RoundingMode.HALF_UP);
  }
}
