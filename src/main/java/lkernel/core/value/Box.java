package lkernel.core.value;

import static java.util.Objects.requireNonNull;

import java.util.List;
import lkernel.core.store.Location;
import lkernel.core.store.Store;
import lkernel.core.type.Type;
import lkernel.platform.Platform;

/** A value whose content can be changed. */
public final class Box extends Location<Value> implements Compound.Mutable {
  private static final Names NAMES = Names.of("box").withLocations();

  public Box(Value content, Store store) {
    super(store, content);
    Platform.CURRENT.allocated(Platform.OBJECT_BYTES);
  }

  public Value content() {
    return requireNonNull(value());
  }

  /** Nothing is ever substituted inside a box, so its content's names do not count. */
  @Override
  public Names names() {
    return NAMES;
  }

  @Override
  public String name() {
    return "box";
  }

  @Override
  public List<Location<Value>> cells() {
    return List.of(this);
  }

  @Override
  public Box blankCopy(Store store) {
    return new Box(Constant.VOID, store);
  }

  @Override
  public Construction asCall() {
    return new Construction("box", parts());
  }

  @Override
  public String typeName() {
    return Type.BOX;
  }

  @Override
  public void print(ValueWriter out) {
    out.text("#&");
    out.part(content());
  }
}
