package lkernel.syntax.scheme.macro;

import java.util.function.Supplier;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.syntax.scheme.datum.Datum;

/** Bounds the expansion of one top-level form, so that a macro that never ends is an error. */
public final class Work {
  private static final int MOST_PARTS = 1_000_000;
  private static final int DEEPEST = 1_000;

  private final Budget budget;
  private long parts;
  private int depth;

  public Work(Budget budget) {
    this.budget = budget;
  }

  public void spend(int amount, Datum form) {
    budget.poll();
    parts += amount;
    if (parts > MOST_PARTS) {
      throw endless(form);
    }
  }

  public boolean isExpanding() {
    return depth > 0;
  }

  /** Does work on what a use has expanded to. */
  public <T> T inside(Datum form, Supplier<T> work) {
    if (depth >= DEEPEST) {
      throw endless(form);
    }
    depth++;
    try {
      return work.get();
    } finally {
      depth--;
    }
  }

  private static Failure endless(Datum form) {
    return Failure.limit("The expansion of this macro does not end, or is too large.")
        .at(form.span())
        .hint(
            "A recursive macro needs a rule for its last case, and each use inside it must be smaller.");
  }
}
