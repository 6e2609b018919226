package lkernel.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import lkernel.core.budget.Budget;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Calculus;
import lkernel.core.program.Call;
import lkernel.core.program.Order;
import lkernel.core.value.Value;
import lkernel.language.substitution.PlainRun;
import lkernel.platform.Platform;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.bigstep.BigStep;
import lkernel.semantics.smallstep.Reduction;
import lkernel.support.Bench;
import lkernel.support.LambdaTerms;
import lkernel.support.Parsed;
import lkernel.support.Programs;
import lkernel.syntax.scheme.SchemeNotation;
import lkernel.terms.Renaming;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the engine to the substitution evaluator. */
class EnginePropertiesIT {
  /**
   * Compiles every procedure at its first call. With little room, frames go to the heap almost at
   * once.
   */
  private static Engine eager(long seed) {
    return new Engine(0, seed % 3 == 0 ? 3 : 1_000);
  }

  private final Engine standard = new Engine();

  private static Optional<Result<Value>> run(Engine engine, Exp exp, Context context) {
    return Platform.CURRENT.onDeepStack(() -> engine.evaluate(exp, PlainRun.setupFor(context)));
  }

  /** Tells whether the engine had an answer to compare. */
  private static boolean agrees(
      Engine engine, Bench bench, Exp exp, Supplier<Context> contexts, String program) {
    Result<Value> expected = BigStep.evaluate(exp, contexts.get());
    String printed = bench.printed();
    List<Long> counts = bench.counts();
    Optional<Result<Value>> actual = run(engine, exp, contexts.get());
    if (actual.isPresent()) {
      bench.assertSameEnding(actual.get(), expected, program);
      assertThat(bench.printed()).as(program).isEqualTo(printed);
      assertThat(bench.counts()).as(program).isEqualTo(counts);
      assertThat(whereabouts(actual.get())).as(program).isEqualTo(whereabouts(expected));
    }
    return actual.isPresent();
  }

  /** The place of a failure and of each pending call that a traceback shows. */
  private static List<String> whereabouts(Result<Value> result) {
    List<String> places = new ArrayList<>();
    if (result instanceof Result.Failed<Value> failed) {
      places.add(String.valueOf(failed.failure().span()));
      for (Call call = Call.pendingAt(failed.failure());
          call != null && places.size() <= Call.MOST_SHOWN;
          call = call.caller()) {
        places.add(
            call.depth()
                + " "
                + call.procedure().label()
                + " "
                + call.arguments().size()
                + " "
                + call.site());
      }
    }
    return places;
  }

  @Property(seed = "1", tries = 2000)
  void theInterpreterAgreesInEveryOrder(@ForAll long seed, @ForAll Order order) {
    String program = new Programs(seed, true).any();
    Bench bench = new Bench(Calculus.SCHEME, Programs.PRELUDE);
    assertThat(agrees(standard, bench, Parsed.scheme(program), () -> bench.context(order), program))
        .isTrue();
  }

  @Property(seed = "2", tries = 1000)
  void bytecodeAgrees(@ForAll long seed, @ForAll boolean lazy) {
    String program = "((lambda (y) " + new Programs(seed, true).any() + ") 10)";
    Bench bench = new Bench(Calculus.SCHEME, Programs.PRELUDE);
    assertThat(
            agrees(
                eager(seed),
                bench,
                Parsed.scheme(program),
                () -> bench.context(lazy ? Order.NEED : Order.APPLICATIVE),
                program))
        .isTrue();
  }

  /** One engine runs the program before and after each definition, so its code has to keep up. */
  @Property(seed = "6", tries = 400)
  void globalClosuresThatTheEngineMadeAgreeAsDefinitionsChange(
      @ForAll long seed, @ForAll Order order) {
    Programs programs = new Programs(seed, true);

    String program = "((lambda (y) (list (add-k 3) (count 4) " + programs.data() + ")) 10)";
    Exp exp = Parsed.scheme(program);
    Engine engine = eager(seed);
    Bench bench = new Bench(Calculus.SCHEME, Programs.PRELUDE);
    List<Map.Entry<String, String>> definitions = programs.definitions();
    for (int i = 0; i < definitions.size(); i++) {
      bench.define(
          definitions.get(i).getKey(),
          run(
                  engine,
                  Parsed.scheme(definitions.get(i).getValue()),
                  bench.context(Order.APPLICATIVE))
              .orElseThrow()
              .orThrow());
      if (i >= definitions.size() - 3) {
        assertThat(agrees(engine, bench, exp, () -> bench.context(order), definitions + program))
            .isTrue();
      }
    }
  }

  @Property(seed = "7", tries = 600)
  void aClosureWhoseNamesWereCapturedAgrees(@ForAll long seed, @ForAll Order order) {
    String function = new Programs(seed, false).expression(Programs.Type.FUNCTION);
    String program =
        "((lambda (p) (lambda (y) (lambda (k) (list ((car p) y) ((cdr p) k))))) (cons "
            + function
            + " (lambda (n) (- k y))))";
    Bench bench = new Bench(Calculus.SCHEME, Programs.PRELUDE);
    Result<Value> made =
        BigStep.evaluate(Parsed.scheme(program), bench.context(Order.APPLICATIVE, Renaming.NEVER));
    Assume.that(made instanceof Result.Ok);
    bench.define("made", made.orThrow());
    assertThat(
            agrees(
                eager(seed),
                bench,
                Parsed.scheme("((made 1) 2)"),
                () -> bench.context(order),
                program))
        .isTrue();
  }

  @Property(seed = "3", tries = 1000)
  void aLimitIsReachedAtTheVerySameCall(@ForAll long seed, @ForAll Order order) {
    Random random = new Random(seed);
    String program = "((lambda (y) " + new Programs(seed, true).data() + ") 10)";
    Bench bench = new Bench(Calculus.SCHEME, Programs.PRELUDE);
    bench.limit(1 + random.nextInt(12), 1 + random.nextInt(4));
    assertThat(
            agrees(eager(seed), bench, Parsed.scheme(program), () -> bench.context(order), program))
        .isTrue();
  }

  /**
   * Bytecode keeps no frame for some of these, and resumes others. It learns as it goes, so one
   * engine runs each often.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(let ((k #f) (n 0)) (let ((v (+ 1 (call/cc (lambda (c) (set! k c) 0))))) (set! n (+ n v)) (if (< n 9) (k n) (list n v))))",
        "(letrec ((down (lambda (n k) (if (= n 0) (k 'out) (list (down (- n 1) k)))))) (list (call/cc (lambda (k) (down 2 k)))))",
        "(letrec ((down (lambda (n) (if (= n 0) (call/cc (lambda (k) (k 1))) (+ 1 (down (- n 1))))))) (car (down 3)))",
        "(letrec ((last (lambda (f) (call/cc f))) (first (lambda (f) (last f)))) (+ 1 (first (lambda (k) (car k)))))",
        "(letrec ((last (lambda (f) (call/cc f)))) (+ 1 (last (lambda () 1))))",
        "(letrec ((last (lambda (f) (call/cc f)))) (+ 1 (last 5)))",
        "(letrec ((fail (lambda (x) (cdr x))) (after (lambda () (fail (call/cc (lambda (k) (k 2))))))) (list (after)))",
        "(letrec ((loop (lambda (n) (if (= n 0) 'done (call/cc (lambda (k) (loop (- n 1)))))))) (loop 5))",
        "(+ 1 (call/cc (lambda (k) (dynamic-wind (lambda () (display 1)) (lambda () (+ 1 (k 2))) (lambda () (display 3))))))",
        "(+ 1 (call/cc (lambda (k) (dynamic-wind void (lambda () (k 2)) (lambda () (car 3))))))",
        "(let ((k #f) (n 0)) (dynamic-wind (lambda () (display 1)) (lambda () (call/cc (lambda (c) (set! k c)))) (lambda () (display 2))) (set! n (+ n 1)) (if (< n 3) (k n) n))",
        "(call-with-values (lambda () (call/cc (lambda (k) (k 1 2)))) list)",
        "(with-handlers ((number? (lambda (n) (+ n 1)))) (raise (call/cc (lambda (k) (k 1)))))",
        "(list (call/cc (lambda ks (apply (car ks) '(1)))) (map call/cc (list (lambda (k) (k 1)))))"
      })
  void continuationsAreTheSameInBytecodeUnderEveryLimit(String program) {
    for (Order order : List.of(Order.APPLICATIVE, Order.NEED)) {
      Bench bench = new Bench(Calculus.SCHEME, Programs.PRELUDE);
      Exp exp = bench.parse("((lambda () " + program + "))");
      Engine engine = eager(1);
      Engine interpreter = new Engine(Integer.MAX_VALUE, 0);
      for (int calls = 40; calls > 0; calls--) {
        for (int depth : List.of(100, 4, 3, 2, 1)) {
          bench.limit(calls, depth);
          assertThat(course(engine, bench, exp, order))
              .as("%s order, %d calls, depth %d", order, calls, depth)
              .isEqualTo(course(interpreter, bench, exp, order));
        }
      }
    }
  }

  private static List<?> course(Engine engine, Bench bench, Exp exp, Order order) {
    Result<Value> result = run(engine, exp, bench.context(order)).orElseThrow();
    String ending =
        result instanceof Result.Failed<Value> failed
            ? failed.failure().template()
            : SchemeNotation.INSTANCE.printer(Budget.unlimited()).text(result.orThrow());
    return List.of(ending, bench.printed(), bench.counts(), whereabouts(result));
  }

  @Property(seed = "4", tries = 1500)
  void aValuePassesBetweenEvaluatorsAndOrders(
      @ForAll long seed, @ForAll Order made, @ForAll Order used, @ForAll boolean madeByEngine) {
    String program = new Programs(seed, true).expression(Programs.Type.FUNCTION);
    Exp use = Parsed.scheme("(list (made 1) (map made '(2 3)) made)");
    List<Bench> benches = new ArrayList<>();
    List<Result<Value>> results = new ArrayList<>();
    for (boolean mixed : List.of(false, true)) {
      Bench bench = new Bench(Calculus.SCHEME, Programs.PRELUDE);
      Result<Value> function =
          mixed && madeByEngine
              ? run(eager(seed), Parsed.scheme(program), bench.context(made)).orElseThrow()
              : BigStep.evaluate(Parsed.scheme(program), bench.context(made));
      Assume.that(function instanceof Result.Ok);
      bench.define("made", function.orThrow());
      // A closure that the engine made is used by either evaluator, by the toss of the seed.
      results.add(
          mixed && (!madeByEngine || seed % 2 == 0)
              ? run(eager(seed), use, bench.context(used)).orElseThrow()
              : BigStep.evaluate(use, bench.context(used)));
      benches.add(bench);
    }
    benches.get(0).assertSameEnding(results.get(1), results.get(0), program);
    assertThat(benches.get(1).printed()).as(program).isEqualTo(benches.get(0).printed());
  }

  @Property(seed = "5", tries = 4000, maxDiscardRatio = 10)
  void theLambdaCalculusAgrees(
      @ForAll long seed, @ForAll Order order, @ForAll boolean full, @ForAll boolean pure) {
    String program = pure ? new LambdaTerms(seed).pure() : new LambdaTerms(seed).withArithmetic();
    Bench bench = new Bench(full ? Calculus.FULL : Calculus.WEAK, LambdaTerms.PRELUDE);
    Exp term = Parsed.lambda(program);
    Assume.that(Reduction.of(term, bench.context(order), 200).ending() instanceof Ending.Finished);
    Assume.that(agrees(standard, bench, term, () -> bench.context(order), program));
  }

  @Property(seed = "8", tries = 600)
  void etaAgrees(@ForAll long seed, @ForAll boolean shares) {
    String program = new LambdaTerms(seed).pure();
    Order order = shares ? Order.NEED : Order.NORMAL;
    Bench bench = new Bench(Calculus.ETA, LambdaTerms.PRELUDE);
    Exp term = Parsed.lambda(program);
    Assume.that(Reduction.of(term, bench.context(order), 200).ending() instanceof Ending.Finished);
    assertThat(agrees(standard, bench, term, () -> bench.context(order), program)).isTrue();
  }
}
