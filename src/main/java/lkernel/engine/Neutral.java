package lkernel.engine;

import lkernel.core.Exp;
import org.jspecify.annotations.Nullable;

/** On the way to a normal form: a variable that has no value, applied to any number of operands. */
final class Neutral {
  final @Nullable Neutral operator;
  final @Nullable Object operand;

  /** Its normal form, once that is known. */
  @Nullable Exp term;

  Neutral(Exp.VarRef variable) {
    this.operator = null;
    this.operand = null;
    this.term = variable;
  }

  Neutral(Neutral operator, Object operand) {
    this.operator = operator;
    this.operand = operand;
  }
}
