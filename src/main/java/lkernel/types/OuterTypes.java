package lkernel.types;

import lkernel.core.exp.Exp;
import lkernel.core.text.Span;
import lkernel.core.type.Type;
import org.jspecify.annotations.Nullable;

/** Gives the types of what an expression does not declare itself. Each answer is for one use. */
interface OuterTypes {
  /** In place of a count of operands, for what is no operator. */
  int NO_CALL = -1;

  /** The type of a constant or of a location. */
  Type ofValue(Exp exp, @Nullable Span span);

  /** The type of a name, and whether it is a built-in's. */
  Named ofName(Exp.Name name, int operands, @Nullable Span span);

  /** Hears that a global name is assigned. */
  void assigned(String name);

  /** A name's type, with the name of the rule that gives it. */
  record Named(Type type, String rule, Equation.Reason reason) {}
}
