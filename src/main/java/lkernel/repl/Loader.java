package lkernel.repl;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lkernel.core.error.Abort;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.text.Source;
import lkernel.core.text.Span;
import lkernel.language.Console;
import lkernel.language.FileLoader;
import lkernel.language.Key;
import lkernel.repl.files.SourceFiles;

/** {@code %load}. A file that loads another names it from its own directory. */
final class Loader implements FileLoader {
  /**
   * The files that have been required, with their texts. Undo forgets them together with their
   * definitions.
   */
  private static final Key<Set<SourceFiles.Contents>> REQUIRED = new Key<>(Set::of);

  private final Path base;
  private final Workspace workspace;
  private final Console console;
  private final Consumer<Source> runner;
  private final Deque<Path> loading = new ArrayDeque<>();

  Loader(Path base, Workspace workspace, Console console, Consumer<Source> runner) {
    this.base = base;
    this.workspace = workspace;
    this.console = console;
    this.runner = runner;
  }

  /** Takes over the files that another is in the middle of. */
  void continueFrom(Loader other) {
    loading.addAll(other.loading);
  }

  private Path directory() {
    return loading.isEmpty() ? base : requireNonNull(loading.element().getParent());
  }

  @Override
  public List<String> names() {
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

  @Override
  public void load(String name, Span place) {
    run(read(name, place), name, place);
  }

  @Override
  public void require(String name, Span place) {
    SourceFiles.Contents file = read(name, place);
    SourceFiles.Contents text =
        new SourceFiles.Contents(
            file.path(),
            file.cells().stream()
                .map(cell -> new SourceFiles.Code("", cell.text(), false))
                .toList());
    if (!workspace.definitions(REQUIRED).contains(text)) {
      run(file, name, place);
      workspace.define(
          REQUIRED,
          Stream.concat(
                  workspace.definitions(REQUIRED).stream()
                      .filter(old -> !old.path().equals(text.path())),
                  Stream.of(text))
              .collect(Collectors.toSet()));
    }
  }

  private SourceFiles.Contents read(String name, Span place) {
    Result<SourceFiles.Contents> read = SourceFiles.read(directory(), name, console::warn);
    if (read instanceof Result.Failed<SourceFiles.Contents> failed) {
      throw failed.failure().at(place).abort();
    }
    return read.orAbort();
  }

  private void run(SourceFiles.Contents contents, String name, Span place) {
    if (loading.contains(contents.path())) {
      throw Failure.of(
              ErrorKind.MAGIC,
              "{} is being loaded already, so loading it here would never end.",
              name)
          .at(place)
          .abort();
    }
    loading.push(contents.path());
    try {
      contents.cells().forEach(this::run);
    } finally {
      loading.pop();
    }
  }

  private void run(SourceFiles.Code code) {
    try {
      runner.accept(new Source(code.name(), code.text()));
    } catch (Abort abort) {
      Failure failure = abort.failure();
      if (!code.mayFail() || failure.kind() == ErrorKind.INTERRUPTED) {
        throw failure.finished().abort();
      }
      console.warn(code.name() + " failed with " + failure.kind().label() + ", as its tag allows.");
    }
  }
}
