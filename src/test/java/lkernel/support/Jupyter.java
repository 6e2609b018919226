package lkernel.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Real Jupyter, with the kernel installed where only it looks. */
public record Jupyter(String python, Map<String, String> environment) {
  /** Skips the test where no Python has the modules, unless the build requires them. */
  public static Jupyter with(String modules, Path home) throws IOException, InterruptedException {
    for (String python : List.of("/usr/bin/python3", "python3", "python")) {
      if (imports(python, modules)) {
        Map<String, String> environment =
            Map.of(
                "JUPYTER_DATA_DIR",
                home.resolve("jupyter data").toString(),
                "JUPYTER_CONFIG_DIR",
                home.resolve("config").toString(),
                "PYTHONUTF8",
                "1",
                "PYTHONDONTWRITEBYTECODE",
                "1");
        Command.lkernel(environment, "install").succeeded();
        return new Jupyter(python, environment);
      }
    }
    assertThat(Boolean.getBoolean("lkernel.requireJupyter"))
        .as("no Python has %s, which this build requires", modules)
        .isFalse();
    return org.junit.jupiter.api.Assumptions.abort("no Python has " + modules);
  }

  private static boolean imports(String python, String modules) throws InterruptedException {
    try {
      return Command.run(Map.of(), List.of(python, "-c", "import " + modules)).status() == 0;
    } catch (IOException noSuchProgram) {
      return false;
    }
  }

  /** Runs a script of src/test/python. */
  public Command script(String name, String... arguments) throws IOException, InterruptedException {
    return Command.run(
        environment,
        Stream.concat(Stream.of(python, "src/test/python/" + name), Stream.of(arguments)).toList());
  }
}
