package lkernel.core.primitive;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The code of a primitive that captures or replaces the continuation. Each evaluator has its own
 * kind of continuation, and carries out the transfer.
 */
public interface Control extends Primitive.Code {
  /** All that waits for a value. It never changes, so it can be resumed any number of times. */
  interface Continuation {
    /** The marking primitives whose operands are being evaluated, innermost first. */
    List<Primitive> marks();

    /** How a view shows it: as a term with a hole, a name, or the empty text. */
    default Object shown() {
      return "";
    }

    /** The error for one that another kind of evaluation has captured. */
    static Failure isForeign() {
      return Failure.magic(
              "This continuation was captured by another view, or under other settings, so it cannot be resumed here.")
          .hint("Capture it and resume it in one expression.");
    }
  }

  /**
   * What happens next.
   *
   * @param to the continuation that takes the place of the present one; null if that stays
   * @param operator what is then applied to the arguments; null if the one argument is just
   *     returned
   */
  record Transfer(@Nullable Continuation to, @Nullable Value operator, List<Value> arguments) {
    public static Transfer call(Value operator, Value... arguments) {
      return new Transfer(null, operator, List.of(arguments));
    }
  }

  /**
   * How a marker reads the {@code <continuation E>} that a view prints: as this, applied to {@code
   * (lambda (□) E)}.
   */
  String WRITTEN = Primitive.PREFIX + "continuation";

  /** For the code of a continuation: how a view shows it. */
  default Object shown() {
    return "";
  }

  Transfer transfer(List<Value> arguments, Continuation now, Budget budget, World world);

  @Override
  default Value apply(List<Value> arguments, Budget budget, World world) {
    throw Failure.magic("Continuations and handlers do not work here.");
  }
}
