package lkernel.core.store;

import org.jspecify.annotations.Nullable;

/** A place whose content can change. A {@link Store} writes it. */
public class Location<T> {
  @Nullable T content;

  /** The store's epoch when this was made. Each mark starts a new one. */
  final long made;

  /** The last epoch in which a write needs no further record. */
  long recorded;

  protected Location(Store store) {
    made = store.epoch();
    recorded = made;
  }

  /** The content, if it has any yet. */
  public final @Nullable T value() {
    return content;
  }
}
