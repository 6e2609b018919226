package lkernel.jupyter;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Decides which cell an interrupt stops. While requests follow one another, as in Run All, it
 * stands until a cell has been stopped by it. One that comes while the kernel is idle stops
 * nothing.
 *
 * <p>An interrupt and a request travel on different sockets, so one can overtake the other. If they
 * arrive almost together, the dates that the client gave them say which was sent first.
 */
final class Interrupts {
  private static final long CLOSE_NANOS = 250_000_000;

  /** A message: when it arrived, and its header's date, which is empty if it has none. */
  private record Arrival(long nanos, String date) {
    static Arrival now(String date) {
      return new Arrival(System.nanoTime(), date);
    }

    /** Whether a message that arrives now, with the given date, was really sent before this one. */
    boolean overtook(String laterArrival) {
      try {
        return System.nanoTime() - nanos < CLOSE_NANOS
            && instant(laterArrival).isBefore(instant(date));
      } catch (DateTimeParseException undated) {
        return false;
      }
    }

    private static Instant instant(String date) {
      return OffsetDateTime.parse(date).toInstant();
    }
  }

  private final AtomicBoolean flag = new AtomicBoolean();

  /** The request that ended the last idle spell; null while the kernel is idle. */
  private @Nullable Arrival firstRequest;

  /** The last interrupt, unless it has stopped a cell. */
  private @Nullable Arrival unspent;

  /** What a running cell polls. */
  AtomicBoolean flag() {
    return flag;
  }

  synchronized void interrupt(String date) {
    unspent = Arrival.now(date);
    if (firstRequest != null && !firstRequest.overtook(date)) {
      flag.set(true);
    }
  }

  synchronized void requestArrived(String date) {
    if (firstRequest == null) {
      firstRequest = Arrival.now(date);
      flag.set(unspent != null && unspent.overtook(date));
    }
  }

  /** The interrupt has done its work. */
  synchronized void spent() {
    unspent = null;
    flag.set(false);
  }

  /** No request is waiting. */
  synchronized void idle() {
    firstRequest = null;
    flag.set(false);
  }
}
