package lkernel.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.text.Words;
import lkernel.support.Notebook;
import lkernel.support.Racket;
import lkernel.support.Shown;
import org.junit.jupiter.api.Test;

/** Every numeric primitive gives Racket's result, on edge values that are exact and inexact. */
class NumberGridIT {
  private static final List<String> VALUES =
      List.of(
          "0",
          "1",
          "-1",
          "2",
          "3",
          "-7",
          "1/2",
          "-1/3",
          "9007199254740993",
          "-9223372036854775808",
          "100000000000000000001",
          "(expt 10 400)",
          "(- -1 (expt 10 400))",
          "(/ 1 (expt 10 400))",
          "(/ (expt 10 400) -3)",
          "(/ (+ 1 (expt 10 400)) (expt 10 399))",
          "0.0",
          "-0.0",
          "1.0",
          "-1.0",
          "0.5",
          "2.0",
          "-3.0",
          "-2.5",
          "1e-300",
          "5e-324",
          "9007199254740992.0",
          "1e300",
          "-1.7976931348623157e308",
          "+inf.0",
          "-inf.0",
          "+nan.0");

  private static final String UNARY =
      "+ - * / abs add1 sub1 sqr zero? positive? negative? even? odd? integer? number? exact? inexact? exact->inexact inexact->exact numerator denominator floor ceiling round truncate sqrt exp log sin cos tan atan gcd lcm min max number->string";
  private static final String BINARY =
      "+ - * / = < > <= >= min max quotient remainder modulo gcd lcm expt atan log equal? eqv?";

  /** The last digits of these depend on the method. */
  private static final Set<String> APPROXIMATE =
      Set.of("exp", "log", "sin", "cos", "tan", "atan", "expt");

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
    List<String> calls = new ArrayList<>();
    for (String a : VALUES) {
      Stream.of(UNARY.split(" ")).forEach(name -> calls.add("(" + name + " " + a + ")"));
      for (String b : VALUES) {
        Stream.of(BINARY.split(" "))
            .forEach(name -> calls.add("(" + name + " " + a + " " + b + ")"));
      }
    }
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
    if (got.equals(expected) || !APPROXIMATE.contains(call.substring(1, call.indexOf(' ')))) {
      return got.equals(expected);
    }
    return Stream.of(got, expected)
            .allMatch(
                text -> text.matches("-?[\\d.]*[.e][-+e\\d]*") && Double.parseDouble(text) != 0)
        && Math.abs(Double.parseDouble(got) - Double.parseDouble(expected))
            <= (call.startsWith("(expt") ? 1_000 : 2) * Math.ulp(Double.parseDouble(expected));
  }
}
