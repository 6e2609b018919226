package lkernel.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lkernel.support.EffectfulPrograms;
import lkernel.support.Notebook;
import lkernel.support.Racket;
import lkernel.support.Shown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scheme as courses write it gives Racket's output. */
class CoursesIT {

  @TempDir Path directory;

  static List<Path> programs() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/courses"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void aWholeProgram(Path file) throws Exception {
    Shown shown = new Notebook().run("%load " + file);
    assertThat(shown.report() + shown.warnings()).isEmpty();
    assertThat(shown.printed())
        .isEqualTo(Racket.run(file.toString().endsWith(".scm") ? asR5rs(file) : file, ""));
  }

  /** R5RS has the mutable pairs that SICP needs, and lacks three of its names. */
  private Path asR5rs(Path file) throws IOException {
    return Files.writeString(
        directory.resolve("sicp.rkt"),
        """
        #lang r5rs
        (#%require (only racket/base error print-mpair-curly-braces))
        (print-mpair-curly-braces #f)
        (define (inc n) (+ n 1))
        (define-syntax cons-stream (syntax-rules () ((_ a b) (cons a (delay b)))))
        (#%require (only racket/base current-print void))
        (current-print void)
        """
            + Files.readString(file).replaceAll("(?<=[( ])eval(?=[ )])", "evaluate"));
  }

  @Test
  void generatedPrograms() throws Exception {
    // Racket has no set-car!.
    List<String> programs =
        LongStream.range(0, 900)
            .mapToObj(seed -> new EffectfulPrograms(seed).next())
            .filter(program -> !program.matches("(?s).*set-c[ad]r!.*"))
            .toList();
    List<String> expected =
        Racket.run(EffectfulPrograms.PRELUDE + String.join("\n", programs), "").lines().toList();
    Notebook notebook = new Notebook();
    notebook.text("%lang scheme\n" + EffectfulPrograms.PRELUDE);
    assertThat(expected).hasSameSizeAs(programs);
    for (int i = 0; i < programs.size(); i++) {
      assertThat(notebook.text(programs.get(i)).replace("\n", ""))
          .as(programs.get(i))
          .isEqualTo(expected.get(i));
    }
  }
}
