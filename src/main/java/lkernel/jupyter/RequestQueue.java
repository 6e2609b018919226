package lkernel.jupyter;

import io.github.spencerpark.jupyter.messages.Message;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The requests on the shell channel, in turn. It knows whether more are waiting. */
final class RequestQueue {
  /** Requests that come this close behind one another count as queued. */
  private static final int QUEUE_MILLIS = 25;

  private static final int MOST_QUEUED = 100_000;

  private final Channel shell;
  private final Interrupts interrupts;
  private final Deque<Message<?>> waiting = new ArrayDeque<>();

  /** How many of the waiting requests were sent before a cell failed. */
  private int behindFailure;

  private boolean aborted;

  RequestQueue(Channel shell, Interrupts interrupts) {
    this.shell = shell;
    this.interrupts = interrupts;
  }

  /** The next request, or null if none comes in time. */
  @Nullable Message<?> next(int millis) {
    aborted = behindFailure > 0;
    behindFailure -= aborted ? 1 : 0;
    Message<?> request = waiting.isEmpty() ? shell.receive(millis) : waiting.remove();
    if (request != null) {
      interrupts.requestArrived(Wire.dateOf(request));
    }
    return request;
  }

  /** Whether the current request was queued behind a cell that failed. */
  boolean isAborted() {
    return aborted;
  }

  /**
   * Marks all that is queued as aborted. This comes before the failed cell's reply, so a cell that
   * the user sends after seeing the error is never among them.
   */
  void abortQueued() {
    boolean more = true;
    while (more && waiting.size() < MOST_QUEUED) {
      more = take(QUEUE_MILLIS);
    }
    behindFailure = waiting.size();
    interrupts.spent();
  }

  /**
   * For just before a reply: with nothing queued, the kernel is idle as far as an interrupt goes.
   */
  void beforeReply() {
    if (waiting.isEmpty() && !take(interrupts.flag().get() ? QUEUE_MILLIS : 0)) {
      interrupts.idle();
    }
  }

  private boolean take(int millis) {
    Message<?> request = shell.receive(millis);
    return request != null && waiting.add(request);
  }
}
