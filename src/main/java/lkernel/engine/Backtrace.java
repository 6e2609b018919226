package lkernel.engine;

import java.util.Arrays;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Call;
import lkernel.engine.code.Activation;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Procedure;
import lkernel.engine.code.Readback;
import lkernel.engine.code.Stack;
import lkernel.primitives.CallErrors;
import org.jspecify.annotations.Nullable;

/** Says where a failure came about, as the substitution evaluator would. */
final class Backtrace {
  private Backtrace() {}

  static Failure of(Failure failure, Activation top) {
    Failure placed =
        failure.at(top.code.instructions[top.pc].span).during(call(top.call, Call.MOST_SHOWN + 1));
    return Stack.operators(top, null, Primitive.Trait.LOOKS_LIKE_GUARD).isEmpty()
        ? placed
        : CallErrors.underGuard(placed);
  }

  private static @Nullable Call call(@Nullable Activation frame, int wanted) {
    if (frame == null || wanted == 0) {
      return null;
    }
    Procedure procedure = frame.code.procedure;
    Object[] captured =
        Arrays.copyOfRange(
            frame.slots, procedure.arity, procedure.arity + procedure.captured.size());
    Exp.Lambda lambda =
        glimpse(new FlatClosure(procedure, captured)) instanceof Exp.Lambda whole
            ? whole
            : (Exp.Lambda) procedure.source;
    List<Exp> arguments =
        Arrays.stream(frame.slots, 0, procedure.arity).map(Backtrace::glimpse).toList();
    return new Call(
        lambda,
        arguments,
        frame.site,
        frame.depth,
        call(frame.below == null ? null : frame.below.call, wanted - 1));
  }

  /** In a lazy order, an argument may be a term of millions of parts. */
  private static Exp glimpse(Object held) {
    return Result.attempt(() -> Readback.of(held, Budget.forMessage())).orElse(new Exp.VarRef("…"));
  }
}
