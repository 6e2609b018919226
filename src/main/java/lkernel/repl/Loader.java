package lkernel.repl;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import lkernel.core.error.Abort;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.text.Source;

/** {@code %load}. A file that loads another names it from its own directory. */
final class Loader {
  private final Path base;
  private final Deque<Path> loading = new ArrayDeque<>();

  Loader(Path base) {
    this.base = base;
  }

  static Magic magic() {
    return new Magic(
            "load",
            Magic.Group.OTHER,
            "FILE",
            "Runs a source file, or the code cells of a notebook. After a syntax error in it,"
                + " nothing has run.",
            call -> call.cell().loader().load(call))
        .completing((cell, words) -> cell.loader().fileNames());
  }

  private Path directory() {
    return loading.isEmpty() ? base : requireNonNull(loading.element().getParent());
  }

  private List<String> fileNames() {
    try (Stream<Path> files = Files.list(directory())) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.startsWith("."))
          .toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  private void load(Invocation call) {
    String name = call.fileName();
    Cell cell = call.cell();
    Result<SourceFiles.Contents> read = SourceFiles.read(directory(), name, cell.output()::warn);
    if (read instanceof Result.Failed<SourceFiles.Contents> failed) {
      throw failed.failure().at(call.span()).abort();
    }
    SourceFiles.Contents contents = read.orAbort();
    if (loading.contains(contents.path())) {
      throw call.error("{} is being loaded already, so loading it here would never end.", name)
          .abort();
    }
    loading.push(contents.path());
    try {
      contents.cells().forEach(code -> run(code, cell));
    } finally {
      loading.pop();
    }
  }

  private static void run(SourceFiles.Code code, Cell cell) {
    try {
      cell.runLoaded(new Source(code.name(), code.text()));
    } catch (Abort abort) {
      Failure failure = abort.failure();
      if (!code.mayFail() || failure.kind() == ErrorKind.INTERRUPTED) {
        throw failure.finished().abort();
      }
      cell.output()
          .warn(code.name() + " failed with " + failure.kind().label() + ", as its tag allows.");
    }
  }
}
