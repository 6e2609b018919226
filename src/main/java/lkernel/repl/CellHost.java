package lkernel.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.store.Store;
import lkernel.language.Console;
import lkernel.language.FileLoader;
import lkernel.language.Host;
import lkernel.language.Settings;
import lkernel.language.settings.Key;

/** A workspace as a language sees it during one cell, under that cell's own settings. */
final class CellHost implements Host {
  private final Workspace workspace;
  private final Console console;
  private final FileLoader files;
  private final AtomicBoolean interrupt;

  /** The settings in force, then those of each cell that loaded this one. */
  private final List<Settings> settings = new ArrayList<>();

  private long earlierCalls;
  private volatile Budget watched = Budget.unlimited();

  CellHost(Workspace workspace, Console console, AtomicBoolean interrupt, FileLoader files) {
    this.files = files;
    this.workspace = workspace;
    this.console = console;
    this.interrupt = interrupt;
    settings.add(workspace.settings());
  }

  @Override
  public Settings settings() {
    return settings.get(0);
  }

  void change(UnaryOperator<Settings> change, boolean forCellAlone) {
    if (forCellAlone) {
      settings.set(0, change.apply(settings()));
    } else {
      settings.replaceAll(change);
      workspace.change(change);
    }
  }

  /** Runs a cell within this one. What that changes for itself alone ends with it. */
  void nested(Runnable cell) {
    settings.add(0, settings());
    try {
      cell.run();
    } finally {
      settings.remove(0);
    }
  }

  @Override
  public <T> T definitions(Key<T> key) {
    return workspace.definitions(key);
  }

  @Override
  public <T> void define(Key<T> key, T definitions) {
    workspace.define(key, definitions);
  }

  @Override
  public <T> T cache(Key<T> key) {
    return workspace.cache(key);
  }

  @Override
  public <T> T lasting(Key<T> key) {
    return workspace.lasting(key);
  }

  @Override
  public Store store() {
    return workspace.store();
  }

  @Override
  public Budget budget(long maxCalls, long maxDepth) {
    return new Budget(interrupt, maxCalls, maxDepth);
  }

  @Override
  public void watch(Budget budget) {
    earlierCalls += watched.calls();
    watched = budget;
  }

  /** Safe to ask from another thread, which may get a figure that is a moment old. */
  long callsSoFar() {
    return earlierCalls + watched.calls();
  }

  @Override
  public Console console() {
    return console;
  }

  @Override
  public FileLoader files() {
    return files;
  }
}
