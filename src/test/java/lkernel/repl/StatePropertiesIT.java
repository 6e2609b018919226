package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lkernel.core.program.Order;
import lkernel.support.Drawn;
import lkernel.support.Notebook;
import lkernel.support.Programs;
import lkernel.view.markup.View;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Undo and diagrams, on programs with state. */
class StatePropertiesIT {
  private static final String LOOK = "(list x y k (made 1) (unbox kept))";

  private static Notebook notebook(Order order) {
    Notebook notebook = new Notebook();
    notebook.text(
        Programs.PRELUDE + "%lang scheme\n%limit steps 500\n%limit depth 100\n%order " + order);
    return notebook;
  }

  private static String maker(Programs programs) {
    return "(define made (let ((c 0) (f "
        + programs.expression(Programs.Type.FUNCTION)
        + ")) (lambda (n) (set! c (+ c (f n))) c)))";
  }

  @Property(seed = "1", tries = 150)
  void undoRestoresWhatLaterCellsSee(@ForAll long seed, @ForAll Order order) {
    Programs programs = Programs.scheme(seed, true);
    String start = "(define kept (box 0)) " + maker(programs);
    Notebook plain = notebook(order);
    Notebook undone = notebook(order);
    Assume.that(plain.run(start).error().isEmpty());
    undone.text(start);
    String view = List.of("", "%%step\n", "%%trace\n", "%%diagram\n").get(Math.floorMod(seed, 4));
    String cell = view + "(set-box! kept 1) (made 2) " + programs.data();
    undone.run(cell);
    undone.text("%undo");
    assertThat(undone.run(LOOK).text()).as(start + cell).isEqualTo(plain.run(LOOK).text());
  }

  @Property(seed = "2", tries = 60)
  void aDiagramIsTidyAndTheSameWhoeverMadeItsClosures(@ForAll long seed, @ForAll Order order)
      throws Exception {
    String definition = maker(Programs.scheme(seed, false));
    Notebook byEngine = notebook(order);
    Notebook bySemantics = notebook(order);
    Assume.that(byEngine.run(definition).error().isEmpty());
    View whole = bySemantics.view("%%diagram\n" + definition);
    Drawn.in(whole).assertTidy(definition);
    View view = byEngine.view("%diagram (made 1)");
    Drawn.in(view).assertTidy(definition);
    assertThat(view.text()).as(definition).isEqualTo(bySemantics.view("%diagram (made 1)").text());
  }

  @Test
  void liveFramesAreDrawnBeforeDeadOnes() throws Exception {
    View view =
        notebook(Order.APPLICATIVE)
            .view("%%diagram\n(count 20) (define kept (twice add-k)) (count 20)");
    assertThat(view.text()).contains("still reachable: E22");
    assertThat(Drawn.in(view).svg().getTextContent()).contains("E22", "E1", "E43");
    assertThat(view.html()).contains("19 frames are left out");
  }
}
