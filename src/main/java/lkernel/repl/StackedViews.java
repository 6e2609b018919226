package lkernel.repl;

import java.util.Set;
import java.util.function.Consumer;
import lkernel.core.exp.Exp;
import lkernel.core.store.Snapshot;
import lkernel.language.Host;
import lkernel.language.Viewer;
import lkernel.language.settings.ViewKind;
import lkernel.semantics.Ending;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/**
 * Shows one expression in each of the views that are in force. Each starts from the same state, and
 * the evaluation has its effects once.
 */
final class StackedViews {
  private StackedViews() {}

  /** Tells whether a limit cut the evaluation short. If it fails, every view is displayed first. */
  static boolean show(Exp exp, Set<ViewKind> views, Host host, Consumer<View> display) {
    Snapshot before = host.store().mark();
    Snapshot after = before;
    Ending kept = null;
    for (Viewer viewer : views.stream().map(host::viewer).toList()) {
      host.store().restore(before);
      Viewer.Viewed viewed = viewer.view(exp, host);
      display.accept(viewed.view());
      // A view that a limit cut short has had only some of the effects.
      if (viewed.ending() != null && (ranToTheEnd(viewed.ending()) || !ranToTheEnd(kept))) {
        kept = viewed.ending();
        after = host.store().mark();
      }
    }
    host.store().restore(after);
    if (kept instanceof Ending.Failed failed) {
      throw failed.failure();
    }
    return kept != null && !ranToTheEnd(kept);
  }

  private static boolean ranToTheEnd(@Nullable Ending ending) {
    return ending instanceof Ending.Finished || ending instanceof Ending.Failed;
  }
}
