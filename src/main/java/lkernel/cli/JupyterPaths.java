package lkernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Where Jupyter looks for the kernel, worked out without running Python. */
record JupyterPaths(Map<String, String> environment, String system) {
  private static final String SPEC = "kernels/lkernel";

  static Path under(Path prefix) {
    return prefix.resolve("share/jupyter").resolve(SPEC).toAbsolutePath().normalize();
  }

  Path forUser() {
    return variable("JUPYTER_DATA_DIR")
        .orElseGet(this::standardDataDirectory)
        .resolve(SPEC)
        .toAbsolutePath()
        .normalize();
  }

  private Path standardDataDirectory() {
    Path home = variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
    if (system.startsWith("Windows")) {
      return usesPlatformDirectories()
          ? variable("LOCALAPPDATA")
              .orElseGet(() -> home.resolve("AppData/Local"))
              .resolve("Jupyter")
          : variable("APPDATA")
              .map(data -> data.resolve("jupyter"))
              .orElseGet(
                  () ->
                      variable("JUPYTER_CONFIG_DIR")
                          .orElseGet(() -> home.resolve(".jupyter"))
                          .resolve("data"));
    }
    if (system.startsWith("Mac")) {
      return home.resolve(
          usesPlatformDirectories() ? "Library/Application Support/Jupyter" : "Library/Jupyter");
    }
    return variable("XDG_DATA_HOME")
        .orElseGet(() -> home.resolve(".local/share"))
        .resolve("jupyter");
  }

  private boolean usesPlatformDirectories() {
    return !Set.of("no", "n", "false", "off", "0", "0.0")
        .contains(environment.getOrDefault("JUPYTER_PLATFORM_DIRS", "no").toLowerCase(Locale.ROOT));
  }

  /**
   * Python's {@code sys.prefix}: the active environment, or else what the Python on the PATH says.
   */
  Path sysPrefix() throws IOException {
    Optional<Path> active = variable("VIRTUAL_ENV").or(() -> variable("CONDA_PREFIX"));
    return active
        .or(() -> prefixOf("python3"))
        .or(() -> prefixOf("python"))
        .orElseThrow(
            () ->
                new IOException(
                    "--sys-prefix found no Python environment. Activate one, or use --prefix"
                        + " DIR."));
  }

  private static Optional<Path> prefixOf(String python) {
    ProcessBuilder command =
        new ProcessBuilder(python, "-X", "utf8", "-c", "import sys; print(sys.prefix)")
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    try (InputStream answer = command.start().getInputStream()) {
      return Optional.of(new String(answer.readAllBytes(), UTF_8).strip())
          .filter(prefix -> !prefix.isEmpty())
          .map(Path::of);
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
  }

  private Optional<Path> variable(String name) {
    return Optional.ofNullable(environment.get(name))
        .filter(value -> !value.isEmpty())
        .map(Path::of);
  }
}
