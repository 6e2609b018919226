package lkernel.repl;

import lkernel.core.program.Form;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.language.TypeChecks;
import lkernel.repl.output.CellOutput;

/**
 * Keeps the promise of {@code %type on} in a cell whose first check was not final. Each form is
 * checked again before it runs. Until the last has passed, the output is held, so that a refused
 * cell leaves no trace.
 */
final class LateChecks {
  private final Workspace workspace;
  private final CellOutput output;
  private boolean needed;
  private int left;
  private boolean refused;

  LateChecks(Workspace workspace, CellOutput output) {
    this.workspace = workspace;
    this.output = output;
  }

  /** A procedure is checked where it is used. */
  static boolean appliesTo(Form form, Host host) {
    return TypeChecks.inForce(host) == TypeChecks.ALL
        && !(form instanceof Form.Define && form.exp().asValue() != null);
  }

  /** Makes the first checks, and then does the cell's work. */
  void run(PendingChecks first, Runnable work) {
    Settings settings = workspace.settings();
    Runnable rollBack = () -> {};
    output.hold();
    try {
      left = first.check(output);
      needed = left > 0;
      workspace.startCell();
      if (needed) {
        rollBack = workspace.savepoint();
      } else {
        output.release();
      }
      work.run();
    } finally {
      if (refused && left > 0) {
        output.discard();
        rollBack.run();
        workspace.change(changed -> settings);
      }
      output.release();
    }
  }

  void before(Form form, Host host) {
    if (needed && appliesTo(form, host)) {
      refused = true;
      TypeChecks.recheck(form, host);
      refused = false;
      if (--left == 0) {
        output.release();
      }
    }
  }
}
