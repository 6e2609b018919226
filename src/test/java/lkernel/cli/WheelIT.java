package lkernel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lkernel.support.Command;
import lkernel.support.Jupyter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The wheel, in a fresh virtual environment. */
class WheelIT {
  @TempDir Path home;

  /** In a folder of its own, where nothing of the checkout is on any path. */
  private Command run(Map<String, String> environment, String... words) throws Exception {
    return Command.run(
        environment,
        Stream.concat(
                Stream.of("/bin/sh", "-c", "cd \"$0\" && exec \"$@\"", home.toString()),
                Stream.of(words))
            .toList());
  }

  @Test
  void pipGivesTheKernelAndTheCommandAndTakesThemAway() throws Exception {
    String python =
        Jupyter.with("nbclient, ensurepip", Files.createDirectory(home.resolve("unused"))).python();
    Path wheel;
    try (Stream<Path> built = Files.list(Path.of("target"))) {
      Path found =
          built
              .filter(file -> file.toString().endsWith("-py3-none-any.whl"))
              .findFirst()
              .orElseThrow();
      wheel = Files.copy(found, home.resolve(found.getFileName()));
    }
    Files.copy(Path.of("notebooks/tour.ipynb"), home.resolve("tour.ipynb"));
    Path venv = home.resolve("my venv");
    Map<String, String> clean =
        Map.of("HOME", home.toString(), "JUPYTER_DATA_DIR", home + "/empty");
    // Jupyter itself comes from the system, since no index is used.
    run(clean, python, "-m", "venv", "--system-site-packages", venv.toString()).succeeded();
    run(clean, venv + "/bin/python", "-m", "pip", "install", "--no-index", wheel.toString())
        .succeeded();
    Files.delete(wheel);
    assertThat(Files.readString(venv.resolve("share/jupyter/kernels/lkernel/kernel.json")))
        .doesNotContain(Path.of("").toAbsolutePath().toString());

    String tour =
        "import nbclient, nbformat; notebook = nbformat.read('tour.ipynb', 4); client = nbclient.NotebookClient(notebook); client.create_kernel_manager(); print(client.km.kernel_spec.resource_dir); client.execute(); print(notebook.cells[5].outputs[0].data['text/plain'])";
    assertThat(run(clean, venv + "/bin/python", "-c", tour).succeeded())
        .contains(venv.toString(), "==> 25");
    String command = venv + "/bin/lkernel";
    assertThat(run(clean, command, "run", "tour.ipynb").succeeded()).contains("==> 25");

    assertThat(run(Map.of("JAVA_HOME", "", "PATH", home + "/empty"), command, "--help").err())
        .contains("needs Java 17", "none");
    Path old = Files.createDirectories(home.resolve("old/bin")).resolve("java");
    assertThat(
            Files.writeString(old, "#!/bin/sh\necho 'openjdk version \"1.8.0_392\"' >&2\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
    assertThat(run(Map.of("JAVA_HOME", home + "/old"), command, "--help").err())
        .contains("needs Java 17", "is version 8");

    run(clean, venv + "/bin/python", "-m", "pip", "uninstall", "--yes", "lkernel").succeeded();
    assertThat(List.of(Path.of(command), venv.resolve("share/jupyter/kernels/lkernel/kernel.json")))
        .noneMatch(Files::exists);
  }
}
