package lkernel.language.substitution;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.store.Snapshot;
import lkernel.core.value.Value;
import lkernel.engine.Engine;
import lkernel.engine.code.Setup;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.language.settings.Key;
import lkernel.semantics.Context;
import lkernel.semantics.Effects;
import lkernel.semantics.bigstep.BigStep;
import lkernel.semantics.environment.EnvironmentModel;
import lkernel.semantics.smallstep.Reduction;
import lkernel.terms.Renaming;
import org.jspecify.annotations.Nullable;

/** Evaluation with nothing shown but how it ends. */
public final class PlainRun {
  /** Where a run's work is bounded, it may do this much for each call that it may make. */
  public static final long WORK_PER_CALL = 8;

  private static final long WORK_PER_TESTED_CALL = 16;
  private static final long FEWEST_CALLS_FOR_WORK = 1_000_000;
  private static final long MOST_STEPS_PROBED = 100_000;
  private static final Key<Engine> ENGINE = new Key<>(Engine::new);

  private final Contexts contexts;
  private final Host host;
  private Budget spent;

  public PlainRun(Contexts contexts) {
    this.contexts = contexts;
    this.host = contexts.host();
    this.spent = host.budget();
  }

  /** The budget of the run that gave the answer, which has its counts. */
  public Budget spent() {
    return spent;
  }

  public Value value(Exp exp) {
    return evaluate(exp, () -> contexts.with(host.budget())).orThrow();
  }

  /**
   * For a test case, whose work is bounded too: in normal order, each call of a loop can cost more
   * than the last.
   */
  public Value boundedValue(Exp exp) {
    return host.printable(bounded(exp));
  }

  Value bounded(Exp exp) {
    long work =
        Limit.scaled(
            Math.max(host.settings().limit(Limit.STEPS), FEWEST_CALLS_FOR_WORK),
            WORK_PER_TESTED_CALL);
    return evaluate(exp, () -> contexts.with(host.budget().withWork(work, Limit.STEPS))).orThrow();
  }

  /**
   * Runs the expression on the engine. Where the engine has no answer, as for a term that gets
   * stuck, substitution runs it again from the start, without printing anything twice.
   */
  Result<Value> evaluate(Exp exp, Supplier<Context> fresh) {
    Context context = watched(fresh.get());
    if (context.model().dynamic()) {
      return EnvironmentModel.evaluate(exp, context);
    }
    Replay replay = new Replay(context.effects());
    Snapshot start = host.store().mark();
    Optional<Result<Value>> result = onEngine(exp, context.printingTo(replay::print));
    if (result.isPresent()) {
      return result.get();
    }
    host.store().restore(start);
    return BigStep.evaluate(exp, watched(fresh.get()).printingTo(replay::printAgain));
  }

  private Context watched(Context context) {
    spent = context.budget();
    host.watch(spent);
    return context;
  }

  /** Empty under the renaming policies whose effect on the terms is the very thing to be seen. */
  public Optional<Result<Value>> onEngine(Exp exp, Context context) {
    if (context.renaming() != Renaming.NEEDED) {
      return Optional.empty();
    }
    return host.cache(ENGINE).evaluate(exp, setupFor(context));
  }

  /** The context as the engine takes it. */
  public static Setup setupFor(Context context) {
    return Engine.setup(
        context.calculus(),
        context.order(),
        context.globals(),
        context.budget(),
        context.world(context.effects()::print),
        context.model().keepsFrames());
  }

  /** Steps the term as far as %step would, to see whether it repeats. It leaves no effect. */
  public Reduction probe(Exp exp, Context context) {
    return host.store().withoutEffect(() -> Reduction.of(exp, context, stepsProbed()));
  }

  public long stepsProbed() {
    return Math.min(MOST_STEPS_PROBED, host.settings().shownOrStandard());
  }

  /** The value as a result shows it, when that is asked for: null for void. */
  public static Supplier<@Nullable String> printed(
      Value value, Host host, Function<Value, String> print) {
    Language language = host.language();
    Settings settings = host.settings();
    return () ->
        value == Value.Constant.VOID
            ? null
            : print.apply(language.printable(value, settings, host.budget()));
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
}
