package lkernel.repl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import lkernel.core.Exp;
import lkernel.core.Form;
import lkernel.core.budget.Limit;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.bigstep.Derivation;
import lkernel.semantics.smallstep.Reduction;
import lkernel.syntax.Printer;
import lkernel.view.CompareView;
import lkernel.view.DeriveView;
import lkernel.view.StepView;
import lkernel.view.TraceView;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/** The views of an evaluation, and the magic for each. */
enum ViewKind {
  TRACE(true, "Shows the evaluation in the lectures' big-step notation.") {
    @Override
    Ending show(Exp exp, Cell cell) {
      return showDerivation(exp, cell, TraceView::of);
    }
  },
  STEP(true, "Shows the reduction one step a line, with each redex marked.") {
    @Override
    Ending show(Exp exp, Cell cell) {
      Reduction reduction = Reduction.of(exp, contextFor(cell), cell.settings().limit(Limit.SHOWN));
      cell.output().display(StepView.of(reduction, cell.printer().hiding(cell.scope().defined())));
      return reduction.ending();
    }
  },
  DERIVE(false, "Shows the derivation of e ⇓ v, with premises over a bar.") {
    @Override
    Ending show(Exp exp, Cell cell) {
      return showDerivation(exp, cell, DeriveView::of);
    }
  },
  COMPARE(false, "Runs the expression in all three orders, and counts the work of each.") {
    @Override
    @Nullable Ending show(Exp exp, Cell cell) {
      cell.output().display(CompareView.of(Comparison.of(exp, cell), cell.printer()));
      return null;
    }
  };

  private static final List<String> SWITCHES = List.of("on", "off");
  private static final long WORK_PER_STEP = 12_000;

  private final boolean switchable;
  private final String help;

  ViewKind(boolean switchable, String help) {
    this.switchable = switchable;
    this.help = help;
  }

  /** Displays the view, even if the evaluation fails, and tells how that ended if it is one. */
  abstract @Nullable Ending show(Exp exp, Cell cell);

  private static Ending showDerivation(
      Exp exp, Cell cell, BiFunction<Derivation, Printer, View> draw) {
    Derivation derivation =
        Derivation.of(exp, contextFor(cell), cell.settings().limit(Limit.SHOWN));
    cell.output().display(draw.apply(derivation, cell.printer()));
    return derivation.ending();
  }

  /** The steps limit is for plain runs; what bounds a view is how much is shown. */
  static Context contextFor(Cell cell) {
    return contextFor(cell, Limit.NONE);
  }

  static Context contextFor(Cell cell, long maxCalls) {
    long shown = cell.settings().shownOrStandard();
    return cell.context(
        cell.budget(maxCalls).withWork(Limit.scaled(shown, WORK_PER_STEP), Limit.SHOWN));
  }

  static List<Magic> magics() {
    List<Magic> magics = new ArrayList<>();
    for (ViewKind kind : values()) {
      String help = kind.help + (kind.switchable ? " on holds for later cells." : "");
      magics.add(
          new Magic(
                  kind.name().toLowerCase(Locale.ROOT),
                  Magic.Group.VIEWS,
                  kind.switchable ? "E|on|off" : "E",
                  help,
                  kind::run)
              .with(Magic.Forms.BOTH)
              .completing(kind::completions));
    }
    return magics;
  }

  private Collection<String> completions(Cell cell, List<String> words) {
    List<String> names = new ArrayList<>(Assistant.namesInScope(cell));
    names.addAll(switchable && words.isEmpty() ? SWITCHES : List.of());
    return names;
  }

  private void run(Invocation call) {
    if (call.forCell()) {
      call.cell().changeHere(settings -> settings.with(this, true));
      return;
    }
    String position = switchable ? call.soleWordOf(SWITCHES) : null;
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
