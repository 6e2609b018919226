package lkernel.repl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Source;
import lkernel.core.text.Span;
import lkernel.language.Console;
import lkernel.language.FileLoader;
import lkernel.language.settings.Key;
import lkernel.platform.FileSystem;
import lkernel.platform.Platform;

/** {@code %load}. A file that loads another names it from its own directory. */
final class Loader implements FileLoader {
  /**
   * The text of each file that has been required, by its path. Undo forgets it with its
   * definitions.
   */
  private static final Key<Map<String, List<String>>> REQUIRED = new Key<>(Map::of);

  private final String base;
  private final Workspace workspace;
  private final Console console;
  private final Consumer<Source> runner;
  private final Deque<FileSystem.File> loading = new ArrayDeque<>();

  Loader(String base, Workspace workspace, Console console, Consumer<Source> runner) {
    this.base = base;
    this.workspace = workspace;
    this.console = console;
    this.runner = runner;
  }

  /** Takes over the files that another is in the middle of. */
  void continueFrom(Loader other) {
    loading.addAll(other.loading);
  }

  private String directory() {
    return loading.isEmpty() ? base : loading.element().directory();
  }

  @Override
  public List<String> names() {
    return Platform.CURRENT.files().list(directory()).stream()
        .filter(name -> !name.startsWith("."))
        .toList();
  }

  @Override
  public void load(String name, Span place) {
    run(read(name, place), name, place);
  }

  @Override
  public void require(String name, Span place) {
    SourceFiles.Contents contents = read(name, place);
    List<String> text = contents.cells().stream().map(SourceFiles.Code::text).toList();
    if (!text.equals(workspace.definitions(REQUIRED).get(contents.file().path()))) {
      run(contents, name, place);
      Map<String, List<String>> required = new HashMap<>(workspace.definitions(REQUIRED));
      required.put(contents.file().path(), text);
      workspace.define(REQUIRED, required);
    }
  }

  private SourceFiles.Contents read(String name, Span place) {
    try {
      return SourceFiles.read(directory(), name, console::warn);
    } catch (Failure failure) {
      throw failure.at(place);
    }
  }

  private void run(SourceFiles.Contents contents, String name, Span place) {
    if (loading.contains(contents.file())) {
      throw Failure.magic("{} is being loaded already, so loading it here would never end.", name)
          .at(place);
    }
    loading.push(contents.file());
    try {
      contents.cells().forEach(this::run);
    } finally {
      loading.pop();
    }
  }

  private void run(SourceFiles.Code code) {
    try {
      runner.accept(new Source(code.name(), code.text()));
    } catch (Failure failure) {
      if (!code.mayFail() || failure.kind() == ErrorKind.INTERRUPTED) {
        throw failure.finished();
      }
      console.warn(code.name() + " failed with " + failure.kind().label() + ", as its tag allows.");
    }
  }
}
