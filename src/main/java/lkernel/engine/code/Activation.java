package lkernel.engine.code;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Span;
import org.jspecify.annotations.Nullable;

/** A procedure that is running, or waiting for the value of its current instruction. */
public final class Activation {
  private static final List<Primitive> UNKNOWN = new ArrayList<>();

  public final Code code;
  public final Object[] slots;
  public int pc;
  public @Nullable Activation below;

  /** The frame of the call that this one works for: its own, unless it evaluates an operand. */
  public @Nullable Activation call;

  /** For a call: how many are pending, and where it was made. */
  public int depth;

  public @Nullable Span site;

  /** The operand that is to remember the value that this frame waits for. */
  public @Nullable Delayed awaited;

  /**
   * Null until a continuation holds it; then its marks from here down, or {@link #UNKNOWN}. One
   * field says both, since a deep recursion has millions of frames.
   */
  private @Nullable List<Primitive> marks;

  public Activation(Code code, Object[] slots) {
    this.code = code;
    this.slots = slots;
  }

  public Object read(int operand) {
    return code.read(operand, slots);
  }

  /** The values of an instruction's operands, from a position on. */
  public Object[] readAll(int[] operands, int from) {
    Object[] values = new Object[operands.length - from];
    for (int i = from; i < operands.length; i++) {
      values[i - from] = read(operands[i]);
    }
    return values;
  }

  /** The depth of a call that returns to the given frame. */
  public static int depthAbove(@Nullable Activation below) {
    return below == null || below.call == null ? 1 : below.call.depth + 1;
  }

  /** A copy that can run. */
  public Activation resumed() {
    Activation copy = new Activation(code, slots.clone());
    copy.pc = pc;
    copy.below = below;
    copy.call = call == this ? copy : call;
    copy.depth = depth;
    copy.site = site;
    copy.awaited = awaited;
    captureBelow();
    return copy;
  }

  /** The continuation holds the frame below too, which matters once this one goes on. */
  public void captureBelow() {
    if (below != null) {
      below.capture();
    }
  }

  /** Whether it runs a procedure's body, and waits for a call there. */
  public boolean waitsInCall() {
    return call == this && code.instructions[pc].op == Instruction.Op.CALL;
  }

  /** Whether a continuation holds it. It then never runs again: a copy does. */
  public boolean isCaptured() {
    return marks != null;
  }

  public void capture() {
    marks = marks == null ? UNKNOWN : marks;
  }

  /** Null if they have not been worked out. */
  @SuppressWarnings("ReferenceEquality")
  public @Nullable List<Primitive> knownMarks() {
    return marks == UNKNOWN ? null : marks;
  }

  /** Only for a frame that a continuation holds. */
  public void rememberMarks(List<Primitive> found) {
    marks = found;
  }

  /** Makes this the frame of a call. */
  public void link(@Nullable Activation returnTo, @Nullable Span madeAt) {
    below = returnTo;
    call = this;
    depth = depthAbove(returnTo);
    site = madeAt;
  }

  /** Where its current instruction is, or for library code, where the user called that. */
  public @Nullable Span place() {
    Span span = code.instructions[pc].span;
    return span != null || call == null ? span : call.site;
  }
}
