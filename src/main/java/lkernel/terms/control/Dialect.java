package lkernel.terms.control;

import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import org.jspecify.annotations.Nullable;

/** What the conversion needs to know of the language and of the definitions. */
public interface Dialect {
  String SUFFIX = "$";

  Level level();

  /** A variable in the place of a primitive that the user has defined; anything else as it is. */
  Exp resolve(Exp exp);

  /** Whether a global name stands for a procedure. */
  boolean isProcedure(Exp.VarRef name);

  /**
   * Whether it is defined as something else. Then it keeps its name, even where it is called after
   * an assignment.
   */
  boolean isData(Exp.VarRef name);

  /** The name of a global procedure's converted version. */
  Exp.VarRef converted(Exp.VarRef name);

  boolean isAssigned(String global);

  Primitive primitive(String name);

  /**
   * Whether it matters when the primitive is applied: it prints, fails on purpose, or uses the
   * store.
   */
  boolean hasEffect(Primitive primitive);

  /**
   * How many operands to wrap a primitive for, when it is passed as a value to the given operator.
   * Scheme can wrap it for {@link Arity#ANY}.
   */
  int operandsOf(Primitive primitive, @Nullable Exp receiver);
}
