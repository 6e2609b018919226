package lkernel.core.data;

import java.util.List;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;

/** What {@code values} gives, unless it is just one. */
public final class Several extends Frozen {
  public Several(List<Value> values) {
    super(values);
  }

  public static List<Value> of(Value result) {
    return result instanceof Several several ? several.parts() : List.of(result);
  }

  public static Value from(List<Value> values) {
    return values.size() == 1 ? values.get(0) : new Several(List.copyOf(values));
  }

  @Override
  protected Frozen remade(List<Value> others) {
    return new Several(others);
  }

  @Override
  public boolean isQuotable() {
    return false;
  }

  @Override
  public Construction construction() {
    return new Construction("values", parts());
  }

  @Override
  public String typeName() {
    return "Values";
  }

  @Override
  public void print(ValueWriter out) {
    out.group("(values ", parts(), ")");
  }
}
