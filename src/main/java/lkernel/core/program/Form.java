package lkernel.core.program;

import lkernel.core.exp.Exp;
import lkernel.core.type.Type;
import org.jspecify.annotations.Nullable;

/** What stands at the top level of a program. */
public sealed interface Form {
  Exp exp();

  default boolean hasAnnotation() {
    return exp().names().hasAnnotation()
        || (this instanceof Define definition && definition.annotation() != null);
  }

  /** The same form around another expression. */
  Form with(Exp other);

  /**
   * Makes the chain one binding longer.
   *
   * @param byKeyword false for a bare equation, such as {@code I = λx. x}
   */
  record Define(String name, Exp exp, boolean byKeyword, @Nullable Type annotation)
      implements Form {
    public Define(String name, Exp exp, boolean byKeyword) {
      this(name, exp, byKeyword, null);
    }

    public Define(String name, Exp exp) {
      this(name, exp, true);
    }

    @Override
    public Form with(Exp other) {
      return new Define(name, other, byKeyword, annotation);
    }
  }

  /** Gives a value. */
  record Evaluate(Exp exp) implements Form {
    @Override
    public Form with(Exp other) {
      return new Evaluate(other);
    }
  }
}
