package lkernel.rules;

import java.util.List;
import java.util.stream.Stream;
import lkernel.core.exp.Exp;
import lkernel.core.text.Span;
import lkernel.rules.grammar.Series;
import lkernel.rules.grammar.Shape;
import org.jspecify.annotations.Nullable;

/** What stands above a bar, or under that of a claim. */
public sealed interface Premise {
  Span place();

  /** A judgment, whose last term is matched against what is found for the others. */
  record Derivable(Judgment judgment, List<Shape> inputs, Shape output, Span place)
      implements Premise {}

  /**
   * An expression of L3, as a lambda of the metavariables in it. Its value must match the pattern,
   * or with none be true.
   */
  record Condition(Exp.Lambda procedure, List<Shape> arguments, @Nullable Shape pattern, Span place)
      implements Premise {}

  /** Such as "n is a number". */
  record OfSort(Shape term, String sort, Span place) implements Premise {}

  /** Such as x ≠ y. */
  record Differs(Shape left, Shape right, Span place) implements Premise {}

  /** Such as T = Γ(x). {@code written} is the text of the side that is worked out. */
  record Equation(Shape term, String written, Shape pattern, Span place) implements Premise {}

  /** One that holds for each item of some sequences. */
  record Each(Premise premise, Series series, Span place) implements Premise {}

  /** Its L3, if it has any. */
  default Stream<Exp> conditions() {
    if (this instanceof Each each) {
      return each.premise().conditions();
    }
    return this instanceof Condition condition ? Stream.of(condition.procedure()) : Stream.empty();
  }
}
