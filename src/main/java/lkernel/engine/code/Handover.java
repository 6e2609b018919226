package lkernel.engine.code;

import lkernel.core.primitive.Primitive;
import lkernel.core.text.Span;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * What bytecode leaves to the interpreter when it stops: its frames, and perhaps a transfer of
 * control.
 */
public final class Handover {

  /** The primitive that is to be applied once the frames are in place, with its one argument. */
  public @Nullable Primitive control;

  public Object argument = Value.Constant.VOID;
  public @Nullable Span site;

  /**
   * The outermost frame so far. Until they are taken, each has the next inner one as {@code below}.
   */
  private @Nullable Activation outermost;

  public boolean isEmpty() {
    return outermost == null && control == null;
  }

  /** Gives the slots of one more frame, for the method to fill. */
  Object[] add(Code.Stop stop, @Nullable Span calledAt) {
    Activation frame = new Activation(stop.code(), new Object[stop.code().slots]);
    frame.pc = stop.pc();
    frame.site = calledAt;
    frame.below = outermost;
    outermost = frame;
    return frame.slots;
  }

  /** Notes where the outermost call so far was made, unless that is known. */
  void placeAt(@Nullable Span calledAt) {
    if (outermost == null) {
      site = site == null ? calledAt : site;
    } else if (outermost.site == null) {
      outermost.site = calledAt;
    }
  }

  /** Links the frames above the given one, and gives the innermost of them all. */
  public @Nullable Activation takeFrames(@Nullable Activation bottom, @Nullable Span calledAt) {
    Activation top = bottom;
    placeAt(calledAt);
    while (outermost != null) {
      Activation frame = outermost;
      outermost = frame.below;
      frame.link(top, frame.site);
      top = frame;
      placeAt(frame.place());
    }
    return top;
  }
}
