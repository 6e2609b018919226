package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lkernel.core.program.Order;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import lkernel.view.markup.View;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that are too deep, too long or too large. */
@Timeout(120)
class RunawayIT {
  private final Notebook notebook = new Notebook();

  @BeforeEach
  void define() {
    notebook.text(
        """
        (define (spin n) (spin n))
        (define (upto n acc) (if (= n 0) acc (upto (- n 1) (cons n acc))))
        (define (double v n) (if (= n 0) v (double (cons v v) (- n 1))))
        """);
  }

  @ParameterizedTest
  @EnumSource(Order.class)
  void aTailCallAddsNoPendingCall(Order order) {
    notebook.text(
        "(define (down n) (cond ((= n 0) 'done) (else (let ((m (- n 1))) (begin 1 (if #t (down m)"
            + " 0))))))");
    assertThat(notebook.text("%%order " + order + "\n%%limit depth 1\n(down 300)"))
        .isEqualTo("'done");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(spin 0)",
        "%order normal\n(spin 0)",
        "%order need\n(spin 0)",
        "%renaming never\n(spin 0)",
        "(equal? (double 1 99) (double 1 99))",
        "(gcd (expt 3 2000000) (+ 1 (expt 7 1000000)))",
        "%limit shown none\n%trace (upto -1 '())",
        "%scope dynamic\n(spin 0)",
        "%lang L4\n(letrec ((go (lambda () (set! kept 1) (go)))) (go))",
        "%lang scheme\n(let loop ((i 0)) (apply loop (list i)))",
        "%limit shown none\n%diagram (upto -1 '())",
        "%limit shown none\n%calls (upto -1 '())",
        "%limit shown none\n%machine (upto -1 '())"
      })
  void anInterruptStopsTheCellAndKeepsWhatCameBefore(String code) {
    assertThat(notebook.runAndInterrupt("(define kept 1) (display 1)\n" + code).error())
        .isEqualTo("Interrupted");
    assertThat(notebook.text("kept")).isEqualTo("1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"trace", "step", "derive", "diagram", "calls", "machine"})
  void aViewOfARunawayStopsAndStaysSmall(String view) {
    notebook.text(
        """
        %lang scheme
        %limit shown 150
        (define (deep n) (+ 1 (deep (+ n 1))))
        (define (grow f) (grow (lambda () (f f))))
        (define (nest b) (set-box! b (cons b b)) (nest (box b)))
        """);
    for (String term : List.of("(deep 0)", "(grow car)", "(nest (box 0))", "(double 1 -1)")) {
      View shown = notebook.view("%" + view + " " + term);
      assertThat(shown.text()).as(term).containsAnyOf("stopped", "limit").hasSizeLessThan(1 << 20);
      assertThat(shown.html()).as(term).hasSizeLessThan(1 << 20);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"%type", "%infer", "%typing"})
  void aTypeThatDoublesMeetsALimit(String magic) {
    notebook.text("(define (p0 x) (cons x x))");
    for (int i = 0; i < 12; i++) {
      notebook.text("(define (p%d x) (p%d (p%d x)))".formatted(i + 1, i, i));
    }
    assertThat(notebook.run(magic + " (p12 1)").error()).isEqualTo("LimitExceeded");
    assertThat(notebook.text("%type (p0 1)")).isEqualTo("(Pair number number)");
  }

  @Test
  void aTermOfALecturersLanguageThatDoublesMeetsALimit() {
    notebook.text("%%rules doubling\ne ::= any\n--- copy\ne --> (e e)");
    notebook.text("%lang doubling\n%limit steps 500\n%limit shown 100");
    assertThat(notebook.run("a").error()).isEqualTo("LimitExceeded");
    for (String view : List.of("%step a", "%graph a")) {
      assertThat(notebook.view(view).html()).hasSizeLessThan(1 << 20);
    }
  }

  @Test
  void aMillionItemsAreBuiltComparedAndPrinted() {
    notebook.text("(define many (upto 1000000 '()))");
    assertThat(notebook.text("(list (length many) (equal? many (reverse (reverse many))))"))
        .isEqualTo("'(1000000 #t)");
    assertThat(notebook.text("many")).startsWith("'(1 2 3 ").endsWith("…").hasSize(100_001);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(double 1 99)",
        "(double spin 99)",
        "(expt 10 999999)",
        "(foldl (lambda (n v) (list v)) 0 (upto 200000 '()))",
        "(foldl (lambda (n f) (lambda () (f f))) spin (upto 99 '()))"
      })
  void aHugeValueIsCut(String code) {
    assertThat(notebook.text(code)).endsWith("…").hasSize(100_001);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(expt 10 1000000)",
        "(expt 2 (expt 10 30))",
        "(expt 1/3 9999999)",
        "(* (expt 10 600000) (expt 10 600000))"
      })
  void anExactNumberHasAtMostAMillionDigits(String code) {
    assertThat(notebook.run(code).report()).contains("at most 1,000,000 digits");
  }

  @Test
  void codeNestsTenThousandDeepAndNoMore() {
    assertThat(notebook.text("(+ 1 ".repeat(10_000) + "0" + ")".repeat(10_000))).isEqualTo("10000");
    for (String opener : List.of("(", "'", "#;")) {
      Shown shown = notebook.run(opener.repeat(10_002) + "0");
      assertThat(shown.error()).isEqualTo("LimitExceeded");
      assertThat(shown.report()).contains("10,000 deep").hasSizeLessThan(500);
    }
  }

  @Test
  void aCellHoldsEightMegabytes() {
    assertThat(notebook.text(" ".repeat((8 << 20) - 1) + "1")).isEqualTo("1");
    assertThat(notebook.run(" ".repeat(8 << 20) + "1").report()).contains("larger than 8 MB");
  }
}
