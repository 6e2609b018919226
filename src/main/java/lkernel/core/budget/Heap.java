package lkernel.core.budget;

import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;

/**
 * Notices that the heap is running out. Left to itself, the collector would struggle for a minute
 * over the last megabytes before it gave up.
 */
public final class Heap {
  private static final double SUSPECT = 0.88;
  private static final double FULL = 0.78;

  private Heap() {}

  static void check() {
    if (usedShare() > SUSPECT) {
      System.gc();
      if (usedShare() > FULL) {
        throw exhausted().abort();
      }
    }
  }

  private static double usedShare() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }

  public static Failure exhausted() {
    return Failure.of(ErrorKind.LIMIT, "The cell needs more memory than the heap limit allows.")
        .hint(
            "Look for a recursion or a list that never ends. install --max-memory raises the"
                + " limit.");
  }
}
