package lkernel.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The oracle for Scheme. A test that asks it is skipped where Racket is not installed. */
public final class Racket {
  private Racket() {}

  /** What a program of #lang racket prints, given this input. */
  public static String run(String program, String input) throws IOException, InterruptedException {
    Path file = Files.createTempFile("oracle", ".rkt");
    try {
      return run(Files.writeString(file, "#lang racket\n" + program), input);
    } finally {
      Files.delete(file);
    }
  }

  public static String run(Path file, String input) throws IOException, InterruptedException {
    Jupyter.require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, "racket"))),
        "Racket is not installed");
    Path given = Files.writeString(Files.createTempFile("oracle", ".txt"), input);
    try {
      Process process =
          new ProcessBuilder("racket", file.toString())
              .redirectInput(given.toFile())
              .redirectErrorStream(true)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.waitFor()).as(output).isZero();
      return output;
    } finally {
      Files.delete(given);
    }
  }
}
