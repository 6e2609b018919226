package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import lkernel.repl.output.Output;
import lkernel.repl.output.Reply;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** nbgrader takes a result as the mark, and gives 0 for anything on standard error. */
class MarksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "%%lang lambda\n%%check\nλab.ab --> λab.ab",
        "%%lang lambda\n%checked λab.ab",
        "%%test\n(define (car l) 1) (car 0) => 1",
        "%%renaming never\n%%check\n((lambda (f) (lambda (y) f)) (lambda () y)) --> (lambda (y) (lambda () y))"
      })
  void theMagicsForMarksDisplayTheirWarnings(String cell) {
    Shown shown = new Notebook().run(cell);
    assertThat(shown.warnings()).isEmpty();
    assertThat(shown.texts().get(0)).startsWith("Warning: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%%check\n(+ 1 2) --> 3", "%%test\n(+ 1 2) => 3", "5\n%checked (+ 1 2)"})
  void theyGiveNoResult(String cell) {
    Notebook notebook = new Notebook();
    notebook.text("%%check\n(+ 1 2) --> 3");
    assertThat(notebook.session().execute("cell", cell, Output.NONE, new AtomicBoolean()))
        .isEqualTo(new Reply.Done(null));
  }
}
