package lkernel.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.core.value.Value;
import lkernel.platform.Platform;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.bigstep.BigStep;
import lkernel.semantics.environment.EnvironmentModel;
import lkernel.semantics.smallstep.Reduction;
import lkernel.support.Bench;
import lkernel.support.Programs;
import lkernel.syntax.scheme.SchemeNotation;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds all the evaluators to one another on programs with state. */
class EvaluatorsAgreeIT {
  private enum Evaluator {
    SUBSTITUTION,
    ENVIRONMENTS,
    SMALL_STEPS,
    INTERPRETER,
    BYTECODE,
    BYTECODE_WITH_FRAMES
  }

  private static Result<Value> run(Evaluator evaluator, Exp exp, Context context) {
    return switch (evaluator) {
      case SUBSTITUTION -> BigStep.evaluate(exp, context);
      case ENVIRONMENTS -> EnvironmentModel.evaluate(exp, context);
      case SMALL_STEPS -> stepped(exp, context);
      case INTERPRETER, BYTECODE, BYTECODE_WITH_FRAMES ->
          Platform.CURRENT.onDeepStack(
              () ->
                  (evaluator == Evaluator.INTERPRETER ? new Engine() : new Engine(0, 1_000))
                      .evaluate(
                          exp,
                          Engine.setup(
                              context.calculus(),
                              context.order(),
                              context.globals(),
                              context.budget(),
                              context.world(context.effects()::print),
                              evaluator != Evaluator.BYTECODE))
                      .orElseThrow());
    };
  }

  private static Result<Value> stepped(Exp exp, Context context) {
    Reduction reduction = Reduction.of(exp, context, 600);
    Assume.that(
        reduction.ending() instanceof Ending.Finished
            || reduction.ending() instanceof Ending.Failed);
    context.effects().print(reduction.output());
    return reduction.ending() instanceof Ending.Finished end
        ? new Result.Ok<>(end.value())
        : new Result.Failed<>(((Ending.Failed) reduction.ending()).failure());
  }

  /** What a run printed and counted, and its value or the kind of its error. */
  private static String outcome(Bench bench, Result<Value> result) {
    Assume.that(
        !(result instanceof Result.Failed<Value> failed
            && failed.failure().kind() == ErrorKind.LIMIT));
    return bench.printed()
        + bench.counts()
        + (result instanceof Result.Failed<Value> failed
            ? failed.failure().template()
            : SchemeNotation.INSTANCE.printer(Budget.unlimited()).text(result.orThrow()));
  }

  private static Bench bench() {
    Bench bench = new Bench(Calculus.SCHEME, Programs.PRELUDE);
    bench.limit(2_000, 500);
    return bench;
  }

  private static Context context(Bench bench, Order order) {
    Context context = bench.context(order);
    context.budget().withWork(2_000_000, Limit.STEPS);
    return context;
  }

  @Property(seed = "1", tries = 600)
  void valuesOutputAndErrorsAreTheSame(@ForAll long seed, @ForAll Order order) {
    String program = "((lambda (y) (list " + Programs.scheme(seed, true).data() + " x y k)) 10)";
    List<String> outcomes = new ArrayList<>();
    for (Evaluator evaluator : Evaluator.values()) {
      Bench bench = bench();
      outcomes.add(outcome(bench, run(evaluator, bench.parse(program), context(bench, order))));
      assertThat(outcomes)
          .as("%s in %s order by %s", program, order, evaluator)
          .containsOnly(outcomes.get(0));
    }
  }

  /** Each is run twice, since bytecode calls directly only what it has seen called. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "((lambda xs xs))",
        "((lambda (a . more) (list a more)) 1 2 3 4 5 6)",
        "((lambda (a b . more) a) 1)",
        "(apply (lambda (a . more) (cons a more)) 1 2 '(3 4))",
        "(apply (lambda (a) a) '(1 2))",
        "(apply + 1 2)",
        "(apply max (range 100))",
        "(apply apply (list + (list 1 2)))",
        "(apply car '(1))",
        "(apply 1 '())",
        "(+ 1 (apply call/cc (list (lambda (k) (apply k '(2))))))",
        "(let loop ((n 3) (all '())) (if (= n 0) (map (lambda (f) (f)) all) (loop (- n 1) (cons (lambda () n) all))))",
        "(letrec ((f (lambda (n . seen) (if (= n 0) seen (f (- n 1) n seen))))) (f 3))",
        "(letrec ((make (lambda (k) (lambda (n other) (if (= n 0) k (other (- n 1) (make (+ k n)))))))) ((make 1) 3 (make 2)))",
        "((lambda (f) (f 1 2 3 4 5)) (lambda (a b c d e) (list e d c b a)))",
        "((lambda (f) (list (f) (f 1 2 3) (f 1 2 3 4 5))) vector)",
        "(let ((a 1) (b 2) (c 3) (d 4) (e 5)) ((lambda (f) (f)) (lambda () (list a b c d e))))",
        "(let ((v (vector 1 1 1))) (for/list ((n v)) (vector-set! v 2 (+ n 1)) n))",
        "(let ((f (lambda (a (b 2)) (list a b)))) (list (f 1) (f 1 3) (f 1 2 3)))"
      })
  void callsWithAnyNumberOfArgumentsAreTheSame(String expression) {
    String program =
        "(let ((go (lambda () " + expression + "))) (display (go)) (display (go)) (go))";
    for (Order order : Order.values()) {
      Set<String> outcomes = new HashSet<>();
      for (Evaluator evaluator : EnumSet.complementOf(EnumSet.of(Evaluator.SMALL_STEPS))) {
        Bench bench = bench();
        outcomes.add(outcome(bench, run(evaluator, bench.parse(program), context(bench, order))));
        assertThat(outcomes).as("%s order by %s", order, evaluator).hasSize(1);
      }
    }
  }

  @Property(seed = "2", tries = 600)
  void aClosureWithStatePassesBetweenEvaluatorsAndOrders(
      @ForAll long seed,
      @ForAll Order made,
      @ForAll Order used,
      @ForAll Evaluator maker,
      @ForAll Evaluator user) {
    String program =
        "(let ((c 0) (f "
            + Programs.scheme(seed, false).expression(Programs.Type.FUNCTION)
            + ")) (lambda (n) (set! c (+ c (f n))) c))";
    List<String> outcomes = new ArrayList<>();
    for (List<Evaluator> pair :
        List.of(List.of(Evaluator.SUBSTITUTION, Evaluator.SUBSTITUTION), List.of(maker, user))) {
      Bench bench = bench();
      bench.define("made", Value.Constant.VOID);
      Assume.that(
          run(pair.get(0), bench.parse("(set! made " + program + ")"), context(bench, made))
              instanceof Result.Ok);
      outcomes.add(
          outcome(
              bench,
              run(
                  pair.get(1),
                  bench.parse("(list (made 1) (made 2) x y k)"),
                  context(bench, used))));
    }
    assertThat(outcomes.get(1))
        .as("%s, made by %s in %s, used by %s in %s", program, maker, made, user, used)
        .isEqualTo(outcomes.get(0));
  }
}
