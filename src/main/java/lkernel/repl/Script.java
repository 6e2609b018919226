package lkernel.repl;

import java.util.List;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.repl.output.CellOutput;
import lkernel.repl.output.Output;
import lkernel.repl.output.Reply;

/** Runs a source file or a notebook in a session of its own, with no front end. */
public final class Script {
  /** Hears of each cell, besides getting its output. */
  public interface Listener extends Output {
    void starting(String code);

    void ended(Reply reply);
  }

  private Script() {}

  /**
   * Tells whether it ran to the end: an error stops it, unless the cell is tagged to fail and the
   * run is not strict.
   */
  public static boolean run(String file, boolean strict, Listener listener) {
    SourceFiles.Contents contents;
    try {
      contents = SourceFiles.read("", file, strict, new CellOutput(listener)::warn);
    } catch (Failure failure) {
      String message = new Session("").report(failure).message();
      listener.ended(
          new Reply.Failed(
              failure.kind() == ErrorKind.MAGIC ? "lkernel" : failure.kind().label(),
              message,
              List.of()));
      return false;
    }

    Session session = new Session(contents.file().directory());
    if (strict) {
      session.beStrict();
    }
    return run(contents.cells(), session, listener);
  }

  /** The same for cells that have been read. */
  public static boolean run(List<SourceFiles.Code> cells, Session session, Listener listener) {
    for (SourceFiles.Code cell : cells) {
      listener.starting(cell.source().text());
      Reply reply = session.executeFile(cell, listener);
      listener.ended(reply);
      if (reply instanceof Reply.Failed && !cell.mayFail()) {
        return false;
      }
    }
    return true;
  }
}
