package lkernel.semantics.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.program.Order;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Holds the verdicts to an oracle that shares no code with the kernel. */
class MarkingPropertiesIT {
  /**
   * A right chain is accepted, a spoilt one is rejected at the spoilt line, and each verdict is the
   * same again.
   */
  private static void assertMarked(
      Homework homework,
      String settings,
      List<Nameless> chain,
      Function<List<Nameless>, List<String>> write) {
    Assume.that(chain.size() > 1);
    Notebook notebook = new Notebook();
    String prelude = settings + homework.definitions();
    notebook.text(prelude);
    String right = String.join("\n", write.apply(chain));
    Shown accepted = notebook.run(right);
    assertThat(accepted.error()).as("%s%s%n%s", prelude, right, accepted.report()).isEmpty();
    assertThat(accepted.text()).as(right).contains("correct");
    assertThat(notebook.run(right)).isEqualTo(accepted);

    int at = 1 + homework.random().nextInt(chain.size() - 1);
    homework
        .spoilt(chain.get(at))
        .ifPresent(
            spoilt -> {
              List<Nameless> changed = new ArrayList<>(chain);
              changed.set(at, spoilt);
              List<String> lines = write.apply(changed);
              String wrong = String.join("\n", lines);
              Shown rejected = notebook.run(wrong);
              assertThat(rejected.error())
                  .as("%s%s%n%s", prelude, wrong, rejected.report())
                  .isEqualTo("CheckFailed");
              assertThat(rejected.report()).as(prelude + wrong).contains("Line " + (at + 2) + " ");
              assertThat(notebook.run(wrong).report().lines().findFirst())
                  .isEqualTo(rejected.report().lines().findFirst());
            });
  }

  private static List<String> lines(
      String heading, List<Nameless> chain, Homework homework, Supplier<String> arrow) {
    return Stream.concat(
            Stream.of(heading),
            IntStream.range(0, chain.size())
                .mapToObj(i -> (i == 0 ? "" : arrow.get() + " ") + homework.folded(chain.get(i))))
        .toList();
  }

  /** Leaves out terms at random. */
  private static List<Nameless> thinned(List<Nameless> chain, Random random) {
    return IntStream.range(0, chain.size())
        .filter(i -> i == 0 || random.nextInt(3) == 0)
        .mapToObj(chain::get)
        .toList();
  }

  @Property(seed = "1", tries = 300)
  void stepsAtAnyRedex(@ForAll long seed, @ForAll boolean scheme, @ForAll Order order) {
    Homework homework = new Homework(seed, scheme, true);
    assertMarked(
        homework,
        "%lang " + (scheme ? "L3" : "lambda") + "\n%order " + order + "\n",
        homework.chain(false),
        chain -> lines("%%check any", chain, homework, () -> "-->"));
  }

  @Property(seed = "2", tries = 200)
  void betaArrows(@ForAll long seed, @ForAll boolean jumps) {
    Homework homework = new Homework(seed, false, false);
    List<Nameless> whole = homework.chain(false);
    List<String> arrows = jumps ? List.of("↠", "→β*") : List.of("→β", "-->b", "→ᵦ", "=β");
    assertMarked(
        homework,
        "%lang lambda\n",
        jumps ? thinned(whole, homework.random()) : whole,
        chain ->
            lines(
                "%%check",
                chain, homework, () -> arrows.get(homework.random().nextInt(arrows.size()))));
  }

  @Property(seed = "3", tries = 200)
  void stepsOfNormalOrder(@ForAll long seed, @ForAll boolean jumps) {
    Homework homework = new Homework(seed, false, false);
    List<Nameless> whole = homework.chain(true);
    assertMarked(
        homework,
        "%lang lambda\n%order normal\n%reduce full\n",
        jumps ? thinned(whole, homework.random()) : whole,
        chain -> lines("%%check", chain, homework, () -> jumps ? "-->*" : "-->"));
  }

  @Property(seed = "4", tries = 200)
  void elsasBlocks(@ForAll long seed, @ForAll boolean jumps, @ForAll boolean leftmost) {
    Homework homework = new Homework(seed, false, false);
    List<Nameless> whole = homework.chain(leftmost);
    String arrow = jumps ? (leftmost ? " =n*> " : " =*> ") : leftmost ? " =n> " : " =b> ";
    assertMarked(
        homework,
        "%lang lambda\n",
        jumps ? thinned(whole, homework.random()) : whole,
        chain ->
            Stream.concat(
                    Stream.of("conf made :"),
                    IntStream.range(0, chain.size())
                        .mapToObj(
                            i ->
                                (i == 0 ? "  " : arrow)
                                    + (jumps
                                        ? homework.folded(chain.get(i))
                                        : homework.unfolded(chain.get(i))
                                            + " =d> "
                                            + homework.folded(chain.get(i))
                                            + " =d> "
                                            + homework.unfolded(chain.get(i)))))
                .toList());
  }

  /**
   * The steps that the oracle allows are the only ones: a term two steps on is no step, unless it
   * is one step on too.
   */
  @Property(seed = "5", tries = 200)
  void aSkippedStepIsNeverOneStep(@ForAll long seed) {
    Homework homework = new Homework(seed, false, false);
    List<Nameless> chain = homework.chain(false);
    Assume.that(
        chain.size() > 2
            && !chain.get(0).equals(chain.get(2))
            && chain.get(0).reducts().noneMatch(chain.get(2)::equals));
    Notebook notebook = new Notebook();
    notebook.text("%lang lambda\n" + homework.definitions());
    String cell =
        "%%check any\n" + homework.folded(chain.get(0)) + "\n--> " + homework.folded(chain.get(2));
    assertThat(notebook.run(cell).report()).as(cell).startsWith("Line 3 skips steps");
  }

  @Test
  void mostChainsCanBeSpoilt() {
    assertThat(
            IntStream.range(0, 100)
                .filter(
                    seed -> {
                      Homework homework = new Homework(seed, false, false);
                      List<Nameless> chain = homework.chain(false);
                      return chain.size() > 2 && homework.spoilt(chain.get(1)).isPresent();
                    }))
        .hasSizeGreaterThan(60);
  }
}
