package lkernel.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import lkernel.support.KernelProcess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Many cells sent at once, as Run All does. */
class RunAllIT {
  private static final List<String> MIXED =
      List.of(
          "%%step\n(fib 4)",
          "(fib 17)",
          "%%trace\n(fib 3)",
          "(define v (fib 5))",
          "%order applicative",
          "; only a comment",
          "%compare (fib 8)",
          "%%order need\n(display (fib 12))",
          "%%check\n(fib 1)\n-->* 1",
          "%%lang lambda\n%%reduce full\n(λx. x x) (λf x. f (f x))",
          "%graph (fib 1)");

  private KernelProcess kernel;

  @BeforeEach
  void start() throws IOException {
    kernel = new KernelProcess();
    kernel.run(
        "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (define (spin) (spin))");
  }

  @AfterEach
  void stop() throws IOException {
    kernel.close();
  }

  private void interrupt() {
    kernel.reply("control", kernel.send("control", "interrupt_request", Map.of()));
  }

  /** A lost interrupt shows as a run that goes on into the loop at its end, and meets its limit. */
  @Test
  void aHundredInterruptsAtRandomMomentsEachStopItAndHarmNoLaterCell() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      List<String> ids = new ArrayList<>();
      for (int i = 0; i < 30; i++) {
        ids.add(kernel.start(MIXED.get(random.nextInt(MIXED.size()))));
      }
      ids.add(kernel.start("%%limit steps 3000000000\n(spin)"));
      LockSupport.parkNanos(random.nextInt(20_000_000));
      interrupt();
      String endings =
          ids.stream()
              .map(id -> kernel.answer("shell", id).reply())
              .map(reply -> reply.get(reply.content().has("ename") ? "ename" : "status") + " ")
              .collect(Collectors.joining());
      assertThat(endings).as("round %d", round).matches("(ok )*Interrupted (aborted )*");
      if (random.nextBoolean()) {
        interrupt();
      }
      assertThat(kernel.run("(fib 10)").text()).as("round %d", round).isEqualTo("55");
    }
  }

  @Test
  void anIdleInterruptThatIsNotWaitedForSparesTheCellSentAfterIt() {
    for (int round = 0; round < 50; round++) {
      String interrupt = kernel.send("control", "interrupt_request", Map.of());
      assertThat(kernel.run("(fib 15)").text()).isEqualTo("610");
      kernel.reply("control", interrupt);
    }
  }

  @Test
  void cellsThatAnErrorAbortedHaveNoCount() {
    String failing = kernel.start("(fib 20) (car 1)");
    String queued = kernel.start("1");
    assertThat(kernel.answer("shell", failing).reply().get("execution_count")).isEqualTo("2");
    assertThat(kernel.answer("shell", queued).reply().content())
        .isEqualTo(JsonParser.parseString("{status: aborted}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(display 1) (spin)", "(define (say) (display 1) (fib 10) (say)) (say)"})
  void aRestartDuringACellIsQuiet(String cell) throws InterruptedException {
    kernel.await(kernel.start(cell), "stream");
    kernel.start("1");
    kernel.reply("control", kernel.send("control", "shutdown_request", Map.of("restart", true)));
    assertThat(kernel.process().waitFor(1, TimeUnit.MINUTES)).isTrue();
    assertThat(kernel.log()).isEmpty();
  }
}
