package lkernel.core.budget;

import java.util.concurrent.atomic.AtomicBoolean;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.platform.Platform;

/** What a piece of work may spend. Everything that can run long is handed one, and polls it. */
public final class Budget {
  private static final int WORK_PER_CHECK = 1 << 14;
  private static final int WORK_FOR_A_MESSAGE = 30_000;

  private final AtomicBoolean interrupted;
  private final long maxCalls;
  private final long maxDepth;
  private long maxWork = Limit.NONE;
  private Limit workLimit = Limit.STEPS;
  private String tooMuchWork = "The terms take too much work for a view.";
  private long calls;
  private long unfoldings;
  private long primitives;
  private long work;
  private long nextCheck = WORK_PER_CHECK;

  public Budget(AtomicBoolean interrupted, long maxCalls, long maxDepth) {
    this.interrupted = interrupted;
    this.maxCalls = maxCalls;
    this.maxDepth = maxDepth;
  }

  public static Budget unlimited() {
    return new Budget(new AtomicBoolean(), Limit.NONE, Limit.NONE);
  }

  /**
   * A small budget for printing the terms in an error message. It ignores the interrupt, so that an
   * interrupt can be reported.
   */
  public static Budget forMessage() {
    return unlimited().withWork(WORK_FOR_A_MESSAGE, Limit.SHOWN);
  }

  /**
   * Bounds the work as well, for a view that must come back soon however much each of its steps
   * takes. Work is counted, not timed, so that a view is the same on every machine.
   *
   * @param limit the limit that the user can raise to allow more
   */
  public Budget withWork(long most, Limit limit) {
    maxWork = most;
    workLimit = limit;
    return this;
  }

  /** The same for something that is no view, with its own message. */
  public Budget withWork(long most, Limit limit, String message) {
    tooMuchWork = message;
    return withWork(most, limit);
  }

  /** Spends a unit of work, such as visiting a node. */
  public void poll() {
    spend(1);
  }

  /** Fails if the user has interrupted, the work is used up, or the heap is running out. */
  public void spend(long units) {
    if (interrupted.get()) {
      throw Failure.of(ErrorKind.INTERRUPTED, "The cell was interrupted.");
    }
    work += units;
    if (work >= nextCheck) {
      nextCheck = work + WORK_PER_CHECK;
      if (work > maxWork) {
        throw Failure.limit(tooMuchWork)
            .hint("A higher %limit " + workLimit.label() + " allows more.");
      }
      Platform.CURRENT.pause();
      if (Platform.CURRENT.isHeapFull()) {
        throw outOfMemory();
      }
    }
  }

  public static Failure outOfMemory() {
    return Failure.limit("The cell needs more memory than the heap limit allows.")
        .hint(
            "Look for a recursion or a list that never ends. install --max-memory raises the limit.");
  }

  /** Spends one closure call, which makes {@code depth} calls pending. */
  public void call(long depth) {
    if (calls >= maxCalls) {
      throw Limit.STEPS.exceeded(maxCalls);
    }
    if (depth > maxDepth) {
      throw Limit.DEPTH
          .exceeded(maxDepth)
          .hint("A recursion this deep has often missed its base case.");
    }
    calls++;
  }

  /**
   * Counts the unfolding of an abbreviation against the steps limit, since let a = a loops without
   * making a call.
   */
  public void unfold() {
    if (++unfoldings > maxCalls) {
      throw Limit.STEPS.exceeded(maxCalls);
    }
  }

  /** Counts calls that were made within {@link #callsLeft} and {@link #maxDepth}. */
  public void countCalls(long count) {
    calls += count;
  }

  public long callsLeft() {
    return maxCalls - calls;
  }

  public long maxDepth() {
    return maxDepth;
  }

  public void countPrimitives(long count) {
    primitives += count;
  }

  public long calls() {
    return calls;
  }

  public long primitives() {
    return primitives;
  }
}
