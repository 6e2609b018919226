package lkernel.syntax.lambda;

import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import lkernel.core.text.Span;

/**
 * What the session adds to how the lambda calculus is read.
 *
 * @param definedByLet whether let made the definition in force of a name, so that name = 3 compares
 * @param churchNumerals whether a numeral stands for a Church numeral, and not for an integer
 * @param suspect is told where the text may not mean what it seems to, with the hint for an error
 *     there
 */
public record Conventions(
    Predicate<String> definedByLet,
    boolean churchNumerals,
    BiConsumer<Span, Supplier<String>> suspect) {
  static final Conventions PLAIN = new Conventions(name -> true, false, (place, hint) -> {});
}
