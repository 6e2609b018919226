package lkernel.terms.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import lkernel.core.program.Order;
import lkernel.support.Drawn;
import lkernel.support.Notebook;
import lkernel.support.Programs;
import lkernel.support.Shown;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ControlPropertiesIT {
  private static Notebook notebook(boolean scheme) {
    Notebook notebook = new Notebook();
    notebook.text(
        "%lang " + (scheme ? "scheme" : "L4") + "\n%limit steps 20000\n" + Programs.PRELUDE);
    notebook.text("%%cps\n" + Programs.PRELUDE);
    return notebook;
  }

  private static String program(long seed, boolean scheme) {
    return "(list "
        + (scheme ? Programs.scheme(seed, true) : Programs.assigning(seed, true)).data()
        + " x y k)";
  }

  @Property(seed = "1", tries = 300)
  void aConvertedProgramIsInTailFormAndDoesTheSame(@ForAll long seed, @ForAll boolean scheme) {
    String program = program(seed, scheme);
    Shown direct = notebook(scheme).run(program);
    Notebook notebook = notebook(scheme);
    Shown converted = notebook.run("%cps " + program);
    Assume.that(direct.error().isEmpty() && converted.warnings().isEmpty());
    assertThat(notebook.text("%tail " + converted.text())).as(program).isEqualTo("tail form");
    assertThat(notebook.text(converted.text()))
        .as("%s%n%s", program, converted.text())
        .isEqualTo(direct.text());
    assertThat(converted.text().length()).as(program).isLessThan(100 + 6 * program.length());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(+ (if (f 1) (f 2) 3) @)",
        "(f (cond ((f 1) 2) ((f 3))) @)",
        "(+ 1 (let ((x (f x))) (if x (f x) @)))",
        "(f (or (f 1) (and (f 2) 3)) @)"
      })
  void itsSizeIsLinear(String context) {
    List<Integer> sizes =
        Stream.of(20, 200)
            .map(
                depth ->
                    Stream.iterate("0", inner -> context.replace("@", inner))
                        .skip(depth)
                        .findFirst()
                        .orElseThrow())
            .map(
                program ->
                    new Notebook().text("%lang scheme\n%cps " + program).split("[ ()]+").length)
            .toList();
    assertThat(sizes.get(1)).isBetween(9 * sizes.get(0), 11 * sizes.get(0));
  }

  @Property(seed = "2", tries = 60)
  void inTailFormTheContinuationIsBoundedByTheProgramsNesting(@ForAll long seed) {

    String loop =
        "(letrec ((deep (lambda (n) (if (= n 0) "
            + Programs.assigning(seed, false).expression(Programs.Type.NUMBER)
            + " (+ 1 (deep (- n 1))))))) (deep @))";
    List<String> held =
        Stream.of("2", "30")
            .map(
                depth ->
                    notebook(false)
                        .run(
                            "%%limit shown 5000\n%machine "
                                + notebook(false).text("%cps " + loop.replace("@", depth))))
            .peek(
                shown -> Assume.that(shown.error().isEmpty() && !shown.text().contains("stopped")))
            .map(shown -> shown.text().replaceFirst("(?s).*; the continuation", ""))
            .toList();
    assertThat(held.get(1)).as(loop).contains("held at most").isEqualTo(held.get(0));
  }

  @Property(seed = "3", tries = 300)
  void callsCountsWhatTimeDoesAndTheMachineGivesTheValue(@ForAll long seed, @ForAll Order order) {
    String program = program(seed, true);
    List<Shown> shown =
        Stream.of("%time ", "%calls ", "%machine ")
            .map(
                magic -> {
                  Notebook notebook = new Notebook();
                  return notebook.run(
                      "%lang scheme\n%limit steps 20000\n%order "
                          + order
                          + "\n"
                          + Programs.PRELUDE
                          + magic
                          + program);
                })
            .toList();
    Assume.that(
        shown.stream()
            .noneMatch(
                each -> each.text().contains("stopped") || each.error().equals("LimitExceeded")));
    assertThat(shown).as(program).extracting(Shown::error).containsOnly(shown.get(0).error());
    if (shown.get(0).error().isEmpty()) {
      String calls = shown.get(0).printed().replaceFirst("(?s).* ms, (\\d+ calls?),.*", "$1");
      assertThat("\n" + shown.get(1).texts().get(0))
          .as(program)
          .contains("\n" + calls + ", at most");
      assertThat(shown.get(2).text())
          .as(program)
          .contains("\nvalue " + shown.get(0).texts().get(0) + ";");
    }
  }

  @Test
  void aTreeOfCallsIsTidy() throws Exception {
    Notebook notebook = new Notebook();
    notebook.text(
        "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (define (both n) (fib (fib n)))");
    for (String cell : List.of("%calls (fib 5)", "%calls (both 3)")) {
      Drawn.in(notebook.view(cell)).assertTidy(cell);
    }
    assertThat(notebook.view("%calls (fib 5)").html()).contains("9 calls repeat");
  }
}
