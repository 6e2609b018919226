package lkernel.repl;

import java.util.Optional;
import java.util.function.Supplier;
import lkernel.core.Calculus;
import lkernel.core.Exp;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.chain.Env;
import lkernel.core.error.Result;
import lkernel.engine.code.Setup;
import lkernel.semantics.Context;
import lkernel.semantics.Effects;
import lkernel.semantics.Ending;
import lkernel.semantics.bigstep.BigStep;
import lkernel.semantics.smallstep.Reduction;
import lkernel.syntax.Printer;
import lkernel.terms.Renaming;
import lkernel.terms.Sharing;
import lkernel.view.Wording;
import org.jspecify.annotations.Nullable;

/** Evaluation with nothing shown but how it ends. */
final class PlainRun {
  /** Where a run's work is bounded, it may do this much for each call that it may make. */
  static final long WORK_PER_CALL = 8;

  private static final long QUICK_CALLS = 50_000;
  private static final long MOST_STEPS_PROBED = 100_000;

  private final Cell cell;

  /** The budget of the run that gave the answer, which has its counts. */
  private Budget spent;

  PlainRun(Cell cell) {
    this.cell = cell;
    this.spent = cell.budget();
  }

  Budget spent() {
    return spent;
  }

  Value value(Exp exp) {
    return evaluate(exp, () -> cell.context(cell.budget())).orAbort();
  }

  /**
   * The engine runs it unless the terms themselves are wanted: to show what a renaming policy does
   * to them, or because one is stuck. Then substitution does, and skips what has been printed.
   */
  Result<Value> evaluate(Exp exp, Supplier<Context> contexts) {
    Context context = contexts.get();
    spent = cell.running(context.budget());
    Replay replay = new Replay(context.effects());
    Optional<Result<Value>> result = onEngine(exp, context.printingTo(replay::print));
    if (result.isPresent()) {
      return result.get();
    }
    Context again = contexts.get();
    spent = cell.running(again.budget());
    return BigStep.evaluate(exp, again.printingTo(replay::printAgain));
  }

  private Optional<Result<Value>> onEngine(Exp exp, Context context) {
    if (context.renaming() != Renaming.NEEDED) {
      return Optional.empty();
    }
    return cell.workspace()
        .engine()
        .evaluate(
            exp,
            new Setup(
                context.calculus(),
                context.order(),
                context.globals(),
                context.budget(),
                context.effects()::print));
  }

  /** Lets a second run print only what the first had not got to. */
  private static final class Replay {
    private final Effects effects;
    private long printed;

    Replay(Effects effects) {
      this.effects = effects;
    }

    void print(String text) {
      printed++;
      effects.print(text);
    }

    void printAgain(String text) {
      if (printed-- <= 0) {
        effects.print(text);
      }
    }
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
          : Wording.stuck(settled, calculus) + printer.text(settled) + comment;
    };
  }

  /**
   * A term of the lambda calculus is stepped as far as %step would take it, unless a quick try
   * shows that it ends further on. That finds the same repeats, and gives a short reduction the
   * very names that %step shows.
   */
  private Ending reduce(Exp term) {
    StringBuilder printed = new StringBuilder();
    Context quick =
        cell.context(
            cell.budget(Math.min(QUICK_CALLS, cell.settings().limit(Limit.STEPS)))
                .withWork(QUICK_CALLS * WORK_PER_CALL, Limit.STEPS));
    Result<Value> tried = onEngine(term, quick.printingTo(printed::append)).orElse(null);
    if (tried instanceof Result.Ok<Value> ok && quick.budget().calls() > stepsProbed()) {
      spent = quick.budget();
      quick.effects().print(printed.toString());
      return new Ending.Finished(ok.value());
    }
    Context context = ViewKind.contextFor(cell, cell.settings().limit(Limit.STEPS));
    Reduction probe = probe(term, context);
    if (probe.ending() instanceof Ending.Finished || probe.ending() instanceof Ending.Diverges) {
      spent = context.budget();
      context.effects().print(probe.output());
      return probe.ending();
    }
    return new Ending.Finished(value(term));
  }

  /** Steps the term as far as %step would, to see whether it repeats. */
  Reduction probe(Exp exp, Context context) {
    return Reduction.of(exp, context, stepsProbed());
  }

  private long stepsProbed() {
    return Math.min(MOST_STEPS_PROBED, cell.settings().shownOrStandard());
  }
}
