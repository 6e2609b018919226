package lkernel.language;

import static org.assertj.core.api.Assertions.assertThat;

import lkernel.core.program.Order;
import lkernel.support.EffectfulPrograms;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The engine, cold and hot, and the three semantics agree on control, mutable data and macros. */
class EffectsAgreeTest {
  private final Notebook notebook = new Notebook();

  EffectsAgreeTest() {
    notebook.text("%lang scheme\n" + EffectfulPrograms.PRELUDE);
  }

  @ParameterizedTest
  @EnumSource(names = {"APPLICATIVE", "NEED"})
  void everyEvaluatorGivesTheSame(Order order) {
    notebook.text("%order " + order + "\n%limit steps 20000\n%limit shown 5000");
    int compared = 0;
    for (int seed = 0; seed < 150; seed++) {
      String program = new EffectfulPrograms(seed).next();
      Shown plain = notebook.run(program);
      if (!plain.error().isEmpty()) {
        continue;
      }
      String value = plain.texts().get(0);
      assertThat(notebook.text("%%renaming always\n" + program))
          .as(program)
          .isEqualTo(plain.text());
      assertThat(notebook.text("%diagram " + program))
          .as(program)
          .startsWith(plain.printed())
          .endsWith("\nvalue " + value);
      assertThat(notebook.text("%%show from 4999\n%step " + program))
          .as(program)
          .containsPattern("\\d  " + value + "  ;.*\nvalue after");
      compared++;
    }
    assertThat(compared).isGreaterThan(100);
  }

  @Test
  void aHotProcedureGivesWhatAColdOneDoes() {
    for (int seed = 0; seed < 25; seed++) {
      String program = new EffectfulPrograms(seed).next();
      Shown cold = notebook.run(program);
      Shown hot =
          notebook.run(
              "%%limit output none\n(define (run) "
                  + program
                  + ")\n(remove-duplicates (build-list 2500 (lambda (i) (run))))");
      assertThat(hot.texts()).as(program).containsExactly("'(" + cold.texts().get(0) + ")");
      assertThat(hot.printed()).as(program).isEqualTo(cold.printed().repeat(2500));
    }
  }
}
