package lkernel.language.substitution;

import java.util.Optional;
import lkernel.core.Calculus;
import lkernel.core.Exp;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.error.Result;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.primitives.Globals;
import lkernel.semantics.Context;
import lkernel.semantics.Effects;
import lkernel.semantics.Ending;
import lkernel.semantics.exercise.Evaluators;
import lkernel.view.Wording;

/** Makes the context of each evaluation, under the settings and the definitions in force. */
public record Contexts(Host host, Calculus calculus, Globals globals) implements Evaluators {
  private static final long WORK_PER_SHOWN_STEP = 12_000;

  public Context with(Budget budget) {
    Settings settings = host.settings();
    Effects effects =
        new Effects(
            host.store(),
            text -> host.console().print(text, settings.limit(Limit.OUTPUT)),
            name -> host.console().warn(Wording.capture(name)));
    return new Context(
        calculus,
        settings.get(Settings.ORDER),
        settings.get(Settings.RENAMING),
        globals,
        budget,
        effects);
  }

  /** The steps limit is for plain runs; what bounds a view is how much is shown. */
  public Context forView() {
    return forView(Limit.NONE);
  }

  public Context forView(long maxCalls) {
    long work = Limit.scaled(host.settings().shownOrStandard(), WORK_PER_SHOWN_STEP);
    return with(host.budget(maxCalls).withWork(work, Limit.SHOWN));
  }

  @Override
  public Context context() {
    return forView();
  }

  @Override
  public long limit() {
    return host.settings().limit(Limit.SHOWN);
  }

  @Override
  public Optional<Value> valueOf(Exp exp, Context context) {
    Result<Value> result =
        host.store()
            .withoutEffect(
                () -> new PlainRun(this).evaluate(exp, () -> context.printingTo(text -> {})));
    Ending ending =
        result instanceof Result.Failed<Value> failed
            ? Ending.of(failed.failure())
            : new Ending.Finished(result.orAbort());
    return ending instanceof Ending.Finished finished
        ? Optional.of(finished.value())
        : Optional.empty();
  }
}
