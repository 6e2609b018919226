package lkernel.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.Exp;
import lkernel.core.Form;
import lkernel.core.Limit;
import lkernel.semantics.Derivation;
import lkernel.semantics.Ending;
import lkernel.view.TraceView;

/** The views of an evaluation, and the magic for each. */
enum ViewKind {
  TRACE("Shows the evaluation in the lectures' big-step notation. on holds for later cells.") {
    @Override
    Ending show(Exp exp, Cell cell) {
      Derivation derivation =
          Derivation.of(exp, cell.context(), cell.settings().limit(Limit.SHOWN));
      cell.output().display(TraceView.of(derivation, cell.printer()));
      return derivation.ending();
    }
  };

  private static final List<String> SWITCHES = List.of("on", "off");

  private final String help;

  ViewKind(String help) {
    this.help = help;
  }

  /** Evaluates the expression and displays the view, even if the evaluation fails. */
  abstract Ending show(Exp exp, Cell cell);

  static List<Magic> magics() {
    List<Magic> magics = new ArrayList<>();
    for (ViewKind kind : values()) {
      magics.add(
          new Magic(
                  kind.name().toLowerCase(Locale.ROOT),
                  Magic.Group.VIEWS,
                  "E|on|off",
                  kind.help,
                  kind::run)
              .with(Magic.Forms.BOTH)
              .completing(
                  (cell, words) ->
                      Stream.concat(
                              words.isEmpty() ? SWITCHES.stream() : Stream.empty(),
                              Assistant.namesInScope(cell).stream())
                          .toList()));
    }
    return magics;
  }

  private void run(Invocation call) {
    if (call.forCell()) {
      call.cell().changeHere(settings -> settings.with(this, true));
      return;
    }
    String position = call.soleWordOf(SWITCHES);
    if (position != null) {
      call.cell().change(settings -> settings.with(this, position.equals("on")));
      return;
    }
    List<Form> forms = call.forms();
    if (forms.stream().noneMatch(form -> form instanceof Form.Evaluate)) {
      throw call.error("{} needs an expression, not a definition.", call.spelling()).abort();
    }
    call.cell().run(forms, Set.of(this));
  }
}
