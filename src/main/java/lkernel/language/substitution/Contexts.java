package lkernel.language.substitution;

import lkernel.core.Calculus;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.primitives.Globals;
import lkernel.semantics.Context;
import lkernel.semantics.Effects;
import lkernel.view.Wording;

/** Makes the context of each evaluation, under the settings and the definitions in force. */
public record Contexts(Host host, Calculus calculus, Globals globals) {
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
}
