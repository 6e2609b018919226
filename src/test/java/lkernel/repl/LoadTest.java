package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadTest {
  @TempDir Path directory;
  private Notebook notebook;

  @BeforeEach
  void start() {
    notebook = new Notebook(directory);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    Files.writeString(directory.resolve(name), text);
  }

  @Test
  void aFileLoadsOthersFromItsOwnDirectory() throws IOException {
    write("week 1/main.scm", "%load helper.scm\n(define b (+ a 1))");
    write("week 1/helper.scm", "(define a 1)");
    assertThat(notebook.text("%load week 1/main.scm ; with a comment\n(list a b)"))
        .isEqualTo("'(1 2)");
    assertThat(notebook.text("%reset\n%load “week 1/main.scm”\nb")).isEqualTo("2");
  }

  @Test
  void aLoadedDefinitionShadowsAPrimitiveForTheRestOfTheCell() throws IOException {
    write("mine.scm", "(define (car p) 'mine)");
    assertThat(notebook.text("%load mine.scm\n(car '(1))")).isEqualTo("'mine");
  }

  @Test
  void afterASyntaxErrorNothingHasRun() throws IOException {
    write("bad.scm", "(define a 1)\n(display a)\n(if)");
    Shown shown = notebook.run("%load bad.scm");
    assertThat(shown.error()).isEqualTo("SyntaxError");
    assertThat(shown.report()).contains("bad.scm, line 3");
    assertThat(shown.printed()).isEmpty();
    assertThat(notebook.text("%env")).isEqualTo("empty-env");
  }

  @Test
  void aNotebooksCodeCellsRunEachWithItsOwnCellMagics() throws IOException {
    write(
        "old.ipynb",
        """
        {"nbformat": 4, "cells": [
          {"cell_type": "markdown", "source": "(not code"},
          {"cell_type": "code", "source": ["%%order normal\\n", "(define a ((lambda (x) 1) (/ 1 0)))"]},
          {"cell_type": "code", "metadata": {"tags": ["raises-exception"]}, "source": "(car"},
          {"cell_type": "code", "source": "%order\\n%renaming always\\na"}]}
        """);
    assertThat(notebook.text("%load old.ipynb")).isEqualTo("applicative\n1");
    assertThat(notebook.text("%renaming")).isEqualTo("always");
  }

  @ParameterizedTest
  @CsvSource({
    "missing.scm,no such file",
    "folder,is a directory",
    "self.scm,never end",
    "broken.ipynb,damaged"
  })
  void aFileThatCannotBeLoadedSaysWhyAndLosesNothing(String name, String reason)
      throws IOException {
    write("folder/file", "");
    write("self.scm", "%load ./self.scm");
    write("broken.ipynb", "{\"cells\": [");
    Shown shown = notebook.run("(define kept 1)\n%load " + name);
    assertThat(shown.error()).isEqualTo("MagicError");
    assertThat(shown.report()).contains(reason);
    assertThat(notebook.text("kept")).isEqualTo("1");
  }

  @Test
  void aCellTaggedToBeSkippedIsSkippedAndStillCounted() throws IOException {
    write(
        "skips.ipynb",
        """
    {"cells": [{"cell_type": "code", "metadata": {"tags": ["skip-execution"]}, "source": "(display 1) ("},
               {"cell_type": "code", "source": "(car 2)"}]}
    """);
    Shown shown = notebook.run("%load skips.ipynb");
    assertThat(shown.printed()).isEmpty();
    assertThat(shown.report()).contains("car expects", "skips.ipynb, cell 2");
  }

  @Test
  void aFileIsRequiredOnceUntilItChangesOrIsUndone() throws IOException {
    write("lib/a.rkt", "(provide a) (display 1) (require \"b.rkt\") (define a b)");
    write("lib/b.rkt", "(define b 2)");
    String cell = "#lang racket\n(require \"lib/a.rkt\" rackunit \"lib/a.rkt\") a";
    assertThat(notebook.text(cell)).isEqualTo("1\n2");
    assertThat(notebook.text(cell)).isEqualTo("2");
    assertThat(notebook.text("%undo\n" + cell.replace(") a", ") (+ a 0)"))).isEqualTo("1\n2");
    write("lib/a.rkt", "(define a 3)");
    assertThat(notebook.text(cell)).isEqualTo("3");
    write("self.rkt", "(require \"self.rkt\")");
    assertThat(notebook.run("%load self.rkt").report()).contains("being loaded already");
  }

  @Test
  void aFilesNameChoosesItsLanguageUnlessItWouldThenBeRefused() throws IOException {
    write("guard.rkt", "(display (and #f (car 1))) (define (later x) (match x 1))");
    write("said.scm", "%%lang L3\n(and #f (car 1))");
    write("counter.l4", "(let ((n 1)) (set! n 2) n)");
    write("plain.l1", "%lang");
    write("pairs.l1", "(cons 1 2)");
    write("quoted.l2", "'a");
    assertThat(notebook.text("%load guard.rkt\n%lang")).isEqualTo("#f\nL3");
    assertThat(notebook.run("%load said.scm").error()).isEqualTo("TypeError");
    assertThat(
            Stream.of("counter.l4", "plain.l1", "pairs.l1", "quoted.l2")
                .map(file -> notebook.text("%load " + file)))
        .containsExactly("2", "L1", "'(1 . 2)", "'a");
  }
}
