package lkernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lkernel.support.Command;
import lkernel.support.KernelProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineIT {
  @TempDir Path directory;

  private static List<String> argv(Path spec) throws IOException {
    return KernelProcess.argv(spec.resolve("kernel.json"));
  }

  @Test
  void installCanBeRunAgainAndUndone() throws Exception {
    Path prefix = directory.resolve("a $1 @JAR@ prefix");
    Path spec = prefix.resolve("share/jupyter/kernels/lkernel");
    Command.lkernel(Map.of(), "install", "--prefix", prefix.toString()).succeeded();
    assertThat(argv(spec))
        .contains(Command.JAVA, "-Xmx512m", spec.resolve("lkernel.jar").toString());

    List<String> fromTheCopy =
        List.of(
            Command.JAVA,
            "-jar",
            spec.resolve("lkernel.jar").toString(),
            "install",
            "--prefix=" + prefix,
            "--max-memory",
            "2G");
    Command.run(Map.of(), fromTheCopy).succeeded();
    assertThat(argv(spec)).contains("-Xmx2048m");
    assertThat(spec.resolve("lkernel.jsa")).isNotEmptyFile();
    assertThat(spec.resolve("lkernel.jar")).hasSameBinaryContentAs(Command.JAR);

    assertThat(Command.lkernel(Map.of(), "uninstall", "--prefix", prefix.toString()).succeeded())
        .startsWith("Removed");
    assertThat(spec).doesNotExist();
    assertThat(Command.lkernel(Map.of(), "uninstall", "--prefix", prefix.toString()).succeeded())
        .startsWith("No kernel");
  }

  @Test
  void installGoesToTheUserOrTheActiveEnvironment() throws Exception {
    Map<String, String> environment =
        Map.of("JUPYTER_DATA_DIR", directory + "/user", "VIRTUAL_ENV", directory + "/venv");
    Command.lkernel(environment, "install").succeeded();
    Command.lkernel(environment, "install", "--sys-prefix").succeeded();
    assertThat(directory.resolve("user/kernels/lkernel/kernel.json")).exists();
    assertThat(directory.resolve("venv/share/jupyter/kernels/lkernel/kernel.json")).exists();
  }

  @ParameterizedTest
  @CsvSource({
    "install --max-memory lots,at least 32m",
    "install --sys-prefix --prefix x,mutually exclusive",
    "install --prefix pom.xml,pom.xml",
    "run missing.scm,no such file",
    "kernel missing.json,no such file",
    "kernel kernel.json,not a connection file",
    "frobnicate,frobnicate"
  })
  void aWrongCommandGetsAReasonAndNoJavaTrace(String arguments, String reason) throws Exception {
    Command command =
        Command.lkernel(Map.of("JUPYTER_DATA_DIR", directory.toString()), arguments.split(" "));
    assertThat(command.status()).isNotZero();
    assertThat(command.err()).contains(reason).doesNotContain("\tat ");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void everyCommandAndFlagOfAReleaseIsOffered(int release) throws Exception {
    Path commands = Path.of("src/test/resources/releases/" + release + "/commands.txt");
    for (String line : Files.readAllLines(commands)) {
      String[] words = line.split(" ");
      assertThat(Command.lkernel(Map.of(), words[0], "--help").succeeded()).contains(words);
    }
  }

  @Test
  void runPrintsUtf8WhateverTheLocale() throws Exception {
    Path file =
        Files.writeString(directory.resolve("a.scm"), "%order need\n(display \"שלום\")\n'λ");
    assertThat(Command.lkernel(Map.of("LC_ALL", "C"), "run", file.toString()).succeeded())
        .isEqualTo("שלום\n'λ\n");
  }

  @Test
  void runStopsAtAnErrorThatNoTagAllows() throws Exception {
    Path file =
        Files.writeString(
            directory.resolve("a.ipynb"),
            """
            {"cells": [{"cell_type": "code", "source": "(/ 1 0)", "metadata": {"tags": ["raises-exception"]}},
              {"cell_type": "code", "source": "1"}, {"cell_type": "code", "source": "(car 2)"},
              {"cell_type": "code", "source": "3"}]}
            """);
    Command command = Command.lkernel(Map.of(), "run", file.toString());
    assertThat(command.status()).isOne();
    assertThat(command.out()).isEqualTo("1\n");
    assertThat(command.err())
        .contains("DivisionByZero", "TypeError: car expects a pair", "a.ipynb, cell 3");
    Command strict = Command.lkernel(Map.of(), "run", "--strict", file.toString());
    assertThat(strict.status()).isOne();
    assertThat(strict.out()).isEmpty();
  }

  @Test
  void runReportsEveryBlockOfAnElsaFile() throws Exception {
    Path file =
        Files.writeString(
            directory.resolve("a.lc"),
            "eval bad : a =b> a\neval good : (\\x -> x) a =b> a\neval worse : a =*> b");
    Command command = Command.lkernel(Map.of(), "run", file.toString());
    assertThat(command.status()).isOne();
    assertThat(command.out())
        .isEqualTo("bad: wrong at line 1\ngood: correct\nworse: wrong at line 3\n");
    assertThat(command.err()).contains("bad: Line 1 takes no step", "worse: Line 3 mentions b");
    assertThat(Command.lkernel(Map.of(), "run", "notebooks/homework.lc").succeeded())
        .endsWith("fact_five: correct\n");
  }

  @Test
  void theJarHasALicenceNoticeForEachLibraryInIt() throws IOException {
    try (JarFile jar = new JarFile(Command.JAR.toFile())) {
      String notices =
          new String(
              jar.getInputStream(jar.getEntry("META-INF/licences/README.txt")).readAllBytes(),
              UTF_8);
      assertThat(notices).doesNotContain("http");
      Pattern.compile("[\\w.-]+[.](txt|html)")
          .matcher(notices)
          .results()
          .forEach(
              file ->
                  assertThat(jar.getEntry("META-INF/licences/" + file.group()))
                      .as(file.group())
                      .isNotNull());
      Map<String, String> artifacts =
          Stream.of(
                  "zmq jeromq",
                  "org/zeromq jeromq",
                  "org/objectweb org.ow2.asm",
                  "org/mozilla juniversalchardet",
                  "com/google/common guava",
                  "com/google/thirdparty guava",
                  "com/google/gson gson",
                  "com/neilalexander jnacl",
                  "com/iwebpp jnacl",
                  "picocli picocli",
                  "org/eclipse/xtend2 xtext.xbase.lib")
              .map(row -> row.split(" "))
              .collect(Collectors.toMap(row -> row[0], row -> row[1]));
      jar.stream()
          .map(JarEntry::getName)
          .filter(name -> name.endsWith(".class") && !name.startsWith("lkernel/"))
          .forEach(
              name ->
                  assertThat(notices)
                      .as(name)
                      .contains(
                          artifacts.keySet().stream()
                              .filter(name::startsWith)
                              .findFirst()
                              .map(artifacts::get)
                              .orElseGet(
                                  () -> String.join(".", List.of(name.split("/")).subList(0, 3)))));
    }
  }
}
