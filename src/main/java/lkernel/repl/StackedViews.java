package lkernel.repl;

import java.util.Set;
import java.util.function.Consumer;
import lkernel.core.Exp;
import lkernel.core.error.Failure;
import lkernel.language.Host;
import lkernel.language.ViewKind;
import lkernel.language.Viewer;
import lkernel.semantics.Ending;
import lkernel.view.markup.View;

/** Shows one expression in each of the views that are in force. */
final class StackedViews {
  private StackedViews() {}

  /** If the evaluation fails, every view is displayed before the cell does. */
  static void show(Exp exp, Set<ViewKind> views, Host host, Consumer<View> display) {
    Failure failure = null;
    for (Viewer viewer : views.stream().map(host.language()::viewer).toList()) {
      Viewer.Viewed viewed = viewer.view(exp, host);
      display.accept(viewed.view());
      if (viewed.ending() instanceof Ending.Failed failed) {
        failure = failed.failure();
      }
    }
    if (failure != null) {
      throw failure.abort();
    }
  }
}
