package lkernel.core.error;

import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What parsing or evaluation gives: a value, or the failure that absorbed it. */
public sealed interface Result<T> {
  static <T> Result<T> attempt(Supplier<T> work) {
    try {
      return new Ok<>(work.get());
    } catch (Failure failure) {
      return new Failed<>(failure);
    }
  }

  /** The same where only a syntax error is expected. An interrupt or a limit goes on. */
  static <T> Result<T> attemptReading(Supplier<T> work) {
    Result<T> result = attempt(work);
    if (result instanceof Failed<T> failed
        && Set.of(ErrorKind.INTERRUPTED, ErrorKind.LIMIT).contains(failed.failure().kind())) {
      throw failed.failure();
    }
    return result;
  }

  /** The value; a failure goes on to the nearest {@link #attempt}. */
  T orThrow();

  default T orElse(T fallback) {
    return this instanceof Ok<T> ok ? ok.value() : fallback;
  }

  /** Success. */
  record Ok<T>(T value) implements Result<T> {
    @Override
    public T orThrow() {
      return value;
    }
  }

  /** An error. */
  record Failed<T>(Failure failure) implements Result<T> {
    @Override
    public T orThrow() {
      throw failure;
    }
  }

  default <U> Result<U> map(Function<T, U> change) {
    return this instanceof Failed<T> failed
        ? new Failed<>(failed.failure())
        : new Ok<>(change.apply(orThrow()));
  }

  /** Null if it succeeded. */
  default @Nullable Failure failure() {
    return null;
  }
}
