package lkernel.syntax.lambda;

import java.util.function.Consumer;
import java.util.function.Predicate;
import lkernel.core.text.Span;

/**
 * What the session adds to how the lambda calculus is read.
 *
 * @param definedByLet whether let made the definition in force of a name, so that name = 3 compares
 * @param churchNumerals whether a numeral stands for a Church numeral, and not for an integer
 * @param joined is told where an indented line continues a term that could have ended before it
 */
public record Conventions(
    Predicate<String> definedByLet, boolean churchNumerals, Consumer<Span> joined) {
  static final Conventions PLAIN = new Conventions(name -> true, false, line -> {});
}
