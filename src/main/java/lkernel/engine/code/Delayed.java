package lkernel.engine.code;

import static java.util.Objects.requireNonNull;

import java.util.List;
import lkernel.core.Exp;
import lkernel.core.Thunk;
import lkernel.core.Value;
import org.jspecify.annotations.Nullable;

/** An operand that was passed unevaluated. */
public final class Delayed {
  public final Procedure procedure;

  /** Where need order keeps its value; null if it is evaluated at every use. */
  public final @Nullable Thunk thunk;

  public Object[] captured;
  @Nullable Exp readBack;

  public Delayed(Procedure procedure, Object[] captured, @Nullable Thunk thunk) {
    this.procedure = procedure;
    this.captured = captured;
    this.thunk = thunk;
  }

  /** An operand whose free variables are all global. */
  public static Delayed of(Exp exp, @Nullable Thunk thunk) {
    return new Delayed(new Procedure(exp, 0, List.of(), false), FlatClosure.NOTHING, thunk);
  }

  /** A value that is not yet a term's, which only this run can meet. */
  private @Nullable Neutral neutral;

  public @Nullable Object value() {
    return thunk == null ? null : neutral != null ? neutral : thunk.value();
  }

  /**
   * Letting go of what it captured keeps a loop from holding on to all its earlier operands. A
   * value with a closure in it may lead back here, and reading that back takes the operand as
   * written.
   */
  public void remember(Object result) {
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
