package lkernel.core.program;

import lkernel.core.exp.Exp;
import lkernel.core.exp.Position;
import lkernel.core.exp.Unreduced;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Num;
import lkernel.core.value.Value;

/**
 * The ways in which the languages' rules differ. An evaluator asks these, never which language it
 * runs.
 */
public enum Calculus {
  /** The L-languages and Scheme. */
  SCHEME(false, false),
  /** The lambda calculus, with nothing reduced under a λ. */
  WEAK(true, false),
  /** The lambda calculus, reduced to normal form. */
  FULL(true, true),
  /** The same with η steps too. */
  ETA(true, true);

  private final boolean getsStuck;
  private final boolean normalises;

  Calculus(boolean getsStuck, boolean normalises) {
    this.getsStuck = getsStuck;
    this.normalises = normalises;
  }

  /**
   * Whether a term that no rule applies to, such as a free variable, just stays. If not, it is an
   * error.
   */
  public boolean getsStuck() {
    return getsStuck;
  }

  /** Whether λx. f x becomes f, once its body is in normal form. */
  public boolean takesEta() {
    return this == ETA;
  }

  /** The same language, reducing nothing under a λ. */
  public Calculus shallow() {
    return normalises ? WEAK : this;
  }

  /** The same language, reducing as far as β goes. */
  public Calculus deep() {
    return getsStuck ? FULL : this;
  }

  /** Whether the bodies of functions are reduced too. */
  public boolean normalises() {
    return normalises;
  }

  /**
   * Whether a form is stuck on the value of one child, as an if is on a test that is no boolean.
   *
   * @param operator the value of the form's first child
   */
  public boolean blocks(Exp form, int index, Value operator, Value value) {
    if (!getsStuck) {
      return false;
    }
    Position.Part part = form.position(index).part();
    if (part == Position.Part.OPERAND && operator instanceof Primitive) {
      return !(value instanceof Num);
    }
    return switch (part) {
      case TEST -> !(value instanceof Value.Bool);
      case OPERATOR -> !value.isProcedure();
      case SEQUENCE -> value instanceof Unreduced;
      // A stuck operand stops a call, unless a normal form is wanted: (λx. x) y then becomes y.
      default -> value instanceof Unreduced && !normalises;
    };
  }
}
