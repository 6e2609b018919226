package lkernel.language.substitution;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lkernel.core.budget.Limit;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.core.store.Snapshot;
import lkernel.core.value.Value;
import lkernel.language.Host;
import lkernel.semantics.Ending;
import lkernel.semantics.Outcome;
import lkernel.semantics.smallstep.Reduction;
import lkernel.view.markup.Caption;

/** {@code %compare}: a plain run in each order, under limits of its own. */
final class Comparison {
  private static final long STEPS = 1_000_000;
  private static final long DEPTH = 250_000;

  /** A term that repeats stays small, so its steps take little work. */
  private static final long WORK_PER_PROBED_STEP = 1_000;

  private Comparison() {}

  static List<Outcome> of(Exp exp, Contexts contexts) {
    return Stream.of(Order.values())
        .map(order -> contexts.host().store().withoutEffect(() -> outcome(exp, order, contexts)))
        .toList();
  }

  private static Outcome outcome(Exp exp, Order order, Contexts contexts) {
    Host host = contexts.host();
    long steps = host.settings().limitOr(Limit.STEPS, STEPS);
    long depth = host.settings().limitOr(Limit.DEPTH, DEPTH);
    long work = Limit.scaled(Math.max(steps, STEPS), PlainRun.WORK_PER_CALL);
    Calculus calculus = contexts.calculus();
    StringBuilder printed = new StringBuilder();
    Consumer<String> keepStart =
        text ->
            printed.append(
                text, 0, Math.min(text.length(), Caption.LONGEST_OUTPUT + 1 - printed.length()));
    PlainRun run = new PlainRun(contexts);
    Snapshot start = host.store().mark();
    Result<Value> result =
        run.evaluate(
            exp,
            () ->
                contexts
                    .with(host.budget(steps, depth).withWork(work, Limit.STEPS))
                    .in(order)
                    .printingTo(keepStart));
    Ending ending = Ending.of(result.map(host::printable));
    // A run that met a limit may be of a term that repeats. At the depth limit, it has grown.

    if (ending instanceof Ending.Exceeded exceeded
        && !Limit.DEPTH.caused(exceeded.failure())
        && !contexts.model().dynamic()) {
      host.store().restore(start);
      Reduction probe =
          run.probe(
              exp,
              contexts
                  .with(
                      host.budget(Limit.NONE)
                          .withWork(run.stepsProbed() * WORK_PER_PROBED_STEP, Limit.SHOWN))
                  .in(order));
      if (probe.ending() instanceof Ending.Diverges) {
        return new Outcome(order, calculus, probe.ending(), 0, 0, probe.output());
      }
    }
    return new Outcome(
        order, calculus, ending, run.spent().calls(), run.spent().primitives(), printed.toString());
  }
}
