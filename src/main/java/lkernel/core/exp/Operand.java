package lkernel.core.exp;

import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Thunk;
import org.jspecify.annotations.Nullable;

/**
 * An operand that normal or need order passed unevaluated. Each evaluator has its own kind, and can
 * use the others'. It is a class, since the JVM is slow to find that a value lacks an interface.
 */
public abstract class Operand implements Held {
  /** The operand as it was written. */
  public abstract Exp written();

  /** Where the variables of {@link #written} are. */
  public abstract Frame frame();

  /** Where need order keeps its value; null if it is evaluated at every use. */
  public abstract @Nullable Thunk thunk();

  /** The term that substitution would have built for it. */
  public abstract Exp substituted();

  /** An operand of the substitution model, which has no variable left but global ones. */
  public static final class Term extends Operand {
    private final Exp substituted;

    public Term(Exp substituted) {
      this.substituted = substituted;
    }

    @Override
    public Exp substituted() {
      return substituted;
    }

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
