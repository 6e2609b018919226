package lkernel.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Real Jupyter, with the kernel installed where only it looks. */
public record Jupyter(String python, Map<String, String> environment) {
  /** Skips the test where no Python has the modules, unless the build requires them. */
  public static Jupyter with(String modules, Path home) throws IOException, InterruptedException {
    Optional<String> python =
        Stream.of("/usr/bin/python3", "python3", "python")
            .filter(each -> imports(each, modules))
            .findFirst();
    require(python.isPresent(), "no Python has " + modules);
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
    return new Jupyter(python.orElseThrow(), environment);
  }

  private static boolean imports(String python, String modules) {
    try {
      return Command.run(Map.of(), List.of(python, "-c", "import " + modules)).status() == 0;
    } catch (IOException | InterruptedException noSuchProgram) {
      return false;
    }
  }

  /**
   * Runs a script of src/test/browser, which {@code .ci/run} or the manual's command has set up.
   */
  public Command inBrowser(String script) throws IOException, InterruptedException {
    requireBrowser();
    Map<String, String> variables = new HashMap<>(environment);
    variables.put("LKERNEL_PYTHON", python);
    return Command.run(variables, List.of("node", "src/test/browser/" + script));
  }

  public static void requireBrowser() {
    require(
        Files.exists(Path.of("src/test/browser/dist/lab.js")),
        "JupyterLab has not been built in src/test/browser");
  }

  static void require(boolean present, String otherwise) {
    assertThat(present || !Boolean.getBoolean("lkernel.requireJupyter"))
        .as("%s, which this build requires", otherwise)
        .isTrue();
    org.junit.jupiter.api.Assumptions.assumeTrue(present, otherwise);
  }

  /** Runs a script of src/test/python. */
  public Command script(String name, String... arguments) throws IOException, InterruptedException {
    return Command.run(
        environment,
        Stream.concat(Stream.of(python, "src/test/python/" + name), Stream.of(arguments)).toList());
  }
}
