package lkernel.repl;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Source;
import lkernel.core.text.Words;
import lkernel.language.Settings;
import lkernel.magics.Languages;
import lkernel.magics.exercises.Gradebook;
import lkernel.platform.Platform;
import lkernel.repl.output.Output;
import lkernel.repl.output.Reply;
import lkernel.repl.output.Traceback;
import org.jspecify.annotations.Nullable;

/** A notebook's definitions and settings, and the running of its cells, one at a time. */
public final class Session {

  private final Workspace workspace;
  private final String directory;
  private volatile @Nullable Cell running;
  private boolean hasRun;

  /** Starts a session in which {@code %load} looks for files from the given directory. */
  public Session(String directory) {
    this(directory, Languages.defaults());
  }

  public Session(String directory, Settings settings) {
    this(new Workspace(settings), directory);
  }

  private Session(Workspace workspace, String directory) {
    this.workspace = workspace;
    this.directory = directory;
  }

  /** Runs code where this session is, and leaves the session as it was. */
  public Reply executeAside(String name, String code, AtomicBoolean interrupt) {
    return workspace
        .store()
        .withoutEffect(
            () ->
                new Session(workspace.copy(false), directory)
                    .execute(name, code, Output.NONE, interrupt));
  }

  /**
   * Runs a cell. Whatever goes wrong comes back as a reply.
   *
   * @param name what tracebacks call the cell
   * @param interrupt stops the cell when it is set, from any thread
   */
  public Reply execute(String name, String code, Output output, AtomicBoolean interrupt) {
    return execute(new Source(name, code), Cell::run, output, interrupt);
  }

  void beStrict() {
    workspace.beStrict();
  }

  /** Runs the text of a file as a cell. */
  Reply executeFile(SourceFiles.Code code, Output output) {
    return execute(
        code.source(), (cell, source) -> cell.files().run(code), output, new AtomicBoolean());
  }

  private Reply execute(
      Source source, BiConsumer<Cell, Source> how, Output output, AtomicBoolean interrupt) {
    Cell cell = new Cell(workspace, directory, output, interrupt);
    running = cell;
    Runnable rollBack = workspace.savepoint();
    try {
      return Platform.CURRENT.onDeepStack(() -> guarded(source, how, cell, interrupt));
    } catch (StackOverflowError | OutOfMemoryError abandoned) {
      // No handler has run, so whatever the cell was in the middle of is still in force.
      rollBack.run();
      workspace.startCell();
      Failure failure =
          abandoned instanceof OutOfMemoryError
              ? Failure.limit("The cell has made more data than there is room for.")
                  .hint("Look for a recursion or a list that never ends.")
              : tooDeep();
      return report(failure.hint("All that the cell defined or assigned has been taken back."));
    } finally {
      workspace.noteAssignments();
      running = null;
      hasRun = true;
    }
  }

  private Reply guarded(
      Source source, BiConsumer<Cell, Source> how, Cell cell, AtomicBoolean interrupt) {
    Failure failure;
    try {
      return run(source, how, cell, interrupt);
    } catch (Failure thrown) {
      failure = thrown;
    } catch (OutOfMemoryError e) {
      workspace.dropCaches();
      failure = Budget.outOfMemory();
    } catch (StackOverflowError e) {
      failure = tooDeep();
    } catch (RuntimeException | Error e) {
      // At shutdown the cell is interrupted, and its output can no longer be sent.
      if (!interrupt.get()) {
        Platform.CURRENT.logFault(e);
      }
      failure =
          Failure.of(
                  ErrorKind.INTERNAL,
                  "The kernel failed on this cell, which is a fault of ours, not yours.")
              .hint("Your definitions are intact. Please report the cell, with the kernel's log.");
    }
    return report(cell, List.of(failure));
  }

  private static Failure tooDeep() {
    return Failure.limit("A term has grown too deep to work on.").hint("This limit is fixed.");
  }

  /** Failures that the cell deferred, such as those of Elsa's blocks, are listed last. */
  private static Reply report(Cell cell, List<Failure> failures) {
    return new Traceback(cell.host())
        .report(
            Stream.concat(failures.stream(), cell.output().failures().stream())
                .map(cell.output()::withSuspicions)
                .toList());
  }

  private Reply run(
      Source source, BiConsumer<Cell, Source> how, Cell cell, AtomicBoolean interrupt) {
    // An interrupt that came between two cells stops this one, even if it has no work in it.
    cell.host().budget().poll();
    SourceFiles.checkSize(Words.utf8Length(source.text()), "The cell");
    Cell rehearsal = Cell.rehearsal(workspace, directory, interrupt);
    Failure found = rehearsal.rehearse(() -> how.accept(rehearsal, source));
    // A wrong magic is met again when its turn comes, after what precedes it has run.
    if (found != null && found.kind() != ErrorKind.MAGIC) {
      throw rehearsal.output().withSuspicions(found);
    }
    if (rehearsal.output().displaysWarnings()) {
      cell.output().displayWarnings();
    }
    cell.runWhole(rehearsal, () -> how.accept(cell, source));
    return cell.output().failures().isEmpty()
        ? new Reply.Done(cell.result())
        : report(cell, List.of());
  }

  public Reply.Failed report(Failure failure) {
    return new Traceback(new Cell(workspace, directory, Output.NONE, new AtomicBoolean()).host())
        .report(failure);
  }

  /** The closure calls that the running cell has made. Any thread may ask. */
  public long callsSoFar() {
    Cell cell = running;
    return cell == null ? 0 : cell.host().callsSoFar();
  }

  /** Whether the next cell would have to load the language first. */
  public boolean isCold() {
    return !hasRun;
  }

  /** Loads it, in a session of its own. It is for when nobody is waiting. */
  public void warmUp() {
    hasRun = true;
    new Session("").execute("a warm-up", "((lambda (x) x) 1)", Output.NONE, new AtomicBoolean());
  }

  /** Whether the heap has grown or been emptied since {@link #tidy}. */
  public boolean isUntidy() {
    // A kernel that is starting need not wait for the platform to load.
    return hasRun && (workspace.hasReleased() || Platform.CURRENT.hasHeapGrown());
  }

  /** Gives back the memory that large cells took. It is for when nobody is waiting. */
  public void tidy() {
    workspace.forgetRelease();
    Platform.CURRENT.releaseMemory();
  }

  /** The questions that have been posed, with their marks. */
  public Gradebook gradebook() {
    return Gradebook.of(new Cell(workspace, directory, Output.NONE, new AtomicBoolean()).host());
  }

  public Assistant assistant() {
    return new Assistant(workspace, directory);
  }
}
