package lkernel.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lkernel.support.Command;
import lkernel.support.KernelProcess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.zeromq.SocketType;

class ProtocolIT {
  private static final String LOOP =
      "(define kept 1) (define (spin) (spin)) (display \"running\") (spin)";

  private KernelProcess kernel;

  @BeforeEach
  void start() throws IOException {
    kernel = new KernelProcess(Map.of("LC_ALL", "C"));
  }

  @AfterEach
  void stop() throws IOException {
    kernel.close();
  }

  /** Starts a loop. That its output arrives at all shows that output streams. */
  private String startLoop() {
    String id = kernel.start(LOOP);
    assertThat(kernel.await(id, "stream").get("text")).isEqualTo("running");
    return id;
  }

  @Test
  void theLanguageIsSchemeToAFrontEnd() {
    JsonObject language =
        kernel
            .ask("kernel_info_request", Map.of())
            .reply()
            .content()
            .getAsJsonObject("language_info");
    assertThat(
            Stream.of("mimetype", "codemirror_mode", "pygments_lexer")
                .map(key -> language.get(key).getAsString()))
        .containsExactly("text/x-scheme", "scheme", "racket");
  }

  @Test
  void anInterruptMessageStopsALoop() {
    String id = startLoop();
    assertThat(
            kernel
                .reply("control", kernel.send("control", "interrupt_request", Map.of()))
                .get("status"))
        .isEqualTo("ok");
    assertThat(kernel.answer("shell", id).shown().error()).isEqualTo("Interrupted");
    assertThat(kernel.run("kept").text()).isEqualTo("1");
  }

  @Test
  void sigintStopsALoopAndNotTheKernel() throws Exception {
    String id = startLoop();
    Command.run(Map.of(), List.of("sh", "-c", "kill -INT " + kernel.process().pid())).succeeded();
    assertThat(kernel.answer("shell", id).shown().error()).isEqualTo("Interrupted");
    assertThat(kernel.run("kept").text()).isEqualTo("1");
  }

  @Test
  void anInterruptWhileIdleSparesTheNextCell() {
    kernel.reply("control", kernel.send("control", "interrupt_request", Map.of()));
    assertThat(kernel.run("(+ 1 2)").text()).isEqualTo("3");
  }

  @Test
  void theHeartBeatsAndShutdownWorksDuringACell() throws InterruptedException {
    startLoop();
    kernel.socket("hb").send("ping");
    assertThat(kernel.socket("hb").recvStr()).isEqualTo("ping");
    assertThat(
            kernel
                .reply(
                    "control", kernel.send("control", "shutdown_request", Map.of("restart", true)))
                .get("restart"))
        .isEqualTo("true");
    assertThat(kernel.process().waitFor(1, TimeUnit.MINUTES)).isTrue();
    assertThat(kernel.process().exitValue()).isZero();
  }

  @Test
  void outputComesInBatchesAndInOrder() {
    KernelProcess.Answer answer =
        kernel.answer(
            "shell",
            kernel.start(
                "(define (say n) (display \"λ\") (if (= n 1) n (say (- n 1)))) (say 20000)\n"
                    + "%trace 1\n"
                    + "(display 2) 3"));
    assertThat(answer.shown().printed()).isEqualTo("λ".repeat(20_000) + "2");
    assertThat(answer.types())
        .endsWith("stream", "display_data", "stream", "execute_result")
        .hasSizeLessThan(1_000);
  }

  /** In a warm kernel all of this falls within one batch of printed text. */
  @Test
  void whatWasPrintedGoesOutBeforeADisplayOrAWarning() {
    for (int i = 0; i < 10; i++) {
      assertThat(
              kernel
                  .answer(
                      "shell",
                      kernel.start("(display 1)\n%free a\n(display 2)\n%undo\n(display 3)"))
                  .published()
                  .stream()
                  .skip(1)
                  .map(
                      message ->
                          message.content().has("name") ? message.get("name") : message.type()))
          .containsExactly("stdout", "display_data", "stdout", "stderr", "stdout");
    }
  }

  @Test
  void aCommWithNoTargetIsClosed() {
    assertThat(
            kernel
                .await(
                    kernel.send(
                        "shell",
                        "comm_open",
                        Map.of("comm_id", "c", "target_name", "none", "data", Map.of())),
                    "comm_close")
                .get("comm_id"))
        .isEqualTo("c");
    assertThat(kernel.ask("comm_info_request", Map.of()).reply().content())
        .isEqualTo(JsonParser.parseString("{status: ok, comms: {}}"));
  }

  @Test
  void aRunawayRecursionIsAnErrorThatLosesNothing() {
    assertThat(kernel.run("(define (deep n) (+ 1 (deep n))) (deep 0)").error())
        .isEqualTo("LimitExceeded");
    assertThat(kernel.run("deep").text()).isEqualTo("<Closure (n) (+ 1 (deep n))>");
  }

  @Test
  void aTabThatReconnectsDuringACellIsAnswered() {
    kernel.reconnect("shell", "tab");
    String id = startLoop();
    kernel.reconnect("shell", "tab");
    kernel.socket("shell").setReceiveTimeOut(20_000);
    kernel.reply("control", kernel.send("control", "interrupt_request", Map.of()));
    kernel.await(id, "error");
    String asked = kernel.send("shell", "kernel_info_request", Map.of());
    assertThat(kernel.replySkippingOthers("shell", asked).get("status")).isEqualTo("ok");
  }

  @Test
  void aClientThatStopsReadingCostsTheOthersNothing() {
    kernel.connect(
        "iopub",
        SocketType.SUB,
        socket -> {
          socket.setRcvHWM(1);
          socket.subscribe("");
        });
    kernel.run(
        "(define (grow s n) (if (= n 0) s (grow (string-append s s) (- n 1)))) (define text (grow \"x\" 19))");
    kernel.run(
        "%limit output none\n(define (say n) (if (= n 0) 'said (begin (display text) (say (- n 1)))))");
    // In all, more than the heap.
    for (int i = 0; i < 56; i++) {
      assertThat(kernel.run("(say 20)").printed()).hasSize(20 << 19);
    }
    assertThat(
            kernel
                .run(
                    "(define (upto n) (if (= n 0) '() (cons n (upto (- n 1))))) (length (upto 500000))")
                .text())
        .isEqualTo("500000");
  }
}
