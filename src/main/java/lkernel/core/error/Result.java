package lkernel.core.error;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What parsing or evaluation gives: a value, or the failure that absorbed it. */
public sealed interface Result<T> {
  static <T> Result<T> attempt(Supplier<T> work) {
    try {
      return new Ok<>(work.get());
    } catch (Abort abort) {
      return new Failed<>(abort.failure());
    }
  }

  /** The value; a failure goes on to the nearest {@link #attempt}. */
  T orAbort();

  default T orElse(T fallback) {
    return this instanceof Ok<T> ok ? ok.value() : fallback;
  }

  /** Success. */
  record Ok<T>(T value) implements Result<T> {
    @Override
    public T orAbort() {
      return value;
    }
  }

  /** An error. */
  record Failed<T>(Failure failure) implements Result<T> {
    @Override
    public T orAbort() {
      throw failure.abort();
    }
  }

  default <U> Result<U> map(Function<T, U> change) {
    return this instanceof Failed<T> failed
        ? new Failed<>(failed.failure())
        : new Ok<>(change.apply(orAbort()));
  }

  /** Null if it succeeded. */
  default @Nullable Failure failure() {
    return null;
  }

  /** Does work, and adds to its failure, if it has one. */
  static <T> T explaining(Supplier<T> work, UnaryOperator<Failure> change) {
    try {
      return work.get();
    } catch (Abort abort) {
      throw change.apply(abort.failure()).abort();
    }
  }
}
