package lkernel.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Elsa's .lc files, as courses hand them out. */
class ElsaFileTest {
  private static final Path HOMEWORK = Path.of("notebooks/homework.lc");

  @TempDir Path directory;

  private Shown load(String text) throws IOException {
    return load(text.getBytes(UTF_8), "");
  }

  private Shown load(byte[] bytes, String before) throws IOException {
    Files.write(directory.resolve("work.lc"), bytes);
    return new Notebook(directory).run(before + "%load work.lc");
  }

  @Test
  void theHomeworkIsCorrectHoweverItWasSaved() throws IOException {
    String text = Files.readString(HOMEWORK);
    Shown plain = load(text);
    assertThat(plain.texts()).hasSize(15).allMatch(line -> line.endsWith(": correct"));
    for (byte[] saved :
        List.of(
            ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_8),
            text.replace("\n", "\r").replace("  ", "\t").getBytes(UTF_8),
            text.getBytes("UTF-16"),
            text.replaceAll("\n +", "\n").getBytes(UTF_8))) {
      assertThat(load(saved, "")).isEqualTo(plain);
    }
  }

  /** {@code secret} is what a message would have to hold to give the answer away. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    =b> TRUE FALSE TRUE          | =b> TRUE (FALSE TRUE)        | not_true       | parentheses group them wrongly | TRUE FALSE TRUE
    =b> (\\q -> TRUE q FALSE) FALSE | =b> (\\q -> q TRUE FALSE) FALSE | and_true_false | goes wrong within q TRUE | TRUE q
    =d> (\\t e -> t) FALSE FALSE | =b> (\\t e -> t) FALSE FALSE  | and_true_false | opaque                         | FALSE) FALSE
    =b> \\e other -> e           | =b> \\e other -> other        | no_capture     | not what the term before       | other -> e
    =*> SUCC FOUR                | =*> SUCC FUOR                | add_two_three  | mentions FUOR                  | FOUR
    let SUB    = \\m n -> n PRED m | let SUB = \\m n -> m PRED n | sub_six_two   | different normal forms         | ZERO
    """)
  void aSlipGetsAReasonAndNotTheAnswer(
      String right, String slip, String block, String reason, String secret) throws IOException {
    String text = Files.readString(HOMEWORK);
    assertThat(text).contains(right);
    Shown shown = load(text.replace(right, slip));
    assertThat(shown.error()).isEqualTo("CheckFailed");
    assertThat(shown.texts()).hasSize(15).contains("unroll: correct");
    assertThat(shown.report().lines().findFirst().orElseThrow())
        .startsWith(block + ": Line ")
        .contains(reason)
        .doesNotContain(secret);
  }

  @Test
  void nothingIsBuiltInOrSplitAndLayoutIsFree() throws IOException {
    assertThat(
            load("eval a#1' : true\nif\nfx =d> (\\fx in -> fx) if {- {- -} -} fx =b> (\\in -> if) fx =b> if let true = \\fx in -> fx")
                .text())
        .isEqualTo("a#1': correct");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    let two = \\f x -> f (fx)          | mentions fx
    let loop = \\x -> loop x           | fixed-point
    let a = \\x -> x let a = \\y -> y   | defined already
    conf a : x conf a : y             | block named a
    let one = 1                       | no numbers
    eval a : (\\x -> x) y =q> y        | Elsa's arrows
    eval a : (\\x -> x y               | never closed
    eval a (\\x -> x)                  | colon
    """)
  void aMalformedFileIsRefusedWhole(String text, String reason) throws IOException {
    Shown shown = load(text);
    assertThat(shown.error()).isEqualTo("SyntaxError");
    assertThat(shown.report()).contains(reason);
    assertThat(shown.texts()).isEmpty();
  }

  @Test
  void itsDefinitionsStayAndTheSessionsDoNotReachItsBlocks() throws IOException {
    Files.writeString(
        directory.resolve("work.lc"), "let id = \\x -> x\neval fruit : id apple =*> apple");
    Notebook notebook = new Notebook(directory);
    assertThat(
            notebook.text(
                "%lang lambda\nlet apple = (λx. x x) (λx. x x)\n%load work.lc\n%load work.lc\nid 1"))
        .isEqualTo("fruit: correct\nfruit: correct\n1");
  }

  @Test
  void aFileInTheKernelsOwnNotationRunsAsBefore() throws IOException {
    assertThat(load("%lang lambda\nlet inc n = n + 1\ninc 1").text()).isEqualTo("2");
    assertThat(load("let id = \\x -> x\nid id".getBytes(UTF_8), "%lang lambda\n").text())
        .isEqualTo("λx. x");
  }
}
