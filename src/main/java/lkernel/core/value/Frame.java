package lkernel.core.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A frame of the environment model: some variables, and the frame that they extend. */
public final class Frame {
  /** The global environment. Its variables are the definitions, which are kept elsewhere. */
  public static final Frame GLOBAL =
      new Frame(new Shape(List.of(), "", List.of()), new Object[0], null);

  /**
   * What all the frames of one lambda or one let have in common.
   *
   * @param maker the name of the procedure, or the keyword; empty if there is none
   * @param defined the variables that the definitions in its body make, in a frame of their own
   */
  public record Shape(List<String> names, String maker, List<String> defined) {}

  private static long made;

  private final Shape shape;
  private final Object values;
  private final @Nullable Frame parent;
  private final long serial;

  /**
   * @param values an array, which the frame takes over, or for one variable just its value. Each is
   *     a {@link Held}, but storing in an array of those is slow.
   */
  public Frame(Shape shape, Object values, @Nullable Frame parent) {
    this.shape = shape;
    this.values = values;
    this.parent = parent;
    this.serial = next();
  }

  private static long next() {
    return made++;
  }

  public List<String> names() {
    return shape.names();
  }

  public Shape shape() {
    return shape;
  }

  /** Whether its variables are the definitions in the body that runs in its parent. */
  @SuppressWarnings("ReferenceEquality") // A closure's parameters may have the same names.
  public boolean holdsDefinitions() {
    return parent != null && !names().isEmpty() && parent.shape.defined() == names();
  }

  public Held get(int index) {
    return (Held) (values instanceof Object[] several ? several[index] : values);
  }

  /** Null for the global environment. */
  public @Nullable Frame parent() {
    return parent;
  }

  /** The serial of the latest frame. */
  public static long latest() {
    return made - 1;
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
    while (frame.parent != null && !frame.names().contains(name)) {
      frame = frame.parent;
    }
    return frame;
  }

  /** Null if the name is global. */
  public @Nullable Held find(String name) {
    Frame frame = binding(name);
    return frame == GLOBAL ? null : frame.get(frame.names().indexOf(name));
  }
}
