package lkernel.engine;

import static org.assertj.core.api.Assertions.assertThat;

import lkernel.support.Notebook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What only long runs reach: procedures that are compiled, and definitions that change under them.
 */
class EngineTest {
  private final Notebook notebook = new Notebook();

  @Test
  void compiledCodeFollowsARedefinitionAndItsUndoing() {
    notebook.text(
        "(define step 1) (define (next n) (+ n step)) (define (run n acc) (if (= n 0) acc (run (- n 1) (next acc))))");
    assertThat(notebook.text("(run 50000 0)")).isEqualTo("50000");
    assertThat(notebook.text("(define step 1/2) (run 50000 0)")).isEqualTo("25000");
    assertThat(notebook.text("(define (next n) (- n 1)) (run 50000 0)")).isEqualTo("-50000");
    assertThat(notebook.text("%undo\n(run 50000 0)")).isEqualTo("25000");
  }

  @Test
  void compiledArithmeticOverflowsIntoBigIntegers() {
    notebook.text("(define (grow n acc) (if (= n 0) acc (grow (- n 1) (+ acc 1000000000000000))))");
    assertThat(notebook.text("(grow 100000 0)")).isEqualTo("100000000000000000000");
  }

  @ParameterizedTest
  @CsvSource({
    "(+ a b c), 1 2 3, 6",
    "(- a b c), 1 2 3, -4",
    "(* a b c 2), 2 3 4, 48",
    "(+ a b c), 9223372036854775807 1 -2, 9223372036854775806",
    "(- a b c), -9223372036854775807 1 1, -9223372036854775809",
    "(* a b c), 4294967296 4294967296 2, 36893488147419103232",
    "(+ a b c), 1 1/2 3, 9/2",
    "(* a b c), 2 3 0.5, 3.0"
  })
  void compiledArithmeticTakesManyOperands(String body, String operands, String value) {
    notebook.text("(define (f a b c) " + body + ")");
    notebook.text("(define (warm n) (if (= n 0) 0 (begin (f 1 2 3) (warm (- n 1)))))");
    assertThat(notebook.text("(begin (warm 9000) (f " + operands + "))")).isEqualTo(value);
  }

  @Test
  void aCompiledSearchFindsWhatIsFarDownAList() {
    notebook.text(
        """
        (define (table n) (if (= n 0) '() (cons (cons n (- n)) (table (- n 1)))))
        (define (sum n t) (if (= n 0) 0 (+ (cdr (assoc n t)) (sum (- n 1) t))))
        """);
    assertThat(notebook.text("(sum 3000 (table 3000))")).isEqualTo("-4501500");
  }

  @Test
  void anErrorDeepInCompiledCodeHasItsWholeTraceback() {
    assertThat(
            notebook
                .run("(define (down n) (+ 1 (if (= n 0) (car n) (down (- n 1)))))\n(down 100000)")
                .report())
        .contains(
            "car expects a pair, but was given 0.",
            "(down 0)  ; cell 1, line 1",
            "(down 4)",
            "… and 99,996 more");
  }

  @ParameterizedTest
  @ValueSource(strings = {"applicative", "need"})
  void aLongLoopThroughUnknownClosuresTakesNoDepth(String order) {
    notebook.text("(define (bounce f n) (if (= n 0) 'done (f f (- n 1))))");
    assertThat(notebook.text("%%order " + order + "\n%%limit depth 1\n(bounce bounce 3000000)"))
        .isEqualTo("'done");
  }

  @Test
  void aProcedureTooLargeToCompileStillRuns() {
    notebook.text(
        "(define (wide n) (+ "
            + "(- n 1) ".repeat(5_000)
            + ")) (define (again k) (if (= k 0) (wide 3) (begin (wide k) (again (- k 1)))))");
    assertThat(notebook.text("(again 2100)")).isEqualTo("10000");
  }

  @Test
  void aRunThatGetsStuckLatePrintsEverythingOnce() {
    notebook.text(
        "%lang lambda\nlet down n = if n = 0 then n true else let _ = print_int 1 in down (n - 1)");
    assertThat(notebook.text("down 3000")).isEqualTo("1".repeat(3_000) + "\nstuck: 0 true");
  }

  @ParameterizedTest
  @ValueSource(strings = {"needed", "never"})
  void displayShowsAClosureAsItStandsNow(String renaming) {
    String cell =
        "%%order need\n%%renaming "
            + renaming
            + "\n((lambda (n) (display (lambda () n)) n (display (lambda () n))) (+ 1 2))";
    assertThat(notebook.text(cell)).isEqualTo("<Closure () (+ 1 2)><Closure () 3>");
  }

  @Test
  void timeCountsWhatCompareDoes() {
    notebook.text("(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))");
    assertThat(notebook.text("%time (fib 20)"))
        .matches("[\\d,.]+ ms, 21,891 calls, 54,726 primitives\n6765");
    assertThat(notebook.text("%%renaming never\n%compare (fib 20)"))
        .containsPattern("applicative +6765 +21891 +54726");
  }

  @Test
  void aResultThatNeededTwoRenamingsIsTheSameUpToFreshNumbers() {
    String term =
        "(((lambda (a) (lambda (b) (lambda (y) (list a b)))) (lambda () y)) (lambda () (list y y__1)))";
    String stepped =
        notebook
            .text("%step " + term)
            .lines()
            .toList()
            .get(2)
            .replaceFirst("\\d+ +", "")
            .replaceFirst("  ; .*", "");
    String plain = notebook.text(term).replace("<Closure", "(lambda").replace('>', ')');
    assertThat(notebook.text("%alpha " + plain + " ~ " + stepped)).isEqualTo("equivalent");
  }

  @Test
  void undoTakesBackWhatHotCodeWroteInAVectorThatAnEarlierCellFilled() {
    Notebook course = new Notebook();
    course.text(
        "%lang scheme\n(define (fill! v x) (for ((i (vector-length v))) (vector-set! v i x)) v)"
            + "(define v (fill! (make-vector 5000 0) 1)) (define (total) (for/sum ((x v)) x))");
    course.text("(void (fill! v 2))");
    assertThat(course.text("(total)")).isEqualTo("10000");
    course.text("%undo");
    assertThat(course.text("(total)")).isEqualTo("5000");
  }

  @Test
  void aHotContinuationKeepsTheOperatorThatItHadAndSeesLaterDefinitions() {
    Notebook course = new Notebook();
    course.text(
        """
        %lang scheme
        (define k #f) (define n 0)
        (define (outer a b) (list 'old a b)) (define (inner) 'old)
        (define (pause) (outer (call/cc (lambda (c) (set! k c) 0)) (inner)))
        (define (again result) (set! n (+ n 1)) (if (< n 5000) (k n) result))
        """);
    assertThat(course.text("(again (pause))")).isEqualTo("'(old 4999 old)");
    course.text("(define (outer a b) (list 'new a b)) (define (inner) 'new) (set! n 0)");
    assertThat(course.text("(k 0)")).isEqualTo("'(old 4999 new)");
  }

  @ParameterizedTest
  @CsvSource({
    "(in-range 3 -3 -2), (3 1 -1)",
    "(in-range 0 1 1/2), (0 1/2)",
    "(in-range 0 2.5), (0 1 2)",
    "(in-range -2147483649 -2147483646), (-2147483649 -2147483648 -2147483647)",
    "(in-range 9223372036854775806 9223372036854775809), (9223372036854775806 9223372036854775807 9223372036854775808)",
    "(in-range 0 +inf.0 4611686018427387904), (0 4611686018427387904 9223372036854775808 13835058055282163712)",
    "(in-range 1 2 0), (1 1 1 1)",
    "(in-naturals 7), (7 8 9 10)"
  })
  void aCompiledForGoesThroughAnyRange(String range, String items) {
    Notebook course = new Notebook();
    course.text("%lang scheme\n(define (some r) (for/list ((x r) (i 4)) x))");
    assertThat(course.text("(begin (for ((i 3000)) (some (in-range 2))) (some " + range + "))"))
        .isEqualTo("'" + items);
  }

  @Test
  void framesAreNumberedAsTheModelMakesThemThoughOnlyOneBranchNeedsThem() {
    Notebook course = new Notebook();
    course.text(
        """
        %lang scheme
        (define keep #f)
        (define (twice x) (set! keep (lambda () x)) (* 2 x))
        (define (pick n) (let ((m (* n 2))) (cond ((odd? n) 'none) ((> n (twice 1)) (let ((j (+ m 1))) (lambda () j))) (else 0))))
        (define f (begin (pick 3) (pick 4)))
        """);
    assertThat(course.text("%diagram"))
        .contains(
            "E1  {n = 4}  extends GE",
            "E2  {m = 8}  extends E1",
            "E3  {x = 1}  extends GE",
            "E4  {j = 9}  extends E2");
  }

  @Test
  void aForSeesWhatItsBodyChangesInTheVector() {
    assertThat(
            new Notebook()
                .text(
                    "%lang scheme\n(define v (vector 1 1 1 1))"
                        + "(for/list ((n (in-vector v 1)) (i 3)) (vector-set! v 3 (+ n i 1)) n)"))
        .isEqualTo("'(1 1 3)");
  }
}
