package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A required file has names of its own. The values are Racket's. */
class ModulesTest {
  private static final String LIBRARY =
      """
      #lang racket
      (provide f count! (rename-out [g twice]) counter size)
      (define (helper x) (+ x 1))
      (define (f x) (helper x))
      (define (g x) (* 2 (helper x)))
      (define counter 0)
      (define (count!) (set! counter (+ counter 1)) counter)
      (define (size l) (length l))
      """;

  @TempDir Path directory;
  private Notebook notebook;

  @BeforeEach
  void start() throws IOException {
    Files.writeString(directory.resolve("a.rkt"), LIBRARY);
    Files.writeString(
        Files.createDirectory(directory.resolve("sub")).resolve("b.rkt"),
        """
        #lang racket
        (require "../a.rkt")
        (provide h (all-from-out "../a.rkt"))
        (define (helper x) (+ x 100))
        (define (h x) (helper (f x)))
        """);
    notebook = new Notebook(directory);
    notebook.text("%lang scheme");
  }

  @Test
  void helpersAndBuiltInsAreTheModulesOwn() {
    assertThat(
            notebook.text(
                "(require \"a.rkt\" \"sub/b.rkt\") (define (helper x) 0) (define (length l) 0) (list (f 1) (h 1) (size '(1 2)))"))
        .isEqualTo("'(2 102 2)");
  }

  @Test
  void importsCanBeChosenAndRenamedAndShareOneVariable() {
    notebook.text(
        "(require (only-in \"a.rkt\" [count! tick]) (prefix-in b: \"sub/b.rkt\") (except-in \"a.rkt\" f count!) (rename-in (only-in \"sub/b.rkt\" h) [h hh]))");
    assertThat(
            notebook.text(
                "(list (hh 2) (twice 1) (b:twice 2) (tick) (b:count!) counter b:counter)"))
        .isEqualTo("'(103 4 6 1 2 2 2)");
    assertThat(notebook.run("(f 1)").report()).contains("a.rkt provides f");
    assertThat(notebook.run("(set! counter 0)").report()).contains("imported");
  }

  @Test
  void aPrivateNameSaysSoAndLoadShowsIt() {
    assertThat(notebook.run("(require \"a.rkt\") (helper 1)").report())
        .contains("a.rkt defines helper, but does not provide it");
    assertThat(notebook.text("%load a.rkt\n(helper 1)")).isEqualTo("2");
  }

  @Test
  void aModuleRunsAgainOnlyAfterAnEditOrAnUndo() throws IOException {
    assertThat(notebook.text("(require \"a.rkt\") (count!) (require \"a.rkt\") (count!)"))
        .isEqualTo("2");
    notebook.text("%undo");
    assertThat(notebook.text("(require \"a.rkt\") (count!)")).isEqualTo("1");
    Files.writeString(directory.resolve("a.rkt"), LIBRARY.replace("(+ x 1)", "(+ x 5)"));
    assertThat(notebook.text("(require \"a.rkt\") (f 1)")).isEqualTo("6");
  }

  @Test
  void aFileWithALangLinePrintsEachValueAndACellItsLast() throws IOException {
    String text = "#lang racket\n1 (define x 2) (void) (list x)";
    Files.writeString(directory.resolve("each.rkt"), text);
    assertThat(notebook.text("%load each.rkt").lines()).containsExactly("1", "'(2)");
    assertThat(notebook.text(text)).isEqualTo("'(2)");
  }

  @Test
  void srfi1IsThereAndAnUnknownLibraryIsNamed() {
    assertThat(
            notebook.text(
                "(require srfi/1) (list (fold cons '() '(1 2)) (reduce - 0 '(1 2 3)) (iota 3 1 2) (delete 2 '(1 2 3 2)) (every + '(1 2) '(3 4)) (list-index even? '(1 2)))"))
        .isEqualTo("'((2 1) 2 (1 3 5) (1 3) 6 1)");
    assertThat(notebook.run("(require foo/bar)").warnings()).contains("foo/bar");
  }

  @Test
  void macrosAndStructuresAreProvided() throws IOException {
    Files.writeString(
        directory.resolve("m.rkt"),
        """
        #lang racket
        (provide twice (struct-out point) counted)
        (struct point (x [y #:mutable]) #:transparent)
        (define (point-norm p) 0)
        (define (helper x) (* 2 x))
        (define-syntax-rule (inner e) (helper e))
        (define-syntax-rule (twice e) (length (range (inner e))))
        (define-syntax-rule (counted name) (begin (define n 0) (define (name) (set! n (helper (+ n 1))) n)))
        (module+ main (display "not when it is required"))
        """);
    assertThat(
            notebook.text(
                """
        (require "m.rkt")
        (define (helper x) 'mine)
        (define (length l) 'mine)
        (counted next)
        (define p (point 1 2))
        (set-point-y! p (twice 4))
        (list (match p [(point a b) (+ a b)]) (next) (next))
        """))
        .isEqualTo("'(9 2 6)");
    assertThat(notebook.run("(point-norm p)").error()).isEqualTo("UnboundVariable");
    assertThat(notebook.run("(inner 1)").error()).isEqualTo("UnboundVariable");
  }

  @Test
  void aFileGoesOnAfterAFailedCheckAndFailsAtItsEnd() throws IOException {
    Files.writeString(directory.resolve("other.scm"), "(define n (inc 1))");
    Files.writeString(
        directory.resolve("t.rkt"),
        """
        #lang racket
        (require rackunit)
        (module+ test (check-equal? (f) 3) (display "tested"))
        (load "other.scm")
        (check-equal? n 1)
        (test-case "broken" (car 1))
        (define (f) n)
        (display "after ")
        """);
    Shown shown = notebook.run("%load t.rkt");
    assertThat(shown.printed()).isEqualTo("after tested");
    assertThat(shown.error()).isEqualTo("CheckFailed");
    assertThat(shown.report())
        .containsSubsequence(
            "t.rkt, line 5", "broken ended in an error", "t.rkt, line 6", "t.rkt, line 3");
    assertThat(notebook.run("(check-true #f) (display 1)").printed()).isEmpty();
  }
}
