package lkernel.semantics;

import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.value.Value;

/** How an evaluation that is being shown came to an end. */
public sealed interface Ending {
  /** It has a value. */
  record Finished(Value value) implements Ending {}

  /** An error absorbed it. */
  record Failed(Failure failure) implements Ending {}

  /** It came back to a term that it had reached before, at the given step or evaluation. */
  record Diverges(Exp term, long first) implements Ending {}

  /** It reached the limit of what is shown. */
  record Stopped() implements Ending {}

  /** It reached another limit. */
  record Exceeded(Failure failure) implements Ending {}

  static Ending of(Result<Value> result) {
    return result.failure() != null ? of(result.failure()) : new Finished(result.orThrow());
  }

  /** An interrupt is no ending: it goes on to stop the cell. */
  static Ending of(Failure failure) {
    return switch (failure.kind()) {
      case INTERRUPTED -> throw failure;
      case LIMIT -> new Exceeded(failure);
      default -> new Failed(failure);
    };
  }
}
