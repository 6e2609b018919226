package lkernel.rules;

import java.util.List;
import lkernel.core.exp.Exp;
import lkernel.core.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A rule, ready to be run.
 *
 * @param inputs the patterns of its conclusion's terms, but for the last
 * @param slots how many metavariables it has
 * @param written its premises, and then its conclusion
 */
public record InferenceRule(
    String name,
    Judgment judgment,
    List<Shape> inputs,
    Shape output,
    List<Premise> premises,
    int slots,
    List<Span> written) {
  /** What stands above the bar. */
  public sealed interface Premise {}

  /** A judgment, whose last term is matched against what is found for the others. */
  record Derivable(Judgment judgment, List<Shape> inputs, Shape output) implements Premise {}

  /**
   * An expression of L3, as a lambda of the metavariables in it. Its value must match the pattern,
   * or with none be true.
   */
  record Condition(Exp.Lambda procedure, List<Shape> arguments, @Nullable Shape pattern)
      implements Premise {}

  /** Such as "n is a number". */
  record OfSort(Shape term, String sort) implements Premise {}

  /** The L3 of its side conditions. */
  public List<Exp> conditions() {
    return premises.stream()
        .filter(Condition.class::isInstance)
        .<Exp>map(premise -> ((Condition) premise).procedure())
        .toList();
  }
}
