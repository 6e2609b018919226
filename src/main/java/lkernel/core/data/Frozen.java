package lkernel.core.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lkernel.core.value.Compound;
import lkernel.core.value.Names;
import lkernel.core.value.Value;
import lkernel.platform.Platform;
import org.jspecify.annotations.Nullable;

/** A compound whose parts never change. */
public abstract class Frozen implements Compound.Immutable {
  /** Values all, but storing into an array of an interface is slow. */
  private final Object[] parts;

  /** The value that this is a rewritten copy of. */
  private Frozen original = this;

  private @Nullable Names names;

  protected Frozen(List<Value> parts) {
    this(parts.toArray());
  }

  Frozen(Object[] parts) {
    this.parts = parts;
    Platform.CURRENT.allocated(Platform.OBJECT_BYTES + (long) Long.BYTES * parts.length);
  }

  protected abstract Frozen remade(List<Value> others);

  @Override
  @SuppressWarnings("unchecked")
  public final List<Value> parts() {
    return (List<Value>) (List<?>) Arrays.asList(parts);
  }

  /** A part, without the cast to {@link Value} that would slow the engine. */
  public final Object at(int index) {
    return parts[index];
  }

  @Override
  public final Value with(List<Value> others) {
    Frozen copy = remade(others);
    copy.original = original;
    return copy;
  }

  public final Object identity() {
    return original;
  }

  @Override
  public final boolean isSame(Value other) {
    return other instanceof Frozen frozen && original == frozen.original;
  }

  @Override
  public boolean isData() {
    return false;
  }

  /** They have list among them, which marks a value that a call must spell. */
  @Override
  public final Names names() {
    if (names == null) {
      names =
          isData()
              ? Names.NONE
              : Names.union(
                  Stream.concat(Stream.of(Names.of("list")), parts().stream().map(Value::names))
                      .toArray(Names[]::new));
    }
    return names;
  }
}
