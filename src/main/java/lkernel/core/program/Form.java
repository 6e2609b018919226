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

  /** Whether it gives a name to a lambda, so that none of its code runs yet. */
  default boolean definesLambda() {
    return this instanceof Define && exp() instanceof Exp.Lambda;
  }

  /** The same form around another expression. */
  Form with(Exp other);

  /** Makes the chain one binding longer. */
  record Define(String name, Exp exp, Kind kind, @Nullable Type annotation) implements Form {
    /** How a definition was written. */
    public enum Kind {
      /** With define, or let. */
      KEYWORD,
      /** As a bare equation, such as {@code I = λx. x}. */
      EQUATION,
      /**
       * By a require. Its expression is the name of a module's variable, for which it then stands.
       */
      IMPORT
    }

    public Define(String name, Exp exp) {
      this(name, exp, Kind.KEYWORD, null);
    }

    @Override
    public Form with(Exp other) {
      return new Define(name, other, kind, annotation);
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
