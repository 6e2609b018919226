package lkernel.core.store;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a store's locations at one moment. It is kept as its differences from a
 * neighbour, which is a step nearer the present. So a snapshot that nobody holds costs nothing.
 */
public final class Snapshot {
  /**
   * What a location holds in this snapshot. It does not keep alive one that the program has
   * dropped.
   */
  static final class Difference<T> extends WeakReference<Location<T>> {
    private @Nullable T content;

    Difference(Location<T> location) {
      super(location);
      content = location.content;
    }

    /** Puts its content in the location, and keeps what was there for the way back. */
    void swap() {
      Location<T> location = get();
      if (location != null) {
        T other = location.content;
        location.content = content;
        content = other;
        location.restored();
      }
    }
  }

  List<Difference<?>> differences = new ArrayList<>();

  /** Null for the latest mark, whose differences are from the present. */
  @Nullable Snapshot neighbour;

  /** The store's count of lasting assignments when this was the present. */
  final long lastingAssignments;

  Snapshot(long lastingAssignments) {
    this.lastingAssignments = lastingAssignments;
  }
}
