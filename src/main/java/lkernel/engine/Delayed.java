package lkernel.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import lkernel.core.Exp;
import lkernel.core.Thunk;
import lkernel.core.Value;
import org.jspecify.annotations.Nullable;

/** An operand that was passed unevaluated. */
final class Delayed {
  final Procedure procedure;

  /** Where need order keeps its value; null if it is evaluated at every use. */
  final @Nullable Thunk thunk;

  Object[] captured;
  @Nullable Exp readBack;

  Delayed(Procedure procedure, Object[] captured, @Nullable Thunk thunk) {
    this.procedure = procedure;
    this.captured = captured;
    this.thunk = thunk;
  }

  /** An operand whose free variables are all global. */
  static Delayed of(Exp exp, @Nullable Thunk thunk) {
    return new Delayed(new Procedure(exp, 0, List.of(), false), FlatClosure.NOTHING, thunk);
  }

  /** A value that is not yet a term's, which only this run can meet. */
  private @Nullable Neutral neutral;

  @Nullable Object value() {
    return thunk == null ? null : neutral != null ? neutral : thunk.value();
  }

  /**
   * Letting go of what it captured keeps a loop from holding on to all its earlier operands. A
   * value with a closure in it may lead back here, and reading that back takes the operand as
   * written.
   */
  void remember(Object result) {
    if (!(result instanceof Value value)) {
      neutral = (Neutral) result;
      return;
    }
    requireNonNull(thunk).remember(value);
    if (value.isData()) {
      captured = FlatClosure.NOTHING;
    }
  }
}
