package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import lkernel.support.Notebook;
import org.junit.jupiter.api.Test;

class TracebackTest {
  private final Notebook notebook = new Notebook();

  @Test
  void pointsIntoTheCellThatDefinedTheCode() {
    notebook.text("(define (total l)\n  (+ (car l) (total (cdr l))))");
    assertThat(notebook.run("(total '(1 2))").report())
        .isEqualTo(
            """
            car expects a pair, but was given '().
              cell 1, line 2:
                  (+ (car l) (total (cdr l))))
                     ^^^^^^^
              Pending calls, innermost first:
                (total '())  ; cell 1, line 2
                (total '(2))  ; cell 1, line 2
                (total '(1 2))  ; cell 2, line 1\
            """);
  }

  @Test
  void pointsAtTheUsersCallWhenTheLibraryFails() {
    assertThat(notebook.run("(+ 1 (foldl + 0 '(1 . 2)))").report())
        .contains(
            """
                (+ 1 (foldl + 0 '(1 . 2)))
                     ^^^^^^^^^^^^^^^^^^^^
            """);
  }

  @Test
  void countsTheCallsThatItLeavesOut() {
    assertThat(notebook.run("%limit depth 2000\n(define (f n) (+ 1 (f (+ n 1)))) (f 1)").report())
        .startsWith("The depth limit of 2,000 pending calls was reached.")
        .contains("(f 2000)", "(f 1996)", "… and 1,995 more", "%limit depth N raises it.");
  }

  @Test
  void keepsTheCaretUnderTabsWideLettersAndMarks() {
    assertThat(notebook.run("(list\t\"日本\" \u200foops)").report())
        .endsWith("    (list \"日本\" oops)\n                 ^^^^");
  }

  @Test
  void showsTheNeighbourhoodOfAnErrorInALongLine() {
    assertThat(
            notebook
                .run("(list" + " 1".repeat(5_000) + " oops" + " 2".repeat(5_000) + ")")
                .report())
        .contains("1 oops 2")
        .hasSizeLessThan(400);
  }

  @Test
  void definingOneOfTheCoursesPrimitivesGetsAWarning() {
    assertThat(notebook.run("(define (car l) 1)").warnings())
        .contains("car is one of the course's primitives", "ignores");
    assertThat(notebook.run("(define (length l) 1) (L2 (define (cons a b) a))").warnings())
        .isEmpty();
  }
}
