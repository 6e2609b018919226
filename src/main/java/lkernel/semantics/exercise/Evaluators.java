package lkernel.semantics.exercise;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import lkernel.core.exp.Exp;
import lkernel.core.value.Value;
import lkernel.semantics.Context;

/**
 * What marking needs of the language.
 *
 * @param contexts each has a budget of its own, so that one costly search does not spoil the next
 * @param limit the most steps that are taken in search of a term
 * @param run gives the value by the fastest means, or nothing after an error or at a limit
 */
public record Evaluators(
    Supplier<Context> contexts, long limit, BiFunction<Exp, Context, Optional<Value>> run) {
  public Context context() {
    return contexts.get();
  }

  /** The same, with a change made to each context. */
  public Evaluators adjusted(UnaryOperator<Context> change) {
    return new Evaluators(() -> change.apply(context()), limit, run);
  }
}
