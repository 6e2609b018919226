package lkernel.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lkernel.support.Command;
import lkernel.support.KernelProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernel starts, or says why not, in the surroundings that schools and clients give it. */
class StartIT {
  private static final String HOT_AND_DEEP =
      "(define (deep n) (if (= n 0) 0 (+ 1 (deep (- n 1))))) (deep 100000)";

  @TempDir Path directory;

  private static void assertWorks(Map<String, String> environment, List<String> argv)
      throws IOException {
    try (KernelProcess kernel = new KernelProcess(environment, argv)) {
      assertThat(kernel.run(HOT_AND_DEEP).text()).isEqualTo("100000");
    }
  }

  @Test
  void aClientMayAppendItsOwnArguments() throws IOException {
    assertWorks(
        Map.of(),
        Stream.concat(KernelProcess.template().stream(), Stream.of("a.scm", "--debug")).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseG1GC", "-XX:+UseParallelGC -Xmx8g", "-XX:+UseZGC"})
  void anotherCollectorInTheEnvironmentIsOverruled(String options) throws IOException {
    assertWorks(Map.of("JAVA_TOOL_OPTIONS", options), KernelProcess.template());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void twoGigabytesOfAddressSpaceAreEnoughEvenForARunaway() throws IOException {
    List<String> limited =
        Stream.concat(
                Stream.of("sh", "-c", "ulimit -v 2000000; exec \"$@\"", "sh"),
                KernelProcess.template().stream())
            .toList();
    try (KernelProcess kernel = new KernelProcess(Map.of("MALLOC_ARENA_MAX", "2"), limited)) {
      assertThat(kernel.run("(define (hoard l) (hoard (cons l l))) (hoard '())").error())
          .isEqualTo("LimitExceeded");
      assertThat(kernel.run(HOT_AND_DEEP).text()).isEqualTo("100000");
      assertThat(kernel.run("(< 0 (* (expt 7 100000) (expt 3 100000)))").text()).isEqualTo("#t");
    }
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void anArchiveThatWasCutShortIsLeftUnused() throws Exception {
    Command.lkernel(Map.of(), "install", "--prefix", directory.toString()).succeeded();
    Path spec = directory.resolve("share/jupyter/kernels/lkernel");
    byte[] whole = Files.readAllBytes(spec.resolve("lkernel.jsa"));
    Files.write(spec.resolve("lkernel.jsa"), Arrays.copyOf(whole, whole.length / 2));
    assertWorks(
        Map.of("_JAVA_OPTIONS", "-XX:+UseG1GC"), KernelProcess.argv(spec.resolve("kernel.json")));
  }

  @ParameterizedTest
  @CsvSource({"ipc,1,only tcp", "tcp,0,port as 0"})
  @Timeout(60)
  void aConnectionThatCouldNeverBeReachedIsRefused(String transport, int port, String reason)
      throws Exception {
    Map<String, Object> connection =
        new HashMap<>(
            Map.of(
                "ip",
                "127.0.0.1",
                "transport",
                transport,
                "key",
                "k",
                "signature_scheme",
                "hmac-sha256"));
    List<String> channels = List.of("shell", "control", "stdin", "iopub", "hb");
    channels.forEach(
        channel -> connection.put(channel + "_port", port * (1 + channels.indexOf(channel))));
    Path file =
        Files.writeString(directory.resolve("connection.json"), new Gson().toJson(connection));
    Command command = Command.lkernel(Map.of(), "kernel", file.toString());
    assertThat(command.status()).isOne();
    assertThat(command.err()).contains(reason);
  }
}
