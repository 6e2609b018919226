package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import lkernel.repl.output.Output;
import lkernel.repl.output.Reply;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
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

  /** What the term (f) can reach: two counters, of which f reads one, its body, and the level. */
  private record State(int counter, int boxed, String word, int unrelated, String level) {
    State change(Random random, Notebook notebook) {
      int n = random.nextInt(2);
      String text = random.nextBoolean() ? "Aa" : "BB";
      String name = random.nextBoolean() ? "L4" : "L5";
      int kind = random.nextInt(7);
      notebook.text(
          List.of(
                  "(set! c " + n + ")",
                  "(define c " + n + ")",
                  "(set-box! b " + n + ")",
                  "(define b (box " + n + "))",
                  "(define (word) \"" + text + "\")",
                  "(define other " + n + ")",
                  "%lang " + name)
              .get(kind));
      return new State(
          kind < 2 ? n : counter,
          kind / 2 == 1 ? n : boxed,
          kind == 4 ? text : word,
          kind == 5 ? n : unrelated,
          kind == 6 ? name : level);
    }

    State reachable() {
      return new State(counter, boxed, word, 0, level);
    }
  }

  @Property(seed = "1", tries = 100)
  void checkedAcceptsExactlyTheChainsThatWereCheckedFromTheSameState(@ForAll long seed) {
    Random random = new Random(seed);
    Notebook notebook = new Notebook();
    notebook.text(
        "%lang L4\n(define c 0) (define b (box 0)) (define other 0) (define (word) \"Aa\") (define (f) (set! c (+ c 1)) (word) (+ c (unbox b)))");
    State state = new State(0, 0, "Aa", 0, "L4");
    Set<State> checked = new HashSet<>();
    for (int i = 0; i < 25; i++) {
      state = state.change(random, notebook);
      if (random.nextInt(3) == 0) {
        boolean isRight = random.nextInt(4) > 0;
        assertThat(
                notebook
                    .run(
                        "%%check\n(f) -->* "
                            + (state.counter() + state.boxed() + (isRight ? 1 : 0)))
                    .error())
            .isEqualTo(isRight ? "" : "CheckFailed");
        if (isRight) {
          checked.add(state.reachable());
        }
      }
      assertThat(notebook.run("%checked (f)").error())
          .as("%s after %s", state, checked)
          .isEqualTo(checked.contains(state.reachable()) ? "" : "CheckFailed");
    }
  }

  @Test
  void operandsReduceUnderAFreeContinuation() {
    assertThat(
            new Notebook()
                .text("%%check\n(define (fact n) (if (= n 0) 1 n))\n(c (fact 0)) -->* (c 1)"))
        .startsWith("correct");
  }

  @Test
  void aLowerLevelDoesNotMakeAChainComplete() {
    Notebook notebook = new Notebook();
    notebook.run("%%lang L2\n%%check\n(length (+ 1 2)) --> (length 3)");
    assertThat(notebook.run("%checked (length (+ 1 2))").error()).isEqualTo("CheckFailed");
  }

  @Test
  void aViewThatStopsEarlyDoesNotSkipACheck() {
    assertThat(
            new Notebook()
                .run("%lang scheme\n%trace on\n%limit shown 1\n(check-equal? (+ 1 (* 2 3)) 8)")
                .error())
        .isEqualTo("CheckFailed");
  }

  @Test
  void aTypeWarningAmongCasesIsADisplay() {
    Shown shown = new Notebook().run("%%lang L5\n%%test\n(define (n : number) \"a\")\n1 => 1");
    assertThat(shown.warnings()).isEmpty();
    assertThat(shown.text()).contains("Warning: Ill typed", "1 passed");
  }

  @Test
  void aTypoIsNotTheErrorButAScopeQuestionIs() {
    Notebook notebook = new Notebook();

    notebook.text("(define (f x) (eror \"no\"))");
    assertThat(notebook.run("%%test\n(f 1) => error").error()).isEqualTo("CheckFailed");
    assertThat(notebook.text("%%test\n(let ((x 1) (y x)) y) => error")).contains("1 passed");
  }
}
