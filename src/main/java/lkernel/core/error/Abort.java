package lkernel.core.error;

/**
 * Carries a failure out of a deep walk, a primitive or the budget. Parsers and evaluators turn it
 * into a {@link Result}.
 */
public final class Abort extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Failure failure;

  Abort(Failure failure) {
    super(failure.template(), null, false, false);
    this.failure = failure;
  }

  public Failure failure() {
    return failure;
  }
}
