package lkernel.engine;

/** Ends a run that has reached a term of the lambda calculus to which no rule applies. */
final class Stuck extends RuntimeException {
  private static final long serialVersionUID = 1;

  Stuck() {
    super(null, null, false, false);
  }
}
