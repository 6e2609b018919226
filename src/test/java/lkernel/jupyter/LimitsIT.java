package lkernel.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import lkernel.support.Command;
import lkernel.support.KernelProcess;
import lkernel.support.Shown;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each limit is reached in the real kernel process, at its default, and costs no definition. */
@org.junit.jupiter.api.TestInstance(org.junit.jupiter.api.TestInstance.Lifecycle.PER_CLASS)
class LimitsIT {
  private KernelProcess kernel;

  @BeforeAll
  void start() throws IOException {
    kernel = new KernelProcess();
    kernel.run(
        """
        (define kept 'intact)
        (define (deep n) (+ 1 (deep (+ n 1))))
        (define (upto n) (if (= n 0) '() (cons n (upto (- n 1)))))
        (define (hoard l) (hoard (cons l l)))
        (define (count n) (count (+ n 1)))
        (define (say) (display "ten bytes.") (say))
        """);
  }

  @AfterEach
  void theDefinitionIsIntact() {
    assertThat(kernel.run("kept").text()).isEqualTo("'intact");
  }

  @AfterAll
  void stop() throws IOException {
    kernel.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      (deep 0)                                    | depth limit of 2,000,000
      %%order need~(deep 0)                       | depth limit of 2,000,000
      %%renaming never~(deep 0)                   | more memory
      %%limit steps 5000000~(count 0)             | steps limit of 5,000,000
      %%lang lambda~let up n = up (n + 1)~up 0    | steps limit of 10,000,000
      %%lang lambda~(λx. x x x) (λx. x x x)       | depth limit of 2,000,000
      (say)                                       | output limit of 1,000,000
      (hoard '())                                 | --max-memory
      (expt 7 99999999)                           | 1,000,000 digits
      """)
  void aRunawayEndsAtItsLimit(String cell, String reason) {
    Shown shown = kernel.run(cell.replace('~', '\n'));
    assertThat(shown.error()).isEqualTo("LimitExceeded");
    assertThat(shown.report()).contains(reason);
  }

  @Test
  void aCellThatIsTooLargeOrTooDeepIsRefused() {
    assertThat(kernel.run(" ".repeat(9_000_000)).report()).contains("8 MB");
    assertThat(kernel.run("(".repeat(10_005)).report()).contains("10,000 deep");
  }

  @Test
  void recursionGoesAMillionDeepAndItsValueIsCut() {
    assertThat(kernel.run("(map - (upto 1000000))").text())
        .contains("'(-1000000 -999999 ")
        .endsWith("…");
  }

  @Test
  void aViewStopsAtWhatIsShownOrAtItsSize() {
    assertThat(kernel.run("%step (count 0)").text())
        .endsWith("stopped after 1,000 steps; %limit shown N shows more");
    assertThat(kernel.run("%%limit shown 50000\n%step (count 0)").text()).endsWith("at most 1 MB");
  }

  @Test
  void memoryThatARunawayTookIsGivenBack() throws Exception {
    kernel.run("(hoard '())");
    kernel.run("1");
    String jcmd = Path.of(Command.JAVA).resolveSibling("jcmd").toString();
    String heap =
        Command.run(Map.of(), List.of(jcmd, Long.toString(kernel.process().pid()), "GC.heap_info"))
            .succeeded();
    assertThat(
            Pattern.compile("total (\\d+)K")
                .matcher(heap)
                .results()
                .mapToLong(total -> Long.parseLong(total.group(1)))
                .sum())
        .as(heap)
        .isBetween(1L, 150_000L);
  }

  @Test
  void aLongCellShowsALineThatUpdatesAndThenGoes() {
    String id = kernel.start("(count 0)");
    JsonElement display = kernel.await(id, "display_data").content().get("transient");
    KernelProcess.Received update = kernel.await(id, "update_display_data");
    assertThat(update.content().get("transient")).isEqualTo(display);
    assertThat(update.content().getAsJsonObject("data").get("text/plain").getAsString())
        .matches("running for \\d+ s, [1-9][\\d,]+ calls so far");
    kernel.reply("control", kernel.send("control", "interrupt_request", Map.of()));
    KernelProcess.Answer answer = kernel.answer("shell", id);
    assertThat(answer.types()).endsWith("update_display_data", "clear_output", "error");
  }

  @Test
  void theLineNeverStandsAmongWhatACellPrints() {
    String id = kernel.start("(display \"before\") (count 0)");
    kernel.await(id, "stream");
    // Long enough for the line to have come.
    kernel.process().onExit().completeOnTimeout(null, 3, TimeUnit.SECONDS).join();
    kernel.reply("control", kernel.send("control", "interrupt_request", Map.of()));
    assertThat(kernel.answer("shell", id).types())
        .containsExactly("execute_input", "stream", "error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%undo", "%reset"})
  void aListThatHotCodeHasReadIsFreedWithItsDefinition(String forget) throws IOException {
    try (KernelProcess own = new KernelProcess()) {
      String procedures =
          "(define (build n l) (if (= n 0) l (build (- n 1) (cons n l)))) (define (peek n) (if (= n 0) (car big) (begin big (peek (- n 1)))))";
      own.run(procedures + "\n%checkpoint small");
      assertThat(own.run("(define big (build 5000000 '())) (peek 10000)").text()).isEqualTo("1");
      own.run(forget);
      assertThat(own.run(procedures + "(car (build 5000000 '()))").text()).isEqualTo("1");
    }
  }
}
