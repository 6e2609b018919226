package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lkernel.support.Notebook;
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
}
