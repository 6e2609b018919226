package lkernel.semantics.smallstep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.core.value.Value;
import lkernel.semantics.Ending;
import lkernel.semantics.bigstep.BigStep;
import lkernel.support.Bench;
import lkernel.support.LambdaTerms;
import lkernel.support.Notebook;
import lkernel.support.Parsed;
import lkernel.support.Programs;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SmallStepPropertiesIT {
  @Property(seed = "1", tries = 1500)
  void smallAndBigStepsAgreeInL(@ForAll long seed, @ForAll Order order) {
    String program = new Programs(seed, true).any();
    assertAgreement(
        new Bench(Calculus.SCHEME, Programs.PRELUDE), Parsed.scheme(program), order, program);
  }

  @Property(seed = "4", tries = 400)
  void soTheyDoUnderOtherDefinitions(@ForAll long seed, @ForAll Order order) {
    Programs programs = new Programs(seed, true);
    Bench bench = new Bench(Calculus.SCHEME, Programs.PRELUDE);
    List<Map.Entry<String, String>> definitions = programs.definitions();
    definitions.forEach(
        definition ->
            bench.define(
                definition.getKey(),
                BigStep.evaluate(
                        Parsed.scheme(definition.getValue()), bench.context(Order.APPLICATIVE))
                    .orThrow()));
    String program = programs.data();
    assertAgreement(bench, Parsed.scheme(program), order, definitions + program);
  }

  @Property(seed = "2", tries = 3000)
  void smallAndBigStepsAgreeInTheLambdaCalculus(
      @ForAll long seed, @ForAll Order order, @ForAll boolean full) {
    String program = new LambdaTerms(seed).withArithmetic();
    assertAgreement(
        new Bench(full ? Calculus.FULL : Calculus.WEAK, LambdaTerms.PRELUDE),
        Parsed.lambda(program),
        order,
        program);
  }

  @Property(seed = "5", tries = 1500)
  void andWithEtaSteps(@ForAll long seed, @ForAll Order order, @ForAll boolean pure) {
    String program = pure ? new LambdaTerms(seed).pure() : new LambdaTerms(seed).withArithmetic();
    assertAgreement(
        new Bench(Calculus.ETA, LambdaTerms.PRELUDE), Parsed.lambda(program), order, program);
  }

  private static void assertAgreement(Bench bench, Exp exp, Order order, String program) {
    Reduction reduction = Reduction.of(exp, bench.context(order), 300);
    List<Long> counts = bench.counts();
    Assume.that(
        reduction.ending() instanceof Ending.Finished
            || reduction.ending() instanceof Ending.Failed);
    Result<Value> small =
        reduction.ending() instanceof Ending.Finished finished
            ? new Result.Ok<>(finished.value())
            : new Result.Failed<>(((Ending.Failed) reduction.ending()).failure());
    bench.assertSameEnding(small, BigStep.evaluate(exp, bench.context(order)), program);
    assertThat(reduction.output()).as(program).isEqualTo(bench.printed());
    assertThat(counts).as(program).isEqualTo(bench.counts());
    assertThat(reduction.steps().stream().filter(step -> step.rule() == Step.Rule.BETA))
        .hasSize(counts.get(0).intValue());
  }

  @Property(seed = "6", tries = 300)
  void showingLessNeverChangesTheValue(
      @ForAll long seed, @ForAll Order order, @ForAll boolean brief) {
    Notebook notebook = new Notebook();
    String program = new Programs(seed, false).data();
    notebook.text(
        Programs.PRELUDE
            + "%order "
            + order
            + "\n%show over add-k count map"
            + (brief ? " brief" : ""));
    String value = notebook.text(program);
    List<String> steps = notebook.text("%step " + program).lines().toList();
    Assume.that(steps.get(steps.size() - 1).startsWith("value"));
    assertThat(steps.get(steps.size() - 2).replaceFirst("\\d+ +", "").replaceFirst("  ; .*", ""))
        .as(program)
        .isEqualTo(value);
    String trace = notebook.text("%%show calls\n%trace " + program);
    Assume.that(!trace.contains("stopped"));
    assertThat(trace).as(program).endsWith("==> " + value);
  }

  @Property(seed = "3", tries = 150)
  void everyLineOfAStepReadsBackWithTheSameValue(@ForAll long seed, @ForAll Order order) {
    Notebook notebook = new Notebook();
    // The library and the printer use null? and void, which the program does not get to see.
    String program = new Programs(seed, false).data().replace("null?", "empty?");
    notebook.text(
        Programs.PRELUDE + "(define (null? l) 'hidden)\n%order " + order + "\n%limit shown 60");
    String value = notebook.text(program);
    for (String term : termsOf(notebook.text("%step " + program))) {
      assertThat(notebook.text(term)).as("%s%n%s", program, term).isEqualTo(value);
    }
  }

  static List<String> termsOf(String steps) {
    return steps
        .lines()
        .filter(line -> line.matches("\\d+ .*") && !line.contains("…"))
        .map(line -> line.replaceFirst("\\d+ +", ""))
        .toList();
  }
}
