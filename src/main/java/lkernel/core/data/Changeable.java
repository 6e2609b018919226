package lkernel.core.data;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import lkernel.core.store.Location;
import lkernel.core.store.Store;
import lkernel.core.value.Cell;
import lkernel.core.value.Compound;
import lkernel.core.value.Names;
import lkernel.core.value.Value;
import lkernel.platform.Platform;

/**
 * A compound whose parts can be changed. A part gets its cell only when a view asks for it or the
 * store must record a change, so a long vector takes little room.
 */
public abstract class Changeable implements Compound.Mutable {
  private static final Names NAMES = Names.NONE.withLocations();

  /** Each part, or its cell. The first is always a cell: it has the value's age and its name. */
  private final Object[] slots;

  private final int size;

  protected Changeable(String name, List<Value> parts, Store store) {
    Platform.CURRENT.allocated(Platform.OBJECT_BYTES * (2L + parts.size()) / 2);
    this.size = parts.size();
    this.slots = parts.toArray(new Object[Math.max(1, size)]);
    slots[0] = new Cell(this, name, size > 0 ? parts.get(0) : Constant.VOID, store);
  }

  public final int size() {
    return size;
  }

  public final Cell cell(int index) {
    if (!(slots[index] instanceof Cell)) {
      slots[index] = new Cell(cell(0), (Value) slots[index]);
    }
    return (Cell) slots[index];
  }

  /** A part, without the cast to {@link Value} that would slow the engine. */
  public final Object at(int index) {
    return slots[index] instanceof Cell cell ? requireNonNull((Object) cell.value()) : slots[index];
  }

  /** Changes a part, where no view is watching. */
  public final void assign(int index, Object part, Store store) {
    if (slots[index] instanceof Cell || !store.isNew(cell(0))) {
      store.assign(cell(index), (Value) part);
    } else {
      store.countAssignment();
      slots[index] = part;
    }
  }

  @Override
  public final List<Location<Value>> cells() {
    return new AbstractList<>() {
      @Override
      public Cell get(int index) {
        return cell(index);
      }

      @Override
      public int size() {
        return slots.length;
      }
    };
  }

  @Override
  public final List<Value> parts() {
    return IntStream.range(0, size).mapToObj(index -> (Value) at(index)).toList();
  }

  @Override
  public final Names names() {
    return NAMES;
  }
}
