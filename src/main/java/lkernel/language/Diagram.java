package lkernel.language;

import lkernel.core.program.Form;
import lkernel.view.markup.View;

/** One picture of several forms, which it runs as they come. */
public interface Diagram {
  /**
   * Runs a form, and tells whether a limit cut it short. If it fails, the picture goes up to the
   * failure.
   */
  boolean run(Form form);

  /** Puts all the definitions in the picture, used or not. */
  void showDefinitions();

  /** Its plain text alone. {@code sicp} is as in {@link Show}. */
  String text(boolean sicp);

  View finish();
}
