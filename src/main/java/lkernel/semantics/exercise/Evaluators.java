package lkernel.semantics.exercise;

import java.util.Optional;
import java.util.function.UnaryOperator;
import lkernel.core.exp.Exp;
import lkernel.core.value.Value;
import lkernel.semantics.Context;

/** What marking needs of the language. */
public interface Evaluators {
  /** A context with a budget of its own, so that one costly search does not spoil the next. */
  Context context();

  /** The most steps that are taken in search of a term. */
  long limit();

  /** The value, by the fastest means. It is empty if the evaluation fails or meets a limit. */
  Optional<Value> valueOf(Exp exp, Context context);

  /** The same, with a change made to each context. */
  default Evaluators adjusted(UnaryOperator<Context> change) {
    Evaluators outer = this;
    return new Evaluators() {
      @Override
      public Context context() {
        return change.apply(outer.context());
      }

      @Override
      public long limit() {
        return outer.limit();
      }

      @Override
      public Optional<Value> valueOf(Exp exp, Context context) {
        return outer.valueOf(exp, context);
      }
    };
  }
}
