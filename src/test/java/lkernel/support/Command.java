package lkernel.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that has run to its end. */
public record Command(int status, String out, String err) {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  public static final Path JAR = Path.of("target/lkernel.jar").toAbsolutePath();

  public static Command run(Map<String, String> environment, List<String> words)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("lkernel", ".out");
    Path err = Files.createTempFile("lkernel", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", words).isTrue();
      return new Command(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  public static Command lkernel(Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    return run(
        environment,
        Stream.concat(Stream.of(JAVA, "-jar", JAR.toString()), Stream.of(arguments)).toList());
  }

  /** Its standard output, once it is known to have succeeded. */
  public String succeeded() {
    assertThat(status).as("%s%n%s", out, err).isZero();
    return out;
  }
}
