package lkernel.repl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Source;
import lkernel.core.text.Span;
import lkernel.language.Console;
import lkernel.language.FileLoader;
import lkernel.language.Settings;
import lkernel.platform.FileSystem;
import lkernel.platform.Platform;

/** {@code %load}. A file that loads another names it from its own directory. */
final class Loader implements FileLoader {

  private final String base;
  private final Workspace workspace;
  private final Console console;
  private final BiConsumer<SourceFiles.Code, UnaryOperator<Settings>> runner;
  private final Deque<FileSystem.File> loading = new ArrayDeque<>();

  Loader(
      String base,
      Workspace workspace,
      Console console,
      BiConsumer<SourceFiles.Code, UnaryOperator<Settings>> runner) {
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
  public <T> T open(String name, Span place, Function<Opened, T> use) {
    SourceFiles.Contents contents = read(name, place);
    if (loading.contains(contents.file())) {
      throw Failure.magic("{} is being loaded already, so loading it here would never end.", name)
          .at(place);
    }
    loading.push(contents.file());
    try {
      return use.apply(new Text(contents.file().path(), contents.cells(), this));
    } finally {
      loading.pop();
    }
  }

  @Override
  public Opened of(Source source) {
    return new Text(source.name(), List.of(new SourceFiles.Code(source, false, false)), this);
  }

  private record Text(String path, List<SourceFiles.Code> cells, Loader loader) implements Opened {
    @Override
    public List<Source> texts() {
      return cells.stream().map(SourceFiles.Code::source).toList();
    }

    @Override
    public void run(UnaryOperator<Settings> change) {
      cells.forEach(code -> loader.run(code, change));
    }
  }

  private SourceFiles.Contents read(String name, Span place) {
    try {
      return SourceFiles.read(directory(), name, workspace.isStrict(), console::warn);
    } catch (Failure failure) {
      throw failure.at(place);
    }
  }

  private void run(SourceFiles.Code code, UnaryOperator<Settings> change) {
    try {
      runner.accept(code, change);
    } catch (Failure failure) {
      if (!code.mayFail() || failure.kind() == ErrorKind.INTERRUPTED) {
        throw failure.finished();
      }
      console.warn(
          code.source().name() + " failed with " + failure.kind().label() + ", as its tag allows.");
    }
  }
}
