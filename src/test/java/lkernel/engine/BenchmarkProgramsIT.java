package lkernel.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lkernel.support.Notebook;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class BenchmarkProgramsIT {
  @TestFactory
  Stream<DynamicTest> eachBenchmarkGivesTheValueThatItStates() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/bench"))) {
      List<Path> programs =
          files.filter(file -> file.toString().endsWith(".scm")).sorted().toList();
      assertThat(programs).isNotEmpty();
      return DynamicTest.stream(
          programs.stream(),
          Path::toString,
          program -> {
            String source = Files.readString(program);
            assertThat(source)
                .contains(
                    "Value: "
                        + new Notebook()
                            .text(
                                "%lang "
                                    + (source.contains("Needs") ? "scheme" : "L3")
                                    + "\n"
                                    + source
                                    + "(main)")
                        + "\n");
          });
    }
  }
}
