package lkernel.core.exp;

import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Thunk;
import org.jspecify.annotations.Nullable;

/**
 * An operand that normal or need order passed unevaluated. Each evaluator has its own kind, and can
 * use the others'.
 */
public interface Operand extends Held {
  /** The operand as it was written. */
  Exp written();

  /** Where the variables of {@link #written} are. */
  Frame frame();

  /** Where need order keeps its value; null if it is evaluated at every use. */
  @Nullable Thunk thunk();

  /** The term that substitution would have built for it. */
  Exp substituted();

  /** An operand of the substitution model, which has no variable left but global ones. */
  record Term(Exp substituted) implements Operand {
    @Override
    public Exp written() {
      return substituted instanceof Exp.Shared copy ? copy.operand() : substituted;
    }

    @Override
    public Frame frame() {
      return Frame.GLOBAL;
    }

    @Override
    public @Nullable Thunk thunk() {
      return substituted.thunk();
    }
  }
}
