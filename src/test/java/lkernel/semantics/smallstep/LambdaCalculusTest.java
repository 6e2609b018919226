package lkernel.semantics.smallstep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.semantics.Ending;
import lkernel.support.Bench;
import lkernel.support.LambdaTerms;
import lkernel.support.Notebook;
import lkernel.support.Parsed;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LambdaCalculusTest {
  @Property(seed = "1", tries = 3000)
  void eachStepOfEachStrategyIsTheDeBruijnReducers(
      @ForAll long seed, @ForAll Order order, @ForAll boolean full) {
    String source = new LambdaTerms(seed).pure();
    Reduction reduction =
        Reduction.of(
            Parsed.lambda(source),
            new Bench(full ? Calculus.FULL : Calculus.WEAK, "").context(order),
            25);
    DeBruijn expected = DeBruijn.of(reduction.start(), List.of());
    for (int i = 1; i <= reduction.steps().size() && expected.toString().length() < 20_000; i++) {
      List<Integer> redex = expected.redex(order, full);
      assertThat(reduction.redex(i - 1).path())
          .as("step %d of %s", i, source)
          .containsExactly(redex.stream().mapToInt(child -> child).toArray());
      expected = expected.step(redex, order == Order.NEED ? i : 0);
      assertThat(DeBruijn.of(reduction.term(i), List.of()))
          .as("step %d of %s", i, source)
          .hasToString(expected.toString());
    }
    if (expected.toString().length() < 20_000) {
      assertThat(expected.redex(order, full) == null)
          .as(source)
          .isEqualTo(reduction.ending() instanceof Ending.Finished);
    }
  }

  @Test
  void theGeneratedTermsOftenNeedRenaming() {
    long renaming =
        IntStream.range(0, 100)
            .mapToObj(
                seed ->
                    Reduction.of(
                        Parsed.lambda(new LambdaTerms(seed).pure()),
                        new Bench(Calculus.FULL, "").context(Order.NORMAL),
                        25))
            .filter(
                reduction -> reduction.steps().stream().anyMatch(step -> !step.renames().isEmpty()))
            .count();
    assertThat(renaming).isGreaterThan(30);
  }

  @ParameterizedTest
  @CsvSource({
    "normal,fact four,24",
    "need,fact four,24",
    "normal,(λf x. f (f (f (f (f (f (f (f (f (f x)))))))))) two,1024",
    "applicative,four four,256"
  })
  void aLongPlainRunReachesTheTermThatStepDoes(String order, String term, int number) {
    Notebook notebook = new Notebook();
    notebook.text(
        """
        %lang lambda
        %reduce full
        let two = λf x. f (f x)
        let four = two two
        let pred = λn f x. n (λg h. h (g f)) (λu. x) (λu. u)
        let Y = λf. (λx. f (x x)) (λx. f (x x))
        let fact = Y (λr n. n (λu. λf. n (r (pred n) f)) (λf. f))
        """
            + "%order "
            + order);
    String plain = notebook.text(term);
    assertThat(plain).endsWith("; Church " + number);
    Bench bench =
        new Bench(
            Calculus.FULL,
            notebook.text("%env").replace("empty-env", "").replaceAll("(?m)^(?=\\w)", "let "));
    Reduction reduction =
        Reduction.of(
            Parsed.lambda(term),
            bench.context(Order.valueOf(order.toUpperCase(Locale.ROOT))),
            100_000);
    assertThat(Parsed.equivalent(reduction.term(reduction.steps().size()), Parsed.lambda(plain)))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          λx.yx           | yx is neither bound nor defined, so it is read as y x.
          λxy.xy          | λxy binds one variable, named xy. For several, write λx y.
          λxy.z           | λxy binds one variable
          λpab.pab        | λpab binds one variable
          λlist. l list   | λlist is read as λl i s t.
          (λa. 2 a) 1     | %numerals church
          print_int 1; print_int 2 | A semicolon starts a comment, so print_int 2 is skipped.
          λx.λy.xyzw      | xyzw is read as one name.
          (λa. b) c       | b and c are free in this term.
          """)
  void aLikelySlipGetsAWarning(String term, String warning) {
    assertThat(new Notebook().run("%lang lambda\n" + term).warnings()).contains(warning);
  }

  @Test
  void whatSlidesWriteGetsNone() {
    assertThat(
            new Notebook()
                .run(
                    "%lang lambda\nλf.λx.f(fx)\nλfoo. λbar. foo\nλacc. acc\nλf xs. f xs ; two of them\nλfx.f(fx)\nλfx.fx\nλxs. xs\n1 ; 1")
                .warnings())
        .isEmpty();
  }

  @Test
  void anIndentedLineThatWasJoinedIsNamed() {
    Notebook notebook = new Notebook();
    notebook.text("%lang lambda");
    assertThat(notebook.run("(λa. a)\n  1\n  (λa. a) 2").warnings()).contains("Line 3 is indented");
    assertThat(notebook.run("let same = λa.\n  a\n  same 1").warnings())
        .contains("Line 3 is indented, so it is part of the definition of same");
    assertThat(notebook.run("λa.\n  a\n  a)").report()).contains("Line 3 is indented");
    assertThat(notebook.run("(λa. a)\n  1").warnings()).isEmpty();
  }
}
