package lkernel.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import lkernel.core.budget.Budget;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.support.Bench;
import lkernel.support.Notebook;
import lkernel.support.Programs;
import lkernel.support.Shown;
import lkernel.syntax.scheme.SchemeNotation;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AbbreviationsTest {
  private static Notebook notebook(Order order) {
    Notebook notebook = new Notebook();
    notebook.text(
        "%lang scheme\n%limit steps 2000\n%limit shown 40\n%order "
            + order
            + "\n"
            + Programs.PRELUDE);
    return notebook;
  }

  @Property(seed = "1", tries = 300)
  void expandingNeverChangesAResult(@ForAll long seed, @ForAll Order order) {
    String program = Programs.scheme(seed, true).data();
    String expanded = notebook(order).text("%expand " + program);
    Shown written = notebook(order).run(program);
    Shown plain = notebook(order).run(expanded);
    Assume.that(!plain.error().equals("LimitExceeded"));
    assertThat(expanded)
        .doesNotContainPattern("\\((let\\*?|cond|when|unless|case|and|or|define) |`");
    assertThat(plain.text() + plain.error())
        .as("%s%n%s", program, expanded)
        .isEqualTo(written.text() + written.error());
  }

  @Property(seed = "2", tries = 600)
  void anAbbreviationPrintsAsItWasWritten(@ForAll long seed) {
    String source = Programs.scheme(seed, true).any();
    assertThat(
            SchemeNotation.INSTANCE
                .printer(Budget.unlimited())
                .text(new Bench(Calculus.SCHEME, "").parse(source)))
        .isEqualTo(source.replace('[', '(').replace(']', ')').replace(" )", ")"));
  }

  @Property(seed = "3", tries = 200)
  void aRenamedOneReadsBackAsTheSameTerm(@ForAll long seed) {
    Notebook notebook = notebook(Order.APPLICATIVE);
    String program = Programs.scheme(seed, false).data();
    Shown renamed = notebook(Order.APPLICATIVE).run(notebook.text("%rename " + program));
    assertThat(renamed.text()).as(program).isEqualTo(notebook.run(program).text());
  }
}
