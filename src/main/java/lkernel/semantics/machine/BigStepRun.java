package lkernel.semantics.machine;

import lkernel.core.error.ErrorKind;
import lkernel.core.exp.Exp;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import org.jspecify.annotations.Nullable;

/**
 * A big-step evaluation as a tree.
 *
 * @param size the number of evaluations in it
 * @param last the evaluation that was under way when it ended short of a value
 */
public record BigStepRun(
    Calculus calculus,
    Order order,
    Evaluation root,
    long size,
    Ending ending,
    @Nullable Evaluation last) {

  /** Evaluates the expression, and records at most {@code limit} evaluations. */
  public static BigStepRun of(Exp exp, Rules.Maker rules, Context context, long limit) {
    return new BigStepRecorder(rules, context.keepingLog(), limit).derive(exp);
  }

  /** Whether no limit has cut it short. It fails if the program does what no tree can show. */
  public boolean isWhole() {
    if (ending instanceof Ending.Failed failed && failed.failure().kind() == ErrorKind.MAGIC) {
      throw failed.failure();
    }
    return !(ending instanceof Ending.Stopped || ending instanceof Ending.Exceeded);
  }
}
