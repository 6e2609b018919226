package lkernel.core.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Writes locations, and can put them back as they were at any {@link #mark}, earlier or later. The
 * first write to a location after a mark records its old content. One that was made since the mark
 * needs no record, since no state that was marked can reach it.
 */
public final class Store {
  public static final String RANDOM = "random";

  private static final int FEWEST_SWEPT = 1 << 16;

  private final Map<String, Counter> counters = new HashMap<>();

  private Snapshot latest = new Snapshot(0);
  private long epoch;
  private int differencesBeforeSweep = FEWEST_SWEPT;
  private long cellEpoch;
  private long assignments;
  private long lastingAssignments;

  long epoch() {
    return epoch;
  }

  /** Whether the location was made since the last mark, so that no restoring can change it. */
  public boolean isNew(Location<?> location) {
    return location.made == epoch;
  }

  public <T> void write(Location<T> location, T content) {
    if (location.recorded != epoch) {
      record(location);
    }
    location.content = content;
  }

  /**
   * A pair does not know its age, so even a new one is recorded. Those that are gone are swept out.
   */
  private <T> void record(Location<T> location) {
    if (latest.differences.size() >= differencesBeforeSweep) {
      latest.differences.removeIf(difference -> difference.get() == null);
      differencesBeforeSweep = Math.max(FEWEST_SWEPT, 2 * latest.differences.size());
    }
    latest.differences.add(new Snapshot.Difference<>(location));
    location.recorded = epoch;
  }

  /**
   * A number that the session keeps, such as the state of random. Being a location, it is taken
   * back with everything else.
   */
  private static final class Counter extends Location<Long> {
    private Counter() {
      super(0L);
    }

    @Override
    public String name() {
      return "counter";
    }
  }

  /** Adds to the counter of that name, and gives the sum. */
  public long advance(String name, long amount) {
    Counter counter = counters.computeIfAbsent(name, key -> new Counter());
    long sum = requireNonNull(counter.value()) + amount;
    if (amount != 0) {
      assign(counter, sum);
    }
    return sum;
  }

  public void seed(long seed) {
    advance(RANDOM, seed - advance(RANDOM, 0));
  }

  /** A write that the program asked for, unlike that of a forced operand's value. */
  public <T> void assign(Location<T> location, T content) {
    assignments++;
    lastingAssignments += location.made < cellEpoch ? 1 : 0;
    write(location, content);
  }

  /**
   * How many assignments there have ever been. While it stays the same, a term that repeats does so
   * for ever.
   */
  public long assignments() {
    return assignments;
  }

  /** Counts an assignment to a part of a new value, which has no location yet. */
  public void countAssignment() {
    assignments++;
  }

  /**
   * Marks the start of a cell. An assignment to a location that is older than that outlasts the
   * cell.
   */
  public Snapshot startCell() {
    Snapshot start = mark();
    cellEpoch = epoch;
    return start;
  }

  /**
   * Whether an assignment that outlasts its cell has been made since the snapshot, and not taken
   * back.
   */
  public boolean hasAssignedSince(Snapshot earlier) {
    return lastingAssignments != earlier.lastingAssignments;
  }

  /** The present state. It is the very snapshot of the last mark if nothing was recorded since. */
  public Snapshot mark() {
    if (!latest.differences.isEmpty()) {
      Snapshot next = new Snapshot(lastingAssignments);
      latest.neighbour = next;
      latest = next;
    }
    epoch++;
    return latest;
  }

  /** Makes a snapshot of this store the present. All the others stay valid. */
  public void restore(Snapshot target) {
    mark();
    Deque<Snapshot> path = new ArrayDeque<>();
    for (Snapshot step = target; step.neighbour != null; step = step.neighbour) {
      path.push(step);
    }
    // Each step turns one link around, so that they all lead to the target.
    for (Snapshot step : path) {
      List<Snapshot.Difference<?>> none = latest.differences;
      for (int i = 0; i < step.differences.size(); i++) {
        step.differences.get(i).swap();
      }
      latest.differences = step.differences;
      latest.neighbour = step;
      step.differences = none;
      step.neighbour = null;
      latest = step;
    }
    lastingAssignments = target.lastingAssignments;
  }

  /** Does work, and then takes back whatever it wrote. */
  public <T> T withoutEffect(Supplier<T> work) {
    Snapshot before = mark();
    try {
      return work.get();
    } finally {
      restore(before);
    }
  }
}
