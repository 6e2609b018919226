package lkernel.core.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A frame of the environment model: some variables, and the frame that they extend. */
public final class Frame {
  /** The global environment. Its variables are the definitions, which are kept elsewhere. */
  public static final Frame GLOBAL = new Frame(List.of(), new Object[0], null);

  private static long made;

  private final List<String> names;
  private final Object values;
  private final @Nullable Frame parent;
  private final long serial;

  /**
   * @param values an array, which the frame takes over, or for one variable just its value. Each is
   *     a {@link Held}, but storing in an array of those is slow.
   */
  public Frame(List<String> names, Object values, @Nullable Frame parent) {
    this.names = names;
    this.values = values;
    this.parent = parent;
    this.serial = next();
  }

  private static long next() {
    return made++;
  }

  public List<String> names() {
    return names;
  }

  public Held get(int index) {
    return (Held) (values instanceof Object[] several ? several[index] : values);
  }

  /** Null for the global environment. */
  public @Nullable Frame parent() {
    return parent;
  }

  /** A later frame has a larger one. */
  public long serial() {
    return serial;
  }

  /**
   * The nearest frame that binds the name: this one or one that it extends, and at last the global
   * one.
   */
  public Frame binding(String name) {
    Frame frame = this;
    while (frame.parent != null && !frame.names.contains(name)) {
      frame = frame.parent;
    }
    return frame;
  }

  /** Null if the name is global. */
  public @Nullable Held find(String name) {
    Frame frame = binding(name);
    return frame == GLOBAL ? null : frame.get(frame.names.indexOf(name));
  }
}
