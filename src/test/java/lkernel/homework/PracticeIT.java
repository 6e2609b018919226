package lkernel.homework;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.program.Order;
import lkernel.homework.practice.Practice;
import lkernel.repl.output.Output;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PracticeIT {
  private final Notebook notebook = new Notebook();

  @ParameterizedTest
  @ValueSource(strings = {"L2", "L3", "L4", "L5", "L7", "scheme", "lambda"})
  void everyQuestionCanBeAnswered(String language) {
    notebook.text("%lang " + language);
    List<String> refused = new ArrayList<>();
    for (String kind : Practice.KINDS) {
      for (int seed = 0; seed < 18; seed++) {
        notebook.text("%order " + Order.values()[seed / 6]);
        Shown posed =
            notebook.run("%practice " + kind + " " + Practice.LEVELS.get(seed % 3) + " " + seed);
        if (!posed.error().isEmpty()) {
          assertThat(posed.report()).contains("does not work in the language " + language);
          refused.add(kind);
          continue;
        }
        Shown solution = notebook.run("%solution practice");
        String failed = kind.equals("value") ? "error" : "no type";
        String answer =
            solution.texts().isEmpty() || (kind.equals("type") && !solution.error().isEmpty())
                ? failed
                : String.join("\n", solution.texts());
        Shown marked = notebook.run("%%answer practice\n" + answer);
        assertThat(marked.text())
            .as("%s%n%s%n%s", marked.report(), posed.text(), answer)
            .isEqualTo("correct");
      }
    }
    assertThat(Set.copyOf(refused))
        .isEqualTo(language.equals("lambda") ? Set.of("diagram", "tail", "cps") : Set.of());
  }

  @Test
  void aSeedGivesOneQuestionWhateverIsDefined() {
    String first = notebook.text("%practice value medium 12");
    notebook.text("(define list 1) (define + 2) (define f 3)");
    assertThat(notebook.text("%practice value 12")).isEqualTo(first).contains("value medium 12");
    assertThat(notebook.text("f")).isEqualTo("3");
  }

  @Test
  void theSeedThatIsShownPosesItAgain() {
    String question = notebook.text("%practice subst");
    assertThat(notebook.text("%" + question.lines().findFirst().orElseThrow())).isEqualTo(question);
  }

  @Test
  void seedsGiveDifferentQuestions() {
    for (String kind : Practice.KINDS) {
      Stream<String> questions =
          IntStream.range(0, 20)
              .mapToObj(
                  seed -> notebook.text("%practice " + kind + " " + seed).replaceFirst(".*", ""));
      assertThat(questions.distinct().count()).as(kind).isGreaterThan(12);
    }
  }

  @Test
  void theNextCellIsOffered() {
    List<String> offered = new ArrayList<>();
    notebook
        .session()
        .execute(
            "cell",
            "%practice unify 3",
            new Output() {
              @Override
              public void offer(String cell) {
                offered.add(cell);
              }
            },
            new AtomicBoolean());
    assertThat(offered).containsExactly("%%answer practice\n{}");
  }
}
