package lkernel.core.data;

import java.util.List;
import lkernel.core.store.Store;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;

/** What {@code delay} makes: a procedure that waits, until its value takes its place. */
public final class Promise extends Changeable {
  public Promise(Value procedure, Store store) {
    super("promise", List.of(procedure, Bool.FALSE), store);
  }

  public boolean isForced() {
    return cell(1).content().isTrue();
  }

  /** Its value if it is forced, and until then its procedure. */
  public Value content() {
    return cell(0).content();
  }

  public void keep(Value value, Store store) {
    store.assign(cell(1), Bool.TRUE);
    store.assign(cell(0), value);
  }

  @Override
  public Promise blankCopy(Store store) {
    return new Promise(Constant.VOID, store);
  }

  @Override
  public boolean isTransparent() {
    return false;
  }

  @Override
  public String typeName() {
    return "Promise";
  }

  @Override
  public void print(ValueWriter out) {
    out.text("#<promise>");
  }
}
