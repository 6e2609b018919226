package lkernel.core.budget;

import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Labelled;
import lkernel.core.text.Words;

/** The limits that {@code %limit} sets. */
public enum Limit implements Labelled {
  STEPS(Long.MAX_VALUE, "closure call"),
  DEPTH(2_000_000, "pending call"),
  SHOWN(1_000, "step"),
  OUTPUT(1_000_000, "printed byte");

  public static final long NONE = Long.MAX_VALUE;

  private final long standard;
  private final String unit;

  Limit(long standard, String unit) {
    this.standard = standard;
    this.unit = unit;
  }

  public long standard() {
    return standard;
  }

  /** A limit in smaller units. */
  public static long scaled(long limit, long factor) {
    return limit > NONE / factor ? NONE : limit * factor;
  }

  public Failure exceeded(long limit) {
    return Failure.limit("The {} limit of {} was reached.", label(), Words.count(limit, unit))
        .hint("%limit " + label() + " N raises it.");
  }

  /** Whether this is the limit that was reached. */
  public boolean caused(Failure failure) {
    return failure.kind() == ErrorKind.LIMIT && failure.subjects().indexOf(label()) == 0;
  }
}
