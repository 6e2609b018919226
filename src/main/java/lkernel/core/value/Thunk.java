package lkernel.core.value;

import lkernel.core.store.Location;
import lkernel.core.store.Store;

/** What the copies of one operand have in common in need order: its value, once it has one. */
public final class Thunk extends Location<Value> {
  public Thunk(Store store) {
    super(store, null);
  }

  @Override
  public String name() {
    return "operand";
  }
}
