package lkernel.core.error;

import java.util.function.Supplier;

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
}
