package lkernel.magics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lkernel.core.error.Failure;
import lkernel.core.program.Form;
import lkernel.core.program.Order;
import lkernel.homework.terms.TailQuestion;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.magics.call.Asked;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;
import lkernel.magics.exercises.CodeReader;
import lkernel.syntax.Cursor;
import lkernel.terms.analysis.Program;
import lkernel.terms.control.Subexpression;
import lkernel.view.TailView;

/** {@code %tail} and {@code %cps}. */
final class ControlMagics {
  private ControlMagics() {}

  static List<Magic> all() {
    return List.of(
        Magic.of(
                "%tail E",
                "Marks each subexpression as in head or tail position, and tells whether the term is in tail form.",
                ControlMagics::tail)
            .asking(ControlMagics::askTail),
        Magic.of(
                "%cps E",
                "Converts to continuation-passing style. %%cps converts a whole cell, and runs it.",
                ControlMagics::cps)
            .alsoForCell()
            .asking(CodeReader::ofConversion));
  }

  private static Capability.Control control(Invocation call) {
    return call.host().require(Capability.Control.class, call.spelling());
  }

  private static Supplier<List<Subexpression>> positions(Invocation call) {
    Capability.Control control = control(call);
    List<Form> forms = call.forms();
    return () ->
        forms.stream().flatMap(form -> control.positions(form, call.host()).stream()).toList();
  }

  private static void tail(Invocation call) {
    Supplier<List<Subexpression>> positions = positions(call);
    call.cell().show(() -> TailView.of(positions.get(), call.host().printer()));
  }

  private static Asked askTail(Invocation call) {
    List<Subexpression> positions = positions(call).get();
    return Asked.by(call, subject -> new TailQuestion(positions, subject));
  }

  private static void cps(Invocation call) {
    control(call);
    List<Form> forms = call.forCell() ? restOfCell(call) : call.forms();
    List<Form> converted = control(call).converted(forms, call.host());
    call.showLines(out -> out.program(new Program(converted)));
    if (call.forCell()) {
      if (call.host().settings().get(Settings.ORDER) != Order.APPLICATIVE) {
        call.cell()
            .perform(
                () ->
                    call.host()
                        .console()
                        .warn(
                            "The converted program evaluates each operand first, as applicative order does, so it may differ from a plain run in this order."));
      }
      call.cell().run(converted, call.host().settings().views());
    }
  }

  private static List<Form> restOfCell(Invocation call) {
    call.words(0);
    Cursor cursor = call.cursor();
    Host host = call.host();
    List<Form> forms = new ArrayList<>();
    for (host.notation().skipBlank(cursor);
        cursor.peek() != Cursor.END;
        host.notation().skipBlank(cursor)) {
      if (!Magics.startsAt(cursor)) {
        forms.addAll(host.notation().forms(cursor, host.scope()));
      } else if (forms.isEmpty()) {
        Magics.run(cursor, call.cell(), true);
      } else {
        throw Failure.syntax(
                "%%cps converts its cell as one program, so a magic cannot stand among the forms.")
            .at(cursor.here());
      }
    }
    return forms;
  }
}
