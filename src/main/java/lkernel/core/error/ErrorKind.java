package lkernel.core.error;

/** The kinds of error, each with the name that the user sees. */
public enum ErrorKind {
  SYNTAX("SyntaxError"),
  /** A syntax error that more text could mend. */
  UNFINISHED("SyntaxError"),
  UNBOUND("UnboundVariable"),
  TYPE("TypeError"),
  ILL_TYPED("IllTyped"),
  ARITY("ArityError"),
  DIVISION_BY_ZERO("DivisionByZero"),
  USER("UserError"),
  LIMIT("LimitExceeded"),
  INTERRUPTED("Interrupted"),
  MAGIC("MagicError"),
  CHECK("CheckFailed"),
  INTERNAL("InternalError");

  private final String label;

  ErrorKind(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
