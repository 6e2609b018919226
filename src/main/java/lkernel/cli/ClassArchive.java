package lkernel.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The JVM's archive of the kernel's classes, which makes the start quicker. The kernel runs without
 * one.
 */
record ClassArchive(Path file) {
  private static final int WARM_UP_SECONDS = 60;
  private static final String SHELL = "/bin/sh";

  /**
   * Takes the archive, its size and a Java command. It turns the archive off unless that is whole.
   * It also drops the one variable whose options would beat the command's.
   */
  private static final String GUARD =
      "a=$1 n=$2 java=$3; shift 3; unset _JAVA_OPTIONS; [ -r \"$a\" ] && [ $(wc -c <\"$a\") -ne \"$n\" ] && set -- -Xshare:off \"$@\"; exec \"$java\" \"$@\"";

  /**
   * Runs a kernel briefly, with the options that it will have. If that fails, there is just no
   * archive.
   */
  void make(List<String> kernelCommand, Map<String, String> environment) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    List<String> command =
        new ArrayList<>(kernelCommand.subList(0, kernelCommand.lastIndexOf("kernel")));
    command.replaceAll(
        word ->
            word.startsWith("-XX:SharedArchiveFile=") ? "-XX:ArchiveClassesAtExit=" + draft : word);
    command.add("warm-up");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().putAll(environment);
    builder.environment().remove("_JAVA_OPTIONS");
    Process warmUp = builder.start();
    try {
      if (warmUp.waitFor(WARM_UP_SECONDS, TimeUnit.SECONDS)
          && warmUp.exitValue() == 0
          && Files.exists(draft)) {
        // The JVM makes it read-only, and Windows would then refuse to delete it.
        draft.toFile().setWritable(true);
        AtomicFiles.publish(draft, file);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      warmUp.destroyForcibly();
      Files.deleteIfExists(draft);
    }
  }

  /**
   * Java 17 crashes on an archive that was cut short, as by a full disk during a copy, before any
   * of our code runs. So a shell checks its size first.
   */
  List<String> guarded(List<String> command) throws IOException {
    if (!Files.exists(file) || !Files.isExecutable(Path.of(SHELL))) {
      return command;
    }
    return Stream.concat(
            Stream.of(
                SHELL, "-c", GUARD, "lkernel", file.toString(), Long.toString(Files.size(file))),
            command.stream())
        .toList();
  }
}
