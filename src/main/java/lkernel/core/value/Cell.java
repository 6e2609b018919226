package lkernel.core.value;

import static java.util.Objects.requireNonNull;

import lkernel.core.store.Location;
import lkernel.core.store.Store;
import org.jspecify.annotations.Nullable;

/** One of the locations of a mutable value, such as a vector. */
public final class Cell extends Location<Value> {

  private final Compound.Mutable whole;
  private final String name;

  public Cell(Compound.Mutable whole, String name, Value content, Store store) {
    super(store, content);
    this.whole = whole;
    this.name = name;
  }

  /** Another cell of the same value. */
  public Cell(Cell sibling, Value content) {
    super(sibling, content);
    this.whole = sibling.whole;
    this.name = sibling.name;
  }

  /** The mutable value that a location is a part of; null for a variable or a thunk. */
  public static Compound.@Nullable Mutable wholeOf(Location<?> location) {
    if (location instanceof Cell cell) {
      return cell.whole;
    }
    if (location instanceof PairCells.Part part) {
      return part.whole();
    }
    return location instanceof Compound.Mutable box ? box : null;
  }

  public Value content() {
    return requireNonNull(value());
  }

  @Override
  public String name() {
    return name;
  }
}
