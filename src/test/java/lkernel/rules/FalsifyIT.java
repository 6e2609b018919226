package lkernel.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lkernel.support.Notebook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code %falsify} on a typed calculus with lists, as it should be and with planted bugs. */
class FalsifyIT {
  private static final Path RULES = Path.of("src/test/resources/rules");

  static Stream<String> bugs() throws IOException {
    return Files.readAllLines(RULES.resolve("bugs.txt")).stream()
        .dropWhile(line -> !line.isEmpty())
        .skip(1);
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void aPlantedBugIsFound(String bug) throws IOException {
    String[] change = bug.split(": ", 2)[1].replace("\\n", "\n").split(" ==> ");
    String sound = Files.readString(RULES.resolve("lists.txt"));
    assertThat(sound).contains(change[0]);
    Notebook notebook = new Notebook();
    notebook.text(sound.replace(change[0], change[1]));
    assertThat(
            notebook
                .text("%lang lists\n%falsify")
                .lines()
                .filter(line -> line.contains(": counterexample: ")))
        .isNotEmpty()
        .allMatch(line -> line.length() <= 90);
  }

  @Test
  void theSoundCalculusHasNone() {
    assertThat(TextbookTest.in("lists").text("%falsify").lines())
        .hasSize(2)
        .allMatch(
            line ->
                line.matches(
                    "\\w+: no counterexample in 30,000 tries; \\d+,\\d+ met the premises"));
  }

  @Test
  void aSearchSaysWhatItCouldNotDo() {
    Notebook notebook = TextbookTest.in("arithmetic");
    notebook.text(
        "%%rules odd extends arithmetic\nif (nowhere n)\n==== broken\nn is a v\n\nb is a b\n==== few\nb is a b");
    assertThat(notebook.text("%lang odd\n%falsify broken"))
        .contains("0 met the premises", "could not be decided", "nowhere");
    assertThat(notebook.text("%falsify few")).startsWith("no counterexample in 2 tries");
    assertThat(notebook.run("%falsify many").report()).contains("There is no claim many");
    assertThat(notebook.run("%falsify few 0").report()).contains("number of tries");
  }
}
