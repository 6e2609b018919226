package lkernel.engine;

import lkernel.core.Span;
import org.jspecify.annotations.Nullable;

/** A procedure that is running, or waiting for the value of its current instruction. */
final class Activation {
  final Code code;
  final Object[] slots;
  int pc;
  @Nullable Activation below;

  /** The frame of the call that this one works for: its own, unless it evaluates an operand. */
  @Nullable Activation call;

  /** For a call: how many are pending, and where it was made. */
  int depth;

  @Nullable Span site;

  /** The operand that is to remember the value that this frame waits for. */
  @Nullable Delayed awaited;

  Activation(Code code, Object[] slots) {
    this.code = code;
    this.slots = slots;
  }

  /** The depth of a call that returns to the given frame. */
  static int depthAbove(@Nullable Activation below) {
    return below == null || below.call == null ? 1 : below.call.depth + 1;
  }

  /** Makes this the frame of a call. */
  void link(@Nullable Activation returnTo, @Nullable Span madeAt) {
    below = returnTo;
    call = this;
    depth = depthAbove(returnTo);
    site = madeAt;
  }

  /** Where its current instruction is, or for library code, where the user called that. */
  @Nullable Span place() {
    Span span = code.instructions[pc].span;
    return span != null || call == null ? span : call.site;
  }
}
