package lkernel.semantics.bigstep;

import java.util.function.Consumer;
import lkernel.core.Exp;
import lkernel.semantics.Context;

/** A big-step semantics, as the machine runs it. */
interface Rules {
  /**
   * What evaluating an expression takes.
   *
   * @param deep whether its normal form is wanted, and not just a value
   */
  Task eval(Exp exp, boolean deep);

  static Rules of(Context context, Consumer<String> output) {
    BigStep bigStep = new BigStep(context, output);
    return !context.calculus().getsStuck()
        ? (exp, deep) -> bigStep.eval(exp)
        : new CalculusRules(bigStep, context);
  }
}
