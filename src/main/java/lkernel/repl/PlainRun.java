package lkernel.repl;

import java.util.function.Consumer;
import java.util.function.Supplier;
import lkernel.core.Budget;
import lkernel.core.Env;
import lkernel.core.Exp;
import lkernel.core.Limit;
import lkernel.core.Order;
import lkernel.core.Result;
import lkernel.core.Value;
import lkernel.semantics.BigStep;
import lkernel.semantics.Calculus;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.Outcome;
import lkernel.semantics.Reduction;
import lkernel.syntax.Printer;
import lkernel.terms.Sharing;
import lkernel.view.Captions;
import org.jspecify.annotations.Nullable;

/** Evaluation with nothing shown but how it ends. */
final class PlainRun {
  private static final long COMPARE_STEPS = 1_000_000;
  private static final long WORK_PER_COMPARED_CALL = 16;
  private static final long MOST_STEPS_PROBED = 100_000;

  private final Cell cell;

  PlainRun(Cell cell) {
    this.cell = cell;
  }

  Value value(Exp exp) {
    return evaluate(exp, cell.context(cell.budget())).orAbort();
  }

  private static Result<Value> evaluate(Exp exp, Context context) {
    return BigStep.evaluate(exp, context);
  }

  /** What to show as the result, when it is asked for: null for void. */
  Supplier<@Nullable String> result(Exp exp) {
    Printer printer = cell.printer();
    Calculus calculus = cell.settings().calculus();
    Ending ending = calculus == Calculus.SCHEME ? new Ending.Finished(value(exp)) : reduce(exp);
    if (ending instanceof Ending.Diverges repeat) {
      return () -> "diverges: " + printer.text(repeat.term());
    }
    Value value = ((Ending.Finished) ending).value();
    Env definitions = cell.workspace().chain(cell.settings().language());
    return () -> {
      Value settled = Sharing.settle(value, cell.budget());
      String comment =
          calculus == Calculus.FULL
              ? NormalForms.comment(Exp.of(settled), definitions, cell.budget())
              : "";
      return value == Value.Constant.VOID
          ? null
          : Captions.stuck(settled, calculus) + printer.text(settled) + comment;
    };
  }

  /**
   * A term of the lambda calculus is first stepped as far as %step would take it. That finds the
   * same repeats, and gives a short reduction the very names that %step shows.
   */
  private Ending reduce(Exp term) {
    Context context = cell.context(cell.budget());
    Reduction probe = probe(term, context.order(), cell.settings().limit(Limit.STEPS));
    if (probe.ending() instanceof Ending.Finished || probe.ending() instanceof Ending.Diverges) {
      context.effects().print(probe.output());
      return probe.ending();
    }
    return new Ending.Finished(evaluate(term, context).orAbort());
  }

  private Reduction probe(Exp exp, Order order, long maxCalls) {
    long steps =
        Math.min(
            MOST_STEPS_PROBED,
            Math.max(Limit.SHOWN.standard(), cell.settings().limit(Limit.SHOWN)));
    return Reduction.of(exp, ViewKind.contextFor(cell, maxCalls).in(order), steps);
  }

  /** A row of %compare. */
  Outcome outcome(Exp exp, Order order) {
    long steps = cell.settings().limits().getOrDefault(Limit.STEPS, COMPARE_STEPS);
    Budget budget =
        cell.budget(steps)
            .withWork(
                Limit.scaled(Math.max(steps, COMPARE_STEPS), WORK_PER_COMPARED_CALL), Limit.STEPS);
    StringBuilder printed = new StringBuilder();
    Consumer<String> keepStart =
        text ->
            printed.append(
                text, 0, Math.min(text.length(), Captions.LONGEST_OUTPUT + 1 - printed.length()));
    Context context = cell.context(budget).in(order).printingTo(keepStart);
    Result<Value> result = evaluate(exp, context);
    Ending ending =
        result instanceof Result.Failed<Value> failed
            ? Ending.of(failed.failure())
            : new Ending.Finished(Sharing.settle(result.orAbort(), cell.budget()));
    if (ending instanceof Ending.Exceeded) {
      Reduction probe = probe(exp, order, Limit.NONE);
      if (probe.ending() instanceof Ending.Diverges) {
        return new Outcome(order, context.calculus(), probe.ending(), 0, 0, probe.output());
      }
    }
    return new Outcome(
        order, context.calculus(), ending, budget.calls(), budget.primitives(), printed.toString());
  }
}
