package lkernel.semantics.environment;

import lkernel.core.exp.Exp;
import lkernel.core.exp.Operand;
import lkernel.core.value.Frame;
import lkernel.core.value.Thunk;
import org.jspecify.annotations.Nullable;

/** An unevaluated operand, and the environment of the call that passed it. */
final class EnvOperand extends Operand {
  private final Exp written;
  private final Frame frame;
  private final @Nullable Thunk thunk;
  private @Nullable Exp substituted;

  EnvOperand(Exp written, Frame frame, @Nullable Thunk thunk) {
    this.written = written;
    this.frame = frame;
    this.thunk = thunk;
  }

  @Override
  public Exp written() {
    return written;
  }

  @Override
  public Frame frame() {
    return frame;
  }

  @Override
  public @Nullable Thunk thunk() {
    return thunk;
  }

  @Override
  public Exp substituted() {
    if (substituted == null) {
      Exp term = EnvClosure.substitute(written, frame);
      substituted = thunk == null ? term : new Exp.Shared(thunk, term);
    }
    return substituted;
  }
}
