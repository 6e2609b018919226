package lkernel.primitives;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.World;
import lkernel.core.value.Value;
import lkernel.syntax.scheme.SchemeNotation;

/** What primitives may ask of an evaluation among some definitions. */
public record EvaluatorServices(Globals globals, Budget budget, Predicate<Failure> deferring)
    implements World.Evaluator {
  @Override
  public Value builtin(String name) {
    return requireNonNull(Builtins.ALL.value(name));
  }

  @Override
  public Value compile(Value datum) {
    return new Closure(
        new Exp.Lambda(
            List.of(),
            List.of(
                SchemeNotation.expressionOf(
                    datum, globals.scope(Level.SCHEME, warning -> {}), budget))));
  }

  @Override
  public boolean defers(Failure check) {
    return deferring.test(check);
  }
}
