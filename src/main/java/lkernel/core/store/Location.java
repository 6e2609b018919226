package lkernel.core.store;

import org.jspecify.annotations.Nullable;

/** A place whose content can change. A {@link Store} writes it. */
public abstract class Location<T> {
  @Nullable T content;

  /** The store's epoch when this was made. Each mark starts a new one. */
  final long made;

  /** The last epoch in which a write needs no further record. */
  long recorded;

  protected Location(Store store, @Nullable T content) {
    this(store.epoch(), content);
  }

  /** One that counts as made together with another. */
  protected Location(Location<?> sibling, T content) {
    this(sibling.made, content);
  }

  /** A location made outside any store counts as older than every mark. */
  protected Location(@Nullable T content) {
    this(-1, content);
  }

  private Location(long made, @Nullable T content) {
    this.made = made;
    this.recorded = made;
    this.content = content;
  }

  /** The content, if it has any yet. */
  public final @Nullable T value() {
    return content;
  }

  /** Hears that restoring a snapshot has changed its content. */
  protected void restored() {}

  /** What a view calls it, before a number is added. */
  public abstract String name();
}
