package lkernel.core.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import lkernel.core.store.Location;
import lkernel.core.store.Store;
import lkernel.core.value.Cell;
import lkernel.core.value.Compound;
import lkernel.core.value.Names;
import lkernel.core.value.Value;
import lkernel.platform.Platform;

/** A compound that keeps each part in a cell. */
public abstract class Changeable implements Compound.Mutable {
  private static final Names NAMES = Names.NONE.withLocations();

  private final Cell[] cells;
  private final int size;

  /** Even an empty one has a cell, by which a view names it. */
  protected Changeable(String name, List<Value> parts, Store store) {
    Platform.CURRENT.allocated(Platform.OBJECT_BYTES * (2L + parts.size()) / 2);
    this.size = parts.size();
    this.cells = new Cell[Math.max(1, size)];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = new Cell(this, name, i < size ? parts.get(i) : Constant.VOID, store);
    }
  }

  public final int size() {
    return size;
  }

  public final Cell cell(int index) {
    return cells[index];
  }

  @Override
  public final List<Location<Value>> cells() {
    return Collections.unmodifiableList(Arrays.asList(cells));
  }

  @Override
  public final List<Value> parts() {
    return Arrays.stream(cells, 0, size).map(Cell::content).toList();
  }

  @Override
  public final Names names() {
    return NAMES;
  }
}
