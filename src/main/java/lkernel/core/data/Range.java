package lkernel.core.data;

import java.util.List;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;

/** What {@code in-range} makes: its start, its end and its step. */
public final class Range extends Frozen {
  public Range(List<Value> parts) {
    super(parts);
  }

  public Num part(int index) {
    return (Num) parts().get(index);
  }

  @Override
  protected Frozen remade(List<Value> others) {
    return new Range(others);
  }

  @Override
  public boolean isTransparent() {
    return false;
  }

  @Override
  public Construction construction() {
    return new Construction("in-range", parts());
  }

  @Override
  public String typeName() {
    return "Range";
  }

  @Override
  public void print(ValueWriter out) {
    out.text("#<stream>");
  }
}
