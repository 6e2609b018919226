package lkernel.core.data;

import java.util.List;
import lkernel.core.value.Compound;
import lkernel.core.value.Names;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;
import org.jspecify.annotations.Nullable;

/**
 * What {@code in-range} makes. With a vector it is what {@code in-vector} makes, and its numbers
 * are positions.
 */
public record Range(Num start, Num end, Num step, @Nullable Vector vector)
    implements Compound.Immutable {
  public static Range of(Num start, Num end, Num step) {
    return new Range(start, end, step, null);
  }

  public static Range over(Vector vector, int start, int end) {
    return new Range(Num.Int.of(start), Num.Int.of(end), Num.Int.of(1), vector);
  }

  /** The rest of it, from another start. */
  public Range from(Num next) {
    return new Range(next, end, step, vector);
  }

  /** Its first item. That of a vector is read only now, since the loop may have changed it. */
  public Value item() {
    return vector == null ? start : vector.get((int) ((Num.Int) start).value());
  }

  @Override
  public List<Value> parts() {
    return vector == null ? List.of(start, end, step) : List.of(vector, start, end);
  }

  @Override
  public Range with(List<Value> parts) {
    return vector == null ? this : new Range(start, end, step, (Vector) parts.get(0));
  }

  @Override
  public Names names() {
    return Names.union(Names.of("list"), parts().get(0).names());
  }

  @Override
  public boolean isData() {
    return false;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean isSame(Value other) {
    return this == other;
  }

  @Override
  public boolean isTransparent() {
    return false;
  }

  @Override
  public Construction construction() {
    return new Construction(vector == null ? "in-range" : "in-vector", parts());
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
