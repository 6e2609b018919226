package lkernel.magics;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.homework.Question;
import lkernel.homework.diagram.DiagramQuestion;
import lkernel.homework.evaluation.ChainQuestion;
import lkernel.homework.evaluation.DerivationQuestion;
import lkernel.homework.evaluation.TraceQuestion;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.language.marking.Marking;
import lkernel.language.settings.ViewKind;
import lkernel.magics.call.Asked;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;
import lkernel.semantics.smallstep.ReductionGraph;
import lkernel.view.picture.PairsPicture;

/** The magics that show an evaluation, or draw a picture. */
final class ViewMagics {
  private static final List<String> SWITCHES = List.of("on", "off");

  private ViewMagics() {}

  static List<Magic> views() {
    return List.of(
        switchable(ViewKind.TRACE, "Shows the evaluation in the lectures' big-step notation.")
            .asking(asking(ViewKind.TRACE, TraceQuestion::new)),
        switchable(ViewKind.STEP, "Shows the reduction one step a line, with each redex marked.")
            .asking(
                asking(
                    ViewKind.STEP,
                    (exp, subject, host) ->
                        new ChainQuestion(
                            exp,
                            Set.of(Marking.Option.STEPWISE, Marking.Option.ORDERED),
                            subject,
                            host))),
        view(ViewKind.DERIVE, "Shows the derivation of e ⇓ v, with premises over a bar.")
            .asking(asking(ViewKind.DERIVE, DerivationQuestion::ofEvaluation)),
        view(
            ViewKind.COMPARE,
            "Runs the expression in all three orders, and counts the work of each."));
  }

  static List<Magic> pictures() {
    return List.of(
        Magic.of(
                "%diagram [E]",
                "Draws the frames and closures of the evaluation. Alone, it draws the definitions and the frames that they keep alive. %%diagram draws a whole cell.",
                ViewMagics::diagram)
            .alsoForCell()
            .asking(ViewMagics::askDiagram),
        picture(
            ViewKind.GRAPH,
            "Draws every term that any redex leads to, up to "
                + ReductionGraph.MOST_TERMS
                + ", with the applicative and normal paths marked."),
        picture(
            ViewKind.DRAW,
            "Draws the value as boxes and pointers, up to " + PairsPicture.MOST_PAIRS + " pairs."));
  }

  static List<Magic> control() {
    return List.of(
        view(
            ViewKind.CALLS,
            "Shows the tree of calls, each with its arguments and its result. A tail call stands at its caller's depth."),
        view(
            ViewKind.MACHINE,
            "Shows the states of the L7 machine: the expression, its environment and the continuation."));
  }

  private static Magic switchable(ViewKind kind, String help) {
    return Magic.of(
            "%" + kind.label() + " E|on|off",
            help + " on holds for later cells.",
            call -> run(call, kind, SWITCHES))
        .alsoForCell()
        .completing((cell, words) -> cell.namesAnd(words.isEmpty() ? SWITCHES : List.of()));
  }

  private static Magic view(ViewKind kind, String help) {
    return Magic.of("%" + kind.label() + " E", help, call -> run(call, kind, List.of()))
        .alsoForCell();
  }

  private static void run(Invocation call, ViewKind kind, List<String> switches) {
    String position = call.forCell() ? "on" : call.soleWordOf(switches);
    if (position != null) {
      call.change(settings -> settings.with(kind, position.equals("on")));
      return;
    }
    call.cursor().skipSpaces();
    Language language = call.host().languageAt(call.cursor());
    List<Form> forms = call.forms();
    if (forms.stream().noneMatch(form -> form instanceof Form.Evaluate)) {
      throw call.error("{} needs an expression, not a definition.", call.spelling());
    }
    call.cell().in(language, () -> call.cell().run(forms, Set.of(kind)));
  }

  private static void diagram(Invocation call) {
    if (call.forCell()) {
      call.change(settings -> settings.with(ViewKind.DIAGRAM, true));
      return;
    }
    call.cursor().skipSpaces();
    Language language = call.host().languageAt(call.cursor());
    List<Form> forms = call.atEnd() ? List.of() : call.forms();
    call.cell().in(language, () -> call.cell().draw(forms));
  }

  /** Asks for a view of an expression. */
  private interface Asking {
    Question of(Exp exp, String subject, Host host);
  }

  private static Asked.Reader asking(ViewKind kind, Asking asking) {
    return call -> {
      if (call.forCell() || call.soleWordOf(SWITCHES) != null) {
        return null;
      }
      call.host().viewer(kind);
      Exp exp = call.lastExpression();
      return Asked.by(call, subject -> asking.of(exp, subject, call.host()));
    };
  }

  private static Asked askDiagram(Invocation call) {
    List<Form> forms = new ArrayList<>();
    Host host = call.host();
    call.cell()
        .timeline()
        .temporarily(
            () -> {
              while (call.hasForm()) {
                for (Form form : call.formsInTheirLanguage()) {
                  forms.add(form);
                  if (form instanceof Form.Define definition) {
                    host.language().declare(definition, host);
                  }
                }
              }
            });
    String subject = call.arguments();
    return new Asked(
        forms.isEmpty() ? "%diagram" : "%%diagram\n" + subject,
        () -> new DiagramQuestion(forms, subject, host));
  }

  private static Magic picture(ViewKind kind, String help) {
    return Magic.onExpression(
        "%" + kind.label(),
        help,
        (exp, cell) -> cell.run(List.of(new Form.Evaluate(exp)), Set.of(kind)));
  }
}
