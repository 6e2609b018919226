package lkernel.semantics.bigstep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.program.Order;
import lkernel.support.Notebook;
import lkernel.support.Programs;
import lkernel.support.Shown;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BigStepPropertiesTest {
  private final Notebook notebook = new Notebook();

  BigStepPropertiesTest() {
    notebook.text(Programs.PRELUDE);
  }

  @Property(seed = "1", tries = 500)
  void theOrdersAgreeWheneverTheyAllEnd(@ForAll long seed) {
    String program = new Programs(seed, true).data();
    List<Shown> runs =
        Stream.of("applicative", "normal", "need")
            .map(order -> notebook.run("%%order " + order + "\n" + program))
            .toList();
    Assume.that(runs.get(0).error().isEmpty());
    // What ends in applicative order ends in the others too.
    for (Shown run : runs) {
      assertThat(run.error()).as(program).isEmpty();
      assertThat(run.texts()).as(program).isEqualTo(runs.get(0).texts());
    }
  }

  @Property(seed = "2", tries = 500)
  void renamingNeverChangesAResult(@ForAll long seed, @ForAll Order order) {
    String cell = "%%order " + order + "\n" + new Programs(seed, true).data();
    Shown needed = notebook.run("%%renaming needed\n" + cell);
    Shown always = notebook.run("%%renaming always\n" + cell);
    assertThat(always.text()).as(cell).isEqualTo(needed.text());
    assertThat(always.error()).as(cell).isEqualTo(needed.error()).isNotEqualTo("InternalError");
  }

  @Property(seed = "3", tries = 500)
  void withoutRenamingAResultChangesOnlyWithAWarning(@ForAll long seed, @ForAll Order order) {
    String cell = "%%order " + order + "\n%%limit steps 10000\n" + new Programs(seed, false).data();
    Shown never = notebook.run("%%renaming never\n" + cell);
    assertThat(never.error()).as(cell).isNotEqualTo("InternalError");
    if (!never.warnings().contains("captured")) {
      assertThat(never.text()).as(cell).isEqualTo(notebook.text(cell));
    }
  }

  @Property(seed = "4", tries = 500)
  void aClosureDoesWhatItsPrintedBodySays(
      @ForAll long seed, @ForAll Order made, @ForAll Order used) {
    String program = new Programs(seed, false).expression(Programs.Type.FUNCTION);
    String printed = notebook.text("%%order " + made + "\n(define made " + program + ") made");
    Assume.that(printed.startsWith("<Closure "));
    String retyped =
        "(lambda " + printed.substring("<Closure ".length(), printed.length() - 1) + ")";
    assertThat(notebook.text("%%order " + used + "\n(made 4)"))
        .as(program)
        .isEqualTo(notebook.text("(" + retyped + " 4)"));
  }

  @Property(seed = "5", tries = 300)
  void aTraceEndsInThePlainRunsValue(@ForAll long seed, @ForAll Order order) {
    String cell = "%%order " + order + "\n" + new Programs(seed, false).data();
    String trace = notebook.text("%%trace\n" + cell);
    Assume.that(!trace.contains("stopped"));
    assertThat(trace).as(cell).endsWith("==> " + notebook.text(cell));
  }

  @Test
  void theGeneratedProgramsDoProvokeCapture() {
    long captures =
        IntStream.range(0, 300)
            .filter(
                seed ->
                    notebook
                        .run(
                            "%%renaming never\n%%limit steps 10000\n"
                                + new Programs(seed, false).data())
                        .warnings()
                        .contains("captured"))
            .count();
    assertThat(captures).isGreaterThan(10);
  }
}
