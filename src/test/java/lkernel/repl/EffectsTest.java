package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who keeps the effects of an evaluation, and who takes them back. Forcing an operand is one. */
class EffectsTest {
  private static final String UNFORCED = "<Closure () (begin (display k) (+ k 1))>";
  private static final String FORCED = "<Closure () 2>";

  private final Notebook notebook = new Notebook();

  /** Under needed the engine makes the closure, and under never substitution does. */
  private void define(String renaming) {
    notebook.text(
        "%order need\n%renaming "
            + renaming
            + "\n(define k 1) (define f ((lambda (w) ((lambda (v) (lambda () v)) (begin (display w) (+ w 1)))) k))");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(f)",
        "%trace (f)",
        "%step (f)",
        "%derive (f)",
        "%draw (f)",
        "%%step\n%%compare\n(f)",
        "%%compare\n%%trace\n(f)",
        "%%limit shown 7\n%%step\n%%trace\n(list (f))"
      })
  void anEvaluationHasItsEffectsHoweverItIsShown(String cell) {
    define("needed");
    notebook.text(cell);
    assertThat(notebook.text("f")).isEqualTo(FORCED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"%compare (f)", "%graph (f)", "%%check\n(f)\n-->* 2", "%%check\n(f)\n-->* 3"})
  void aComparisonAGraphAndACheckHaveNone(String cell) {
    define("needed");
    Shown first = notebook.run(cell);
    assertThat(notebook.text("f")).isEqualTo(UNFORCED);
    assertThat(notebook.run(cell).text()).isEqualTo(first.text());
  }

  @Test
  void stackedViewsStartFromTheSameState() {
    List<String> alone = new ArrayList<>();
    for (String view : List.of("step", "trace", "compare", "derive")) {
      define("needed");
      alone.add(notebook.text("%" + view + " (f)"));
    }
    define("needed");
    assertThat(notebook.run("%%step\n%%trace\n%%compare\n%%derive\n(f)").texts()).isEqualTo(alone);
  }

  @ParameterizedTest
  @ValueSource(strings = {"needed", "never"})
  void undoAndRestoreTakeEffectsBackAndBringThemAgain(String renaming) {
    define(renaming);
    assertThat(notebook.text("%checkpoint before\n(f)\n%checkpoint after\n(define other 0) f"))
        .isEqualTo("1\n" + FORCED);
    assertThat(notebook.text("%undo\nf")).isEqualTo(UNFORCED);
    assertThat(notebook.text("%restore after\nf")).isEqualTo(FORCED);
    assertThat(notebook.text("%restore before\n(define k 10) (f)")).isEqualTo("10\n11");
    assertThat(notebook.text("%undo\n(f)")).isEqualTo("2");
  }

  @Test
  void askingAboutCodeOrRunningItAsideChangesNothing() {
    define("needed");
    notebook.session().executeAside("aside", "(f)", new AtomicBoolean());
    assertThat(notebook.text("f")).isEqualTo(UNFORCED);
    notebook.text("(define other (f))");
    notebook.session().assistant().readiness("%undo");
    assertThat(notebook.text("f")).isEqualTo(FORCED);
  }
}
