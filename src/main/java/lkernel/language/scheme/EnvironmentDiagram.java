package lkernel.language.scheme;

import java.util.Set;
import java.util.function.Supplier;
import lkernel.core.budget.Limit;
import lkernel.core.program.Form;
import lkernel.language.Diagram;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.language.substitution.Chain;
import lkernel.language.substitution.Contexts;
import lkernel.semantics.Ending;
import lkernel.semantics.environment.EnvHistory;
import lkernel.semantics.environment.EnvRecorder;
import lkernel.syntax.Printer;
import lkernel.view.Show;
import lkernel.view.environment.DiagramView;
import lkernel.view.markup.View;

/** Runs forms in the environment model, for one diagram of them all. */
final class EnvironmentDiagram implements Diagram {
  private final Chain chain;
  private final Supplier<Contexts> contexts;
  private final Host host;
  private final Printer printer;
  private final Settings settings;
  private final Show show;
  private final EnvRecorder recorder;
  private boolean stopped;
  private boolean skipped;

  EnvironmentDiagram(Chain chain, Supplier<Contexts> contexts, Host host, Show show) {
    this.show = show;
    this.chain = chain;
    this.contexts = contexts;
    this.host = host;
    this.printer = host.printer();
    this.settings = host.settings();
    this.recorder =
        new EnvRecorder(
            contexts.get().forView(), settings.limit(Limit.SHOWN), Set.copyOf(show.over()));
  }

  @Override
  public boolean run(Form form) {
    if (stopped) {
      if (!skipped) {
        host.console()
            .warn("The diagram stopped at a limit, so the forms after that have not run.");
      }
      skipped = true;
      return true;
    }
    Ending ending =
        recorder.evaluate(
            form instanceof Form.Define definition
                ? definition.exp()
                : ((Form.Evaluate) form).exp(),
            contexts.get().forView());
    if (ending instanceof Ending.Failed failed) {
      throw failed.failure();
    }
    stopped = !(ending instanceof Ending.Finished);
    if (form instanceof Form.Define definition && ending instanceof Ending.Finished finished) {
      chain.extend(definition, finished.value(), host);
      recorder.defined(definition.name(), contexts.get().forView());
    }
    return stopped;
  }

  @Override
  public void showDefinitions() {
    chain.globals(host).names().forEach(recorder::touch);
  }

  @Override
  public String text(boolean sicp) {
    return view(sicp).text();
  }

  @Override
  public View finish() {
    contexts.get().warnOfUnknown(show);
    return view(show.sicp()).picture(show.stepwise());
  }

  private DiagramView view(boolean sicp) {
    EnvHistory history = recorder.finish(host.budget());
    return new DiagramView(
        sicp ? history.merging() : history, settings.limit(Limit.SHOWN), printer, host.budget());
  }
}
