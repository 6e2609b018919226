package lkernel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lkernel.support.Command;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * How install.sh comes by Jupyter. Maven, pip, apt and Jupyter are stand-ins that say how they were
 * called.
 */
@org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
class InstallScriptIT {
  @TempDir Path home;
  private Path bin;

  @BeforeEach
  void provideOnlyBasicTools() throws Exception {
    bin = Files.createDirectory(home.resolve("bin"));
    for (String tool :
        List.of("bash", "cat", "chmod", "cp", "dirname", "env", "id", "mkdir", "rm", "sed")) {
      standIn(
          bin.resolve(tool),
          "exec "
              + Command.run(Map.of(), List.of("sh", "-c", "command -v " + tool)).succeeded().strip()
              + " \"$@\"");
    }
    standIn(bin.resolve("mvn"), "true");
    standIn(bin.resolve("sudo"), "exec \"$@\"");
    standIn(home.resolve("front"), "echo \"started ${0##*/} $* in ${PWD##*/}\"");
  }

  private static void standIn(Path file, String script) throws IOException {
    assertThat(Files.writeString(file, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true))
        .isTrue();
  }

  private Command install(String... options) throws Exception {
    Map<String, String> environment =
        Map.of(
            "PATH",
            bin.toString(),
            "HOME",
            home.toString(),
            "XDG_DATA_HOME",
            home + "/data",
            "JUPYTER_DATA_DIR",
            home + "/jupyter",
            "JAVA_HOME",
            System.getProperty("java.home"));
    return Command.run(
        environment,
        Stream.concat(Stream.of(bin + "/bash", "install.sh"), Stream.of(options)).toList());
  }

  @Test
  void withPipItMakesAPrivateEnvironment() throws Exception {
    standIn(home.resolve("pip"), "cp \"$HOME/front\" \"$(dirname \"$0\")/jupyter-lab\"");
    standIn(bin.resolve("python3"), "mkdir -p \"$3/bin\" && cp \"$HOME/pip\" \"$3/bin/pip\"");
    assertThat(install("--open").succeeded())
        .contains("private virtual environment", "started jupyter-lab", "tour.ipynb in notebooks");
    assertThat(install("--open").succeeded())
        .contains("started jupyter-lab")
        .doesNotContain("private virtual environment");
  }

  @Test
  void withoutAnIndexItTakesDebiansPackage() throws Exception {
    standIn(bin.resolve("python3"), "exit 1");
    standIn(
        bin.resolve("apt-get"),
        "case \"$*\" in install*jupyter-notebook) cp \"$HOME/front\" \"$HOME/bin/jupyter-notebook\";; esac");
    assertThat(install("--open").succeeded())
        .contains("did not work", "Debian's jupyter-notebook", "started jupyter-notebook");
  }

  @Test
  void withNeitherItRunsTheTourInTheTerminal() throws Exception {
    assertThat(install("--open", "--prefix", home + "/a prefix").succeeded())
        .contains("normal-eval[ (square (+ 2 3)) ] ==>", "pip install jupyterlab");
    assertThat(home.resolve("a prefix/share/jupyter/kernels/lkernel/kernel.json")).exists();
  }

  @Test
  void aSiteWithoutNodeSaysSoAndWritesNothing() throws Exception {
    Command command = install("--site", home + "/public");
    assertThat(command.status()).isOne();
    assertThat(command.err()).contains("--site needs Node");
    assertThat(home.resolve("public")).doesNotExist();
    assertThat(install("--site").err()).contains("Write --site DIR");
  }

  @Test
  void withoutMavenItSaysSo() throws Exception {
    Files.delete(bin.resolve("mvn"));
    Command command = install();
    assertThat(command.status()).isOne();
    assertThat(command.err()).contains("Maven is needed");
  }

  @Test
  void withAJavaThatCannotCompileItAsksForAJdk() throws Exception {
    standIn(
        Files.createDirectories(home.resolve("jre/bin")).resolve("java"),
        "echo 'openjdk version \"17.0.1\"' >&2; echo java.base@17.0.1");
    Command command =
        Command.run(
            Map.of("PATH", bin.toString(), "JAVA_HOME", home + "/jre"),
            List.of(bin + "/bash", "install.sh"));
    assertThat(command.status()).isOne();
    assertThat(command.err()).contains("a JDK is needed");
  }

  @Test
  void mavensColourCodesAreDroppedAndItsFailureIsNot() throws Exception {
    standIn(bin.resolve("mvn"), "printf '\\033[0mbroken\\n\\033[0m' >&2; exit 1");
    Command command = install();
    assertThat(command.status()).isOne();
    assertThat(command.out() + command.err()).contains("broken").doesNotContain("\033");
  }
}
