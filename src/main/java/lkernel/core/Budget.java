package lkernel.core;

import java.util.concurrent.atomic.AtomicBoolean;

/** What a piece of work may spend. Everything that can run long is handed one, and polls it. */
public final class Budget {
  private static final int POLLS_PER_HEAP_CHECK = 1 << 14;

  private final AtomicBoolean interrupted;
  private final long maxCalls;
  private final long maxDepth;
  private long calls;
  private int polls;

  public Budget(AtomicBoolean interrupted, long maxCalls, long maxDepth) {
    this.interrupted = interrupted;
    this.maxCalls = maxCalls;
    this.maxDepth = maxDepth;
  }

  public static Budget unlimited() {
    return new Budget(new AtomicBoolean(), Limit.NONE, Limit.NONE);
  }

  /** Aborts if the user has interrupted, or the heap is running out. */
  public void poll() {
    if (interrupted.get()) {
      throw Failure.of(ErrorKind.INTERRUPTED, "The cell was interrupted.").abort();
    }
    if (++polls % POLLS_PER_HEAP_CHECK == 0) {
      Heap.check();
    }
  }

  /** Spends one closure call, which makes {@code depth} calls pending. */
  public void call(long depth) {
    if (calls >= maxCalls) {
      throw Limit.STEPS.exceeded(maxCalls).abort();
    }
    if (depth > maxDepth) {
      throw Limit.DEPTH
          .exceeded(maxDepth)
          .hint("A recursion this deep has often missed its base case.")
          .abort();
    }
    calls++;
  }

  public long calls() {
    return calls;
  }
}
