package lkernel.language.lambda;

import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.core.value.Value;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.language.substitution.Contexts;
import lkernel.language.substitution.PlainRun;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.bigstep.BigStep;
import lkernel.semantics.machine.BigStepRun;
import lkernel.semantics.smallstep.Reduction;
import lkernel.syntax.Printer;
import lkernel.view.Wording;

/**
 * A plain run of a term. A short reduction is taken step by step, so that it ends in the very names
 * that %step shows, and so that a term that repeats is noticed. A long one is left to the engine.
 * Abbreviations hold no locations, so trying a term twice is safe.
 */
final class LambdaRun {
  /** The engine first tries this many calls, to tell a long reduction from a short one. */
  private static final long QUICK_CALLS = 50_000;

  private static final String NO_NORMAL_FORM =
      "A recursive function that has no argument yet grows for ever. %reduce weak stops at its λ.";

  /**
   * If a part comes back after so many evaluations, a term that repeats as a whole does within this
   * many times as many steps.
   */
  private static final int STEPS_PER_EVALUATION = 4;

  private final Contexts contexts;
  private final Host host;
  private final LambdaCalculus language;
  private final PlainRun run;

  LambdaRun(Contexts contexts, LambdaCalculus language) {
    this.contexts = contexts;
    this.host = contexts.host();
    this.language = language;
    this.run = new PlainRun(contexts);
  }

  Language.Answer answer(Exp term) {
    long steps = host.settings().limit(Limit.STEPS);
    StringBuilder printed = new StringBuilder();
    Context quick =
        contexts.with(
            host.budget(Math.min(QUICK_CALLS, steps))
                .withWork(QUICK_CALLS * PlainRun.WORK_PER_CALL, Limit.STEPS));
    Result<Value> tried = run.onEngine(term, quick.printingTo(printed::append)).orElse(null);
    if (tried instanceof Result.Ok<Value> ok && quick.budget().calls() > run.stepsProbed()) {
      quick.effects().print(printed.toString());
      return finished(ok.value(), quick.budget());
    }
    // A term such as Y never repeats as a whole, but reducing one of its parts leads to that part.

    BigStepRun derivation =
        contexts.calculus().normalises() && !(tried instanceof Result.Ok)
            ? BigStepRun.of(term, BigStep::rules, contexts.forView(), run.stepsProbed())
            : null;
    Exp endless =
        derivation != null && derivation.ending() instanceof Ending.Diverges part
            ? part.term()
            : null;
    Context context = contexts.forView(steps);
    Reduction probe =
        derivation != null && endless != null
            ? Reduction.of(term, context, STEPS_PER_EVALUATION * derivation.size())
            : run.probe(term, context);
    if (probe.ending() instanceof Ending.Finished end) {
      context.effects().print(probe.output());
      return finished(end.value(), context.budget());
    }
    if (probe.ending() instanceof Ending.Diverges repeat) {
      context.effects().print(probe.output());
      Printer printer = host.printer();
      return new Language.Answer(
          () -> "diverges: " + printer.text(repeat.term()), context.budget());
    }
    if (endless != null) {
      throw endlessGrowth(endless, context.order());
    }
    try {
      return finished(run.value(term), run.spent());
    } catch (Failure failure) {
      throw (failure.kind() == ErrorKind.LIMIT && contexts.calculus().normalises()
          ? failure.hint(NO_NORMAL_FORM)
          : failure);
    }
  }

  private static Failure endlessGrowth(Exp part, Order order) {
    return Failure.limit(
            "The term grows without end in {} order: reducing {} leads to another copy of it.",
            order.label(),
            part)
        .hint(NO_NORMAL_FORM)
        .hint(
            order == Order.APPLICATIVE
                ? "%order normal finds a normal form whenever there is one."
                : "%step shows how it grows.");
  }

  private Language.Answer finished(Value value, Budget spent) {
    language.warnOfResult(value, host);
    Printer printer = host.printer();
    Calculus calculus = contexts.calculus();
    return new Language.Answer(
        PlainRun.printed(
            value,
            host,
            settled -> {
              String names = language.knownAs(settled, host);
              return Wording.stuck(settled, calculus)
                  + printer.text(settled)
                  + (names.isEmpty() ? "" : "  ; " + names);
            }),
        spent);
  }
}
