package lkernel.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lkernel.core.text.Words;
import lkernel.support.Notebook;
import lkernel.support.NumberGrid;
import lkernel.support.Racket;
import lkernel.support.Shown;
import org.junit.jupiter.api.Test;

/** Every numeric primitive gives Racket's result, on edge values that are exact and inexact. */
class NumberGridIT {
  /**
   * A result that is or needs a complex number, or that has too many digits, is an error here.
   * Racket's gcd and lcm of fractions are left out: that of -1/3 and 3 is negative.
   */
  private static final String ORACLE =
      """
      (define space (make-base-namespace))
      (eval '(require racket/math) space)
      (for ([call (in-port read)])
        (displayln
          (with-handlers ([void (lambda (e) (if (memq (car call) '(gcd lcm)) "any" "error"))])
            (define operands (map (lambda (e) (eval e space)) (cdr call)))
            (when (and (eq? (car call) 'expt) (andmap exact? operands) (integer? (cadr operands))
                       (> (abs (cadr operands)) 1000) (not (memv (car operands) '(0 1 -1))))
              (error "too large"))
            (when (and (eq? (car call) 'log) (ormap negative? operands)) (error "complex"))
            (define result (apply (eval (car call) space) operands))
            (cond [(and (memq (car call) '(gcd lcm)) (not (andmap integer? operands))) "any"]
                  [(and (number? result) (not (real? result))) "error"]
                  [else (~s result)]))))
      """;

  @Test
  void everyPrimitiveAgreesWithRacket() throws Exception {
    List<String> calls = NumberGrid.calls();
    List<String> expected = Racket.run(ORACLE, String.join("\n", calls)).lines().toList();
    assertThat(expected).hasSameSizeAs(calls);
    Notebook notebook = new Notebook();
    notebook.text("%lang scheme");
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < calls.size(); i++) {
      Shown shown = notebook.run(calls.get(i));
      String got = shown.error().isEmpty() ? shown.text() : "error";
      if (!expected.get(i).equals("any") && !agree(calls.get(i), got, expected.get(i))) {
        differences.add(
            calls.get(i) + " is " + Words.cut(expected.get(i), 30) + ", not " + Words.cut(got, 30));
      }
    }

    assertThat(differences).isEmpty();
  }

  private static boolean agree(String call, String got, String expected) {
    if (got.equals(expected) || !NumberGrid.isApproximate(call)) {
      return got.equals(expected);
    }
    return Stream.of(got, expected)
            .allMatch(
                text -> text.matches("-?[\\d.]*[.e][-+e\\d]*") && Double.parseDouble(text) != 0)
        && Math.abs(Double.parseDouble(got) - Double.parseDouble(expected))
            <= (call.startsWith("(expt") ? 1_000 : 2) * Math.ulp(Double.parseDouble(expected));
  }
}
