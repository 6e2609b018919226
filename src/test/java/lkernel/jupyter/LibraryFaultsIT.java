package lkernel.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lkernel.support.Command;
import lkernel.support.KernelProcess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A test for each fault of the base library that docs/architecture.md lists, in its order. */
class LibraryFaultsIT {
  private KernelProcess kernel;

  @BeforeEach
  void start() throws IOException {
    kernel = new KernelProcess();
  }

  @AfterEach
  void stop() throws IOException {
    kernel.close();
  }

  /**
   * How fast it answers is the benchmark's business. That it waits by blocking shows in its stack.
   */
  @Test
  void anIdleChannelBlocksInItsReadInsteadOfSleeping() throws Exception {
    kernel.run("1");
    String jcmd = Path.of(Command.JAVA).resolveSibling("jcmd").toString();
    String dump =
        Command.run(Map.of(), List.of(jcmd, Long.toString(kernel.process().pid()), "Thread.print"))
            .succeeded();
    for (String channel : List.of("shell", "control", "heartbeat")) {
      String stack =
          Stream.of(dump.split("\\R\\R"))
              .filter(thread -> thread.startsWith("\"" + channel + "\""))
              .findFirst()
              .orElseThrow();
      assertThat(stack).contains("SocketBase.recv").doesNotContain("sleep");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"shell", "control"})
  void aForgedOrMalformedMessageIsLoggedAndDropped(String channel) throws IOException {
    String header = KernelProcess.header("bad", "execute_request");
    kernel.sendFrames(
        channel,
        List.of(
            "<IDS|MSG>", "0".repeat(64), header, "{}", "{}", "{\"code\": \"(define forged 1)\"}"));
    kernel.sendFrames(channel, List.of("no delimiter"));
    kernel.sendFrames(channel, List.of("<IDS|MSG>", "too few frames"));
    kernel.sendFrames(channel, KernelProcess.signed("{not json", "{}", "{}", "{}"));
    kernel.sendFrames(channel, KernelProcess.signed("{}", "{}", "{}", "{}"));
    kernel.sendFrames(channel, KernelProcess.signed(header, "{}", "{}", "{\"code\": []}"));
    kernel.send(channel, "no_such_request", Map.of());
    assertThat(
            kernel
                .reply(channel, kernel.send(channel, "kernel_info_request", Map.of()))
                .get("status"))
        .isEqualTo("ok");
    assertThat(kernel.run("forged").error()).isEqualTo("UnboundVariable");
    assertThat(kernel.log().lines().filter(line -> line.contains("Dropped"))).hasSize(7);
  }

  @ParameterizedTest
  @CsvSource({"true,aborted,UnboundVariable", "false,ok,''"})
  void stopOnErrorDecidesWhetherQueuedCellsRun(boolean stop, String status, String laterError) {
    String failing =
        kernel.send(
            "shell",
            "execute_request",
            Map.of("code", "(define (spin) (spin)) (spin)", "stop_on_error", stop));
    String queued = kernel.start("(define queued 1)");
    String question = kernel.send("shell", "kernel_info_request", Map.of());
    kernel.await(failing, "execute_input");
    kernel.send("control", "interrupt_request", Map.of());
    assertThat(kernel.answer("shell", failing).reply().get("status")).isEqualTo("error");
    assertThat(kernel.answer("shell", queued).reply().get("status")).isEqualTo(status);
    assertThat(kernel.answer("shell", question).reply().get("status")).isEqualTo("ok");
    assertThat(kernel.run("queued").error()).isEqualTo(laterError);
  }

  @Test
  void silentStoreHistoryAndUserExpressionsAreHonoured() {
    KernelProcess.Answer silent =
        kernel.ask("execute_request", Map.of("code", "(define a 4) (display a) a", "silent", true));
    assertThat(silent.types()).isEmpty();
    KernelProcess.Answer unstored =
        kernel.ask(
            "execute_request",
            Map.of(
                "code",
                "a",
                "store_history",
                false,
                "user_expressions",
                Map.of("good", "(* a a)", "bad", "(car a)")));
    assertThat(unstored.shown().text()).isEqualTo("4");
    assertThat(unstored.reply().get("execution_count")).isEqualTo("0");
    JsonObject expressions = unstored.reply().content().getAsJsonObject("user_expressions");
    assertThat(expressions.get("good"))
        .isEqualTo(
            JsonParser.parseString("{status: ok, data: {'text/plain': '16'}, metadata: {}}"));
    assertThat(expressions.getAsJsonObject("bad").get("ename").getAsString())
        .isEqualTo("TypeError");
    assertThat(history(Map.of("hist_access_type", "tail", "n", 9))).isEqualTo("[]");
  }

  @Test
  void historyAnswersTailRangeAndSearch() {
    Stream.of("(+ 1 2)", "(* 2 2)", "(+ 1 2)").forEach(kernel::run);
    assertThat(history(Map.of("hist_access_type", "tail", "n", 1, "output", true)))
        .isEqualTo("[[1,3,['(+ 1 2)','3']]]");
    assertThat(history(Map.of("hist_access_type", "range", "start", 2, "stop", 3)))
        .isEqualTo("[[1,2,'(* 2 2)']]");
    assertThat(history(Map.of("hist_access_type", "search", "pattern", "?+*2)")))
        .isEqualTo("[[1,1,'(+ 1 2)'],[1,3,'(+ 1 2)']]");
    assertThat(history(Map.of("hist_access_type", "search", "pattern", "*+*", "unique", true)))
        .isEqualTo("[[1,3,'(+ 1 2)']]");
  }

  private String history(Map<String, ?> request) {
    return kernel
        .ask("history_request", request)
        .reply()
        .content()
        .get("history")
        .toString()
        .replace('"', '\'');
  }

  @Test
  void noJavaTraceReachesTheUserAndAnErrorGetsAReply() {
    KernelProcess.Received outOfMemory =
        kernel
            .ask(
                "execute_request",
                Map.of("code", "(define (grow s) (grow (string-append s s))) (grow \"a\")"))
            .reply();
    KernelProcess.Received codeless = kernel.ask("execute_request", Map.of()).reply();
    assertThat(outOfMemory.get("ename")).isEqualTo("LimitExceeded");
    assertThat(codeless.get("ename")).isEqualTo("InternalError");
    assertThat(outOfMemory.content() + " " + codeless.content())
        .doesNotContain("java", "Exception", "lkernel.");
    assertThat(kernel.run("(procedure? grow)").text()).isEqualTo("#t");
  }

  @Test
  void datesHaveFractionsOfASecond() {
    KernelProcess.Answer answer = kernel.ask("execute_request", Map.of("code", "1"));
    for (KernelProcess.Received message : List.of(answer.reply(), answer.published().get(0))) {
      String date = message.header().get("date").getAsString();
      assertThat(date).matches(".*T\\d\\d:\\d\\d:\\d\\d\\.\\d{6}Z");
      assertThat(Instant.parse(date))
          .isAfter(Instant.parse(message.parent().get("date").getAsString()));
    }
  }

  @Test
  void theKernelEndsWhenItsParentIsGone() throws Exception {
    try (KernelProcess child =
        new KernelProcess(Map.of("JPY_PARENT_PID", Long.toString(kernel.process().pid())))) {
      assertThat(child.run("1").text()).isEqualTo("1");
      kernel.process().destroyForcibly().waitFor();
      assertThat(child.process().waitFor(1, TimeUnit.MINUTES)).isTrue();
    }
  }

  @Test
  void cursorPositionsCountCodePoints() {
    KernelProcess.Received completion =
        kernel
            .ask("complete_request", Map.of("code", "\"😀😀\" (reve 1)", "cursor_pos", 10))
            .reply();
    assertThat(completion.get("matches")).isEqualTo("reverse");
    assertThat(List.of(completion.get("cursor_start"), completion.get("cursor_end")))
        .containsExactly("6", "10");
    assertThat(
            kernel
                .ask("inspect_request", Map.of("code", "\"😀😀😀\" car cdr", "cursor_pos", 11))
                .reply()
                .content()
                .toString())
        .contains("(cdr pair)");
  }

  @Test
  void aPercentInAStringOrFormIsNoMagicAndErrorsAreNotBlack() {
    assertThat(kernel.run("(list \"a\n%reset\" '(\n%order))").text())
        .isEqualTo("'(\"a\\n%reset\" (%order))");
    assertThat(kernel.run("(car 1)").report().replace("\033[1mTypeError\033[0m", ""))
        .contains("car expects")
        .doesNotContain("\033");
  }
}
