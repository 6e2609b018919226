package lkernel.core;

import static java.util.Objects.requireNonNull;

import lkernel.core.store.Location;
import lkernel.core.store.Store;

/** A value whose content can be changed. */
public final class Box extends Location<Value> implements Value {
  private static final Names NAMES = Names.of("box").withLocations();

  public Box(Value content, Store store) {
    super(store, content);
  }

  public Value content() {
    return requireNonNull(value());
  }

  /** Nothing is ever substituted inside a box, so its content's names do not count. */
  @Override
  public Names names() {
    return NAMES;
  }
}
