package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lkernel.core.primitive.Level;
import lkernel.magics.Magics;
import lkernel.magics.call.Magic;
import lkernel.primitives.Builtins;
import lkernel.support.Notebook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssistantTest {
  private final Notebook notebook = new Notebook();
  private final Assistant assistant = notebook.session().assistant();

  @BeforeEach
  void define() {
    notebook.text("(define (square x) (* x x))\n%checkpoint early");
  }

  /** The cursor is at the caret, and a tilde is a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              (sq^ 2)                       | sqrt square
              (lam^                         | lambda
              (fol^                         | foldl foldr
              (define fresh 1) (+ fre^      | fresh
              %lang L1~(c^                  | ''
              %%lang L2~(co^                | cond
              %or^                          | %order
              %%TR^                         | %%trace
              %order n^                     | name need normal
              %limit s^                     | shown steps
              %restore ^                    | early
              %help renami^                 | renaming
              %trace (squ^                  | square
              %trace of^                    | off
          %%lang lambda~λx.pri^         | print_int
          %lang lambda~let sq2 = 1~sq^  | sq2
          """)
  void completes(String marked, String matches) {
    Assistant.Completion completion = assistant.complete(code(marked), marked.indexOf('^'));
    assertThat(String.join(" ", completion.matches())).isEqualTo(matches);
    for (String match : completion.matches()) {
      assertThat(match)
          .startsWithIgnoringCase(marked.substring(completion.start(), completion.end()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              (squ^are 2)         | square = <Closure (x) (* x x)>
              (cons (f 1) ^       | (cons a b)
              (let*^              | each expression sees
              map^                | Written in L3
          %lang lambda~le^t   | abbreviation
              %ord^er             | %order [applicative
              %order normal^      | %order [applicative
          """)
  void inspects(String marked, String help) {
    assertThat(assistant.inspect(code(marked), marked.indexOf('^'))).contains(help);
  }

  @Test
  void findsNothingOnAnUnknownName() {
    assertThat(assistant.inspect("nonesuch", 3)).isNull();
    assertThat(assistant.inspect("", 0)).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              (+ 1 2) ; (                | COMPLETE   | 0
              %order normal              | COMPLETE   | 0
              %%trace~1                  | COMPLETE   | 0
              %%trace                    | INCOMPLETE | 0
              (define (f x)              | INCOMPLETE | 2
              (define (f x)~  (if x      | INCOMPLETE | 4
              (display "a                | INCOMPLETE | 0
              %trace (+ 1                | INCOMPLETE | 9
              (+ 1 2))                   | INVALID    | 0
              (if 1)                     | INVALID    | 0
          %lang lambda~λx.           | INCOMPLETE | 2
          %lang lambda~let a = 1 in  | INCOMPLETE | 2
          %lang lambda~let a = 1     | COMPLETE   | 0
          %lang lambda~λ. x          | INVALID    | 0
          """)
  void knowsWhenCodeIsComplete(String marked, Assistant.Status status, int indent) {
    assertThat(assistant.readiness(code(marked)))
        .isEqualTo(new Assistant.Readiness(status, " ".repeat(indent)));
  }

  @Test
  void askingChangesNothing() {
    assistant.readiness("%reset\n%order need\n(define other 1)");
    assertThat(notebook.text("%order\n%env"))
        .isEqualTo("applicative\nsquare = <Closure (x) (* x x)>\nempty-env");
  }

  @Test
  void everyBuiltinNameAndMagicHasHelp() {
    for (String name : Builtins.ALL.names(Level.L3)) {
      assertThat(notebook.text("%help " + name)).contains(name).contains(" L");
    }
    for (Magic magic : Magics.all()) {
      assertThat(notebook.text("%help %" + magic.name())).startsWith(magic.usage());
      assertThat(notebook.text("%help")).contains(magic.usage());
    }
  }

  @Test
  void helpOnAHeadingExplainsItsMagicsAlone() {
    assertThat(notebook.text("%help")).contains("Types: checking and inference");
    assertThat(notebook.text("%help Types"))
        .contains("%infer E", "most general unifier")
        .doesNotContain("%step");
    notebook.run("(define types 1)");
    assertThat(notebook.text("%help types")).isEqualTo("types = 1");
  }

  private static String code(String marked) {
    return marked.replace("^", "").replace('~', '\n');
  }

  @ParameterizedTest
  @CsvSource({"\\lambda,λ", "\\to,→", "\\circ,∘", "\\Downarrow,⇓", "\\vdash,⊢", "\\lam,\\lambda"})
  void aLatexNameBecomesItsSign(String typed, String match) {
    assertThat(assistant.complete("(" + typed + " x", 1 + typed.length()))
        .isEqualTo(new Assistant.Completion(List.of(match), 1, 1 + typed.length()));
  }
}
