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
public record Range(Range.Course course, long position) implements Compound.Immutable {
  public static final Num ENDLESS = new Num.Real(Double.POSITIVE_INFINITY);

  /** Sums of two integers below this do not overflow. */
  private static final long SMALL = 1L << 61;

  /**
   * What a range shares with the rest of it, so that a loop makes little at each turn.
   *
   * @param start null if the numbers are small integers: {@code position} then goes by {@code
   *     stride} to {@code bound}
   */
  public record Course(
      @Nullable Num start, Num end, Num step, @Nullable Vector vector, long bound, long stride) {}

  public static Range of(Num start, Num end, Num step) {
    return of(start, end, step, null);
  }

  private static Range of(Num start, Num end, Num step, @Nullable Vector vector) {
    boolean countsForEver = end.equals(ENDLESS) && step.equals(Num.Int.of(1));
    if (isSmall(start) && isSmall(step) && (countsForEver || isSmall(end))) {
      long bound = countsForEver ? Long.MAX_VALUE : small(end);
      return new Range(new Course(null, end, step, vector, bound, small(step)), small(start));
    }
    return new Range(new Course(start, end, step, vector, 0, 0), 0);
  }

  private static boolean isSmall(Num number) {
    return number instanceof Num.Int && -SMALL < small(number) && small(number) < SMALL;
  }

  private static long small(Num number) {
    return ((Num.Int) number).value();
  }

  public static Range over(Vector vector, int start, int end) {
    return of(Num.Int.of(start), Num.Int.of(end), Num.Int.of(1), vector);
  }

  public Num start() {
    return course.start != null ? course.start : Num.Int.of(position);
  }

  public boolean hasSmallIntegers() {
    return course.start == null;
  }

  /** Only if it has small integers. */
  public boolean goesOn() {
    return course.stride < 0 ? position > course.bound : position < course.bound;
  }

  /** Only if it has small integers, and goes on. */
  public Range rest() {
    return new Range(course, position + course.stride);
  }

  /** Its first item. That of a vector is read only now, since the loop may have changed it. */
  public Value item() {
    return course.vector == null ? start() : course.vector.get((int) position);
  }

  @Override
  public List<Value> parts() {
    return course.vector == null
        ? List.of(start(), course.end, course.step)
        : List.of(course.vector, start(), course.end);
  }

  @Override
  public Range with(List<Value> parts) {
    return course.vector == null
        ? this
        : of(start(), course.end, course.step, (Vector) parts.get(0));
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
    return new Construction(course.vector == null ? "in-range" : "in-vector", parts());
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
