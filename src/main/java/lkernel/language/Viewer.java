package lkernel.language;

import lkernel.core.exp.Exp;
import lkernel.semantics.Ending;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/** Makes one view of an expression, even if its evaluation fails. */
public interface Viewer {
  /** A view, and how the evaluation ended if the view stands for one. */
  record Viewed(View view, @Nullable Ending ending) {}

  Viewed view(Exp exp, Host host);
}
