package lkernel.terms.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import org.junit.jupiter.api.Test;

/**
 * However a program is split into cells and whatever it redefines, %%cps gives the plain run's
 * values or warns.
 */
class CpsAcrossCellsTest {
  private static final List<String> PRELUDE =
      List.of(
          "(define g 1)",
          "(define h #f)",
          "(define (sq x) (* x x))",
          "(define (k x) x)",
          "(define (size l) (length l))",
          "(define (peek f) (+ g (f)))",
          "(define b (box sq))",
          "(define v 2)",
          "(define (get) v)");
  private static final List<String> CHANGES =
      List.of(
          "(define (sq x) (+ x N))",
          "(define (length l) N)",
          "(define (abs x) N)",
          "(define g N)",
          "(define (k x) (sq (abs x)))",
          "(define k sq)",
          "(define k abs)",
          "(define (v x) N)",
          "(define v N)",
          "(define (get) v)",
          "(define (size l) (length l))",
          "(define (peek f) (+ g (f)))",
          "(define sq (let ((n N)) (lambda (x) (- x n))))",
          "(set! g N)",
          "(set! h (lambda (x) (k x)))",
          "(set! h abs)",
          "(set! sq (lambda (x) N))",
          "(set-box! b (lambda (x) (abs (sq x))))");
  private static final List<String> USES =
      List.of(
          "(sq N)",
          "(k -N)",
          "(size '(1 2))",
          "(peek (lambda () N))",
          "(peek (lambda () (set! g (+ g 1)) N))",
          "(if h (h -N) 0)",
          "((unbox b) N)",
          "(number? (get))",
          "(map k '(-1 2))",
          "(abs -N)",
          "(+ g (begin (k 1) g))",
          "(eq? h abs)",
          "((compose add1 *) 2 N)");

  @Test
  void theValuesAreThePlainRunsOrThereIsAWarning() {
    int compared = 0;
    for (int seed = 0; seed < 300; seed++) {
      compared += compare(new Random(seed));
    }
    assertThat(compared).as("cells that ran with no warning").isGreaterThan(800);
  }

  private static int compare(Random random) {
    Notebook plain = new Notebook();
    Notebook converted = new Notebook();
    Stream.of(plain, converted).forEach(notebook -> notebook.text("%lang scheme"));
    StringBuilder history = new StringBuilder();
    List<String> forms = new ArrayList<>(PRELUDE);
    for (int i = 0; i < 12; i++) {
      boolean isUse = random.nextBoolean();
      List<String> choices = isUse ? USES : CHANGES;
      String form =
          choices
              .get(random.nextInt(choices.size()))
              .replace("N", String.valueOf(3 + random.nextInt(7)));
      forms.add(isUse ? "(displayln " + form + ")" : form);
    }
    int compared = 0;
    for (int from = 0, to; from < forms.size(); from = to) {
      to = Math.min(forms.size(), from + 1 + random.nextInt(from == 0 ? forms.size() : 4));
      String cell = String.join("\n", forms.subList(from, to));
      boolean staysPlain =
          from >= PRELUDE.size()
              && cell.matches("(\\((define|set!) .*\n?)+")
              && random.nextInt(4) == 0;
      history.append(staysPlain ? "\n----\n" : "\n----\n%%cps\n").append(cell);
      Shown expected = plain.run(cell);
      Shown got = converted.run(staysPlain ? cell : "%%cps\n" + cell);
      if (!expected.error().isEmpty()
          || got.warnings().contains("conver")
          || got.warnings().contains("%%cps")
          || got.report().contains("%%cps")
          || (staysPlain && !got.error().isEmpty())) {
        break;
      }
      assertThat(got.printed() + got.report()).as("%s", history).isEqualTo(expected.printed());
      compared++;
    }
    return compared;
  }

  @Test
  void aWarningNamesWhatMustBeConvertedAgain() {
    Notebook notebook = new Notebook();
    notebook.text("%lang scheme");
    notebook.text(
        "%%cps\n(define (sq x) (* x x)) (define (size l) (length l)) (define g 1) (define (peek f) (+ g (f)))");
    assertThat(notebook.run("%%cps\n(list (sq 2) (size '(1)) (peek (lambda () 1)))").warnings())
        .isEmpty();
    notebook.text("(define (sq x) 0)");
    assertThat(notebook.run("(sq$ 2 list)").warnings()).contains("sq has been defined again");
    assertThat(notebook.run("%%cps\n(define (length l) 9) (size '(1))").warnings())
        .contains("size was converted before the meaning of length changed");
    assertThat(notebook.run("%%cps\n(peek (lambda () (set! g 5) 1))").warnings())
        .contains("peek was converted before a set!");
    assertThat(notebook.run("%%cps\n(define op car) (eq? op car)").warnings())
        .contains("wraps car");
    assertThat(notebook.run("%scope dynamic\n%cps (sq 1)").report()).contains("lexical scope");
  }

  @Test
  void aVariableIsReadBeforeALaterCallAssignsIt() {
    String program = "(let ((n 1)) (+ n ((lambda () (set! n 10) 0))))";
    Notebook notebook = new Notebook();
    assertThat(notebook.text(notebook.text("%lang L4\n%cps " + program))).isEqualTo("1");
  }
}
