package lkernel.engine.code;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import lkernel.core.Primitive;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.core.store.Store;
import lkernel.primitives.Globals;
import lkernel.terms.Sharing;

/**
 * Everything that a run depends on besides its expression.
 *
 * @param serial tells this run from all others, without keeping its definitions alive
 */
public record Setup(
    Calculus calculus,
    Order order,
    Globals globals,
    Store store,
    Budget budget,
    Consumer<String> output,
    long serial) {
  private static final AtomicLong RUNS = new AtomicLong();

  public Setup(
      Calculus calculus,
      Order order,
      Globals globals,
      Store store,
      Budget budget,
      Consumer<String> output) {
    this(calculus, order, globals, store, budget, output, RUNS.incrementAndGet());
  }

  /** Runs a primitive's own code, for the cases that its {@link Intrinsic} leaves out. */
  public Value apply(Primitive primitive, Object... arguments) {
    Value[] values = Arrays.copyOf(arguments, arguments.length, Value[].class);
    budget.poll();
    return primitive.apply(
        Sharing.settleFor(primitive, Arrays.asList(values), budget), budget, output);
  }
}
