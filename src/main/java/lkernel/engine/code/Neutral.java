package lkernel.engine.code;

import lkernel.core.exp.Exp;
import org.jspecify.annotations.Nullable;

/** On the way to a normal form: a variable that has no value, applied to any number of operands. */
public final class Neutral {
  public final @Nullable Neutral operator;
  public final @Nullable Object operand;

  /** Its normal form, once that is known. */
  public @Nullable Exp term;

  public Neutral(Exp.VarRef variable) {
    this.operator = null;
    this.operand = null;
    this.term = variable;
  }

  public Neutral(Neutral operator, Object operand) {
    this.operator = operator;
    this.operand = operand;
  }
}
