package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import lkernel.core.program.Order;
import lkernel.support.LambdaTerms;
import lkernel.support.Notebook;
import lkernel.support.Programs;
import lkernel.support.Shown;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CheckPropertiesIT {
  private final Notebook notebook = new Notebook();

  CheckPropertiesIT() {
    notebook.text(Programs.PRELUDE + "%lang lambda\n" + LambdaTerms.PRELUDE + "\n%lang L3");
  }

  @Property(seed = "1", tries = 300)
  void inLAPrintedChainIsAcceptedAndAChangedOneRejectedAtItsLine(
      @ForAll long seed, @ForAll Order order) {
    assertChecked(
        "%%lang L3\n%%order " + order + "\n%%reduce weak\n",
        new Programs(seed, true).any(),
        seed,
        term -> "(list 99 " + term + ")");
  }

  @Property(seed = "2", tries = 600)
  void soTooInTheLambdaCalculus(@ForAll long seed, @ForAll Order order, @ForAll boolean full) {

    String settings =
        "%%lang lambda\n%%order " + order + "\n%%reduce " + (full ? "full" : "weak") + "\n";
    assertChecked(
        settings, new LambdaTerms(seed).withArithmetic(), seed, term -> "(" + term + ") 99");
  }

  private void assertChecked(
      String settings, String program, long seed, UnaryOperator<String> change) {
    List<String> lines =
        notebook.run(settings + "%%limit shown 25\n%step " + program).text().lines().toList();
    List<String> terms = new ArrayList<>(lines.subList(0, lines.size() - 1));
    terms.replaceAll(line -> line.replaceFirst("\\d+ +", "").replaceFirst("  ; .*", ""));
    Assume.that(terms.stream().noneMatch(term -> term.contains("…")));
    String verdict = notebook.text(settings + "%%check\n" + String.join("\n--> ", terms));
    assertThat(verdict)
        .as(program)
        .startsWith(
            terms.size() == 1
                ? "no step to check"
                : lines.get(lines.size() - 1).matches("(value|normal form|stuck) .*")
                    ? "correct: "
                    : "correct");
    if (terms.size() > 1) {
      int wrong = 1 + new Random(seed).nextInt(terms.size() - 1);
      terms.set(wrong, change.apply(terms.get(wrong)));
      Shown shown = notebook.run(settings + "%%check\n" + String.join("\n--> ", terms));
      assertThat(shown.error()).as(program).isEqualTo("CheckFailed");
      assertThat(shown.report()).as(program).startsWith("Line " + (wrong + 5) + " ");
    }
  }
}
