package lkernel.language.substitution;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Calculus;
import lkernel.core.value.Value;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.primitives.Globals;
import lkernel.semantics.Context;
import lkernel.semantics.Effects;
import lkernel.semantics.Ending;
import lkernel.semantics.Model;
import lkernel.semantics.Shortcuts;
import lkernel.semantics.StoreLog;
import lkernel.semantics.exercise.Evaluators;
import lkernel.view.Show;
import lkernel.view.Wording;
import lkernel.view.markup.Caption;

/** Makes the context of each evaluation, under the settings and the definitions in force. */
public record Contexts(Host host, Calculus calculus, Globals globals, Model model) {
  public Contexts(Host host, Calculus calculus, Globals globals) {
    this(host, calculus, globals, Model.SUBSTITUTION);
  }

  private static final long CALLS_PASSED_OVER = 10_000_000;
  private static final long WORK_PER_SHOWN_STEP = 12_000;

  public Context with(Budget budget) {
    Settings settings = host.settings();
    Effects effects =
        new Effects(
            host.store(),
            text -> host.console().print(text, settings.limit(Limit.OUTPUT)),
            name -> host.console().warn(Wording.capture(name)),
            StoreLog.NONE,
            this::defers);
    return new Context(
            calculus,
            settings.get(Settings.ORDER),
            settings.get(Settings.RENAMING),
            globals,
            budget,
            effects)
        .in(model);
  }

  private boolean defers(Failure check) {
    boolean defers = host.settings().values().get(Settings.IN_A_FILE);
    if (defers) {
      host.console().failLater(check);
    }
    return defers;
  }

  /** The steps limit is for plain runs; what bounds a view is how much is shown. */
  public Context forView() {
    return forView(Limit.NONE);
  }

  /** For a view that heeds {@code %show}, and first takes so many steps unseen. */
  public Context forShowing(long unseenSteps) {
    Show show = host.settings().show();
    warnOfUnknown(show);
    Shortcuts shortcuts = new Shortcuts(show.brief(), Set.copyOf(show.over()), this::wholeCall);
    long steps = host.settings().shownOrStandard();
    return with(host.budget(Limit.NONE)
            .withWork(
                Limit.scaled(Math.max(steps, steps + unseenSteps), WORK_PER_SHOWN_STEP),
                Limit.SHOWN))
        .with(shortcuts)
        .keepingLog();
  }

  public void warnOfUnknown(Show show) {
    show.over().stream()
        .filter(name -> !globals.knows(name))
        .forEach(
            name -> host.console().warn("%show over names " + name + ", which is not defined."));
  }

  /** A call that is passed over is a plain run, but one that must end, as its view must. */
  private Value wholeCall(Exp call, Context context) {
    long calls = host.settings().limitOr(Limit.STEPS, CALLS_PASSED_OVER);
    StringBuilder printed = new StringBuilder();
    long work = Limit.scaled(calls, PlainRun.WORK_PER_CALL);
    Consumer<String> keepStart =
        text -> printed.append(printed.length() > Caption.LONGEST_OUTPUT ? "" : text);
    Supplier<Context> fresh =
        () -> with(host.budget(calls).withWork(work, Limit.STEPS)).printingTo(keepStart);
    Value value = new PlainRun(this).evaluate(call, fresh).orThrow();
    context.effects().print(printed.toString());
    return value;
  }

  public Context forView(long maxCalls) {
    long work = Limit.scaled(host.settings().shownOrStandard(), WORK_PER_SHOWN_STEP);
    return with(host.budget(maxCalls).withWork(work, Limit.SHOWN));
  }

  public Evaluators evaluators() {
    return new Evaluators(this::forView, host.settings().limit(Limit.SHOWN), this::valueOf);
  }

  private Optional<Value> valueOf(Exp exp, Context context) {
    Result<Value> result =
        host.store()
            .withoutEffect(
                () -> new PlainRun(this).evaluate(exp, () -> context.printingTo(text -> {})));
    Ending ending = Ending.of(result);
    return ending instanceof Ending.Finished finished
        ? Optional.of(finished.value())
        : Optional.empty();
  }

  public void refuseDynamicScope(String magic) {
    if (model.dynamic()) {
      throw Failure.magic("{} works by substitution, which cannot show dynamic scope.", magic)
          .hint(
              "Substitution settles what a variable means before any call is made. Use %trace or %diagram, or %scope lexical.");
    }
  }
}
