package lkernel.support;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Seeded Scheme expressions that give a number, and on the way jump, raise, wind, change data and
 * use macros. Each ends.
 */
public final class EffectfulPrograms {
  /** The macros bind and use the same names as the programs do. */
  public static final String PRELUDE =
      """
      (struct point (x y) #:transparent)
      (struct cell ([content #:mutable]))
      (define-syntax-rule (either a b) (let ((x a)) (if (> x 2) x b)))
      (define-syntax-rule (swap! a b) (let ((y a)) (set! a b) (set! b y)))
      (define-syntax sum (syntax-rules () ((_) 0) ((_ a b ...) (let ((x a) (y (sum b ...))) (+ x y)))))
      (define (offset) 1)
      (define-syntax-rule (shifted a) (car (list (+ (offset) a))))
      """;

  /** N is a number, V a variable that holds one, and D a digit. */
  private static final List<String> FORMS =
      List.of(
          "(+ N N)",
          "(if (> N 2) N N)",
          "(let ((V N)) N)",
          "(begin (display N) N)",
          "(begin (set! V N) V)",
          "(let/cc k N)",
          "(+ 1 (k N))",
          "(call/cc (lambda (k) (- N (k N))))",
          "(let ((again #f) (n 0)) (let ((v (+ N (let/cc c (set! again c) D)))) (set! n (+ n 1)) (if (< n 2) (again N) v)))",
          "(dynamic-wind (lambda () (display \"[\")) (lambda () N) (lambda () (display \"]\")))",
          "(dynamic-wind (lambda () (display \"(\")) (lambda () N) (lambda () (display N)))",
          "(with-handlers ((number? (lambda (V) N))) N)",
          "(with-handlers ((exn:fail? (lambda (e) N)) (symbol? (lambda (e) D))) N)",
          "(if (> N 3) (raise N) N)",
          "(quotient N (modulo N 3))",
          "(if (even? N) (raise 'even) N)",
          "(let ((p (list N N))) (let ((q (cons 0 p))) (set-car! p N) (+ (cadr q) (length q))))",
          "(let ((p (list N N))) (set-cdr! (cdr p) p) (list-ref p D))",
          "(let ((v (vector N N))) (vector-set! v 1 N) (vector-ref v (modulo N 3)))",
          "(let ((h (make-hash))) (hash-set! h (list N) N) (hash-update! h (list D) add1 0) (hash-ref h (list N) (hash-count h)))",
          "(let ((c (cell N))) (set-cell-content! c (+ N (cell-content c))) (cell-content c))",
          "(let ((p (delay N))) (+ N (force p) (force p)))",
          "(stream-first (stream-rest (stream N N N)))",
          "(match (point N (list N)) ((point 1 _) N) ((point x (list y)) #:when (> x y) N) (_ N))",
          "(for/sum ((V 2)) N)",
          "(let-values (((x y) (values N N))) N)",
          "(either N N)",
          "(sum N N N)",
          "(begin (swap! x y) N)",
          "(let ((offset D) (list D)) (shifted N))");

  private final Random random;

  public EffectfulPrograms(long seed) {
    this.random = new Random(seed);
  }

  /** It catches all that it raises. */
  public String next() {
    return "(let ((x 1) (y 2)) (with-handlers ((exn? (lambda (e) -1)) (symbol? (lambda (e) -2)) (number? -)) (let/cc k "
        + number(3)
        + ")))";
  }

  private String number(int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return random.nextBoolean() ? variable() : digit();
    }
    return Pattern.compile("\\b[NVD]\\b")
        .matcher(FORMS.get(random.nextInt(FORMS.size())))
        .replaceAll(
            slot ->
                switch (slot.group()) {
                  case "N" -> number(depth - 1);
                  case "V" -> variable();
                  default -> digit();
                });
  }

  private String variable() {
    return random.nextBoolean() ? "x" : "y";
  }

  private String digit() {
    return String.valueOf(random.nextInt(6));
  }
}
