package lkernel.terms.control;

import java.util.List;
import java.util.function.UnaryOperator;
import lkernel.core.exp.Exp;

/**
 * What is done with a value, while the conversion is under way. Keeping it as Java code for as long
 * as possible avoids administrative redexes.
 */
public sealed interface Continuation {
  /** The code that goes on with a term that makes no call. */
  Exp with(Exp value);

  /** A variable of the converted program. */
  record Named(String name) implements Continuation {
    @Override
    public Exp with(Exp value) {
      return new Exp.App(List.of(new Exp.VarRef(name), value), null);
    }
  }

  /** Nothing more is done. */
  record Identity() implements Continuation {
    @Override
    public Exp with(Exp value) {
      return value;
    }
  }

  /** Code that is yet to be written. It may be written only once. */
  record Unwritten(UnaryOperator<Exp> code) implements Continuation {
    @Override
    public Exp with(Exp value) {
      return code.apply(value);
    }
  }
}
