package lkernel.semantics.machine;

import java.util.function.Consumer;
import lkernel.core.exp.Exp;
import lkernel.core.value.Frame;
import lkernel.core.value.Value;
import lkernel.semantics.Context;

/** A big-step semantics, as the machine runs it. */
public interface Rules {
  /**
   * What evaluating an expression takes.
   *
   * @param deep whether its normal form is wanted, and not just a value
   * @param frame where its variables are; in the substitution model, always the global environment
   */
  Task eval(Exp exp, boolean deep, Frame frame);

  /** How a derivation keeps a value, which may change before it is shown. */
  Value copyOf(Value value);

  /** The expression that stands for a value. */
  default Exp literal(Value value) {
    return Exp.of(value);
  }

  /** What a derivation calls a frame; empty in a model that has none. */
  default String nameOf(Frame frame) {
    return "";
  }

  /** Makes the rules for one evaluation, whose primitives print to the given output. */
  interface Maker {
    Rules make(Context context, Consumer<String> output);
  }
}
