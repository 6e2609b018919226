package lkernel.repl;

import java.util.List;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Source;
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

  /** Tells whether it ran to the end: an error stops it, unless the cell is tagged to fail. */
  public static boolean run(String file, Listener listener) {
    SourceFiles.Contents contents;
    try {
      contents = SourceFiles.read("", file, new CellOutput(listener)::warn);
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
    for (SourceFiles.Code cell : contents.cells()) {
      listener.starting(cell.text());
      Reply reply = session.executeFile(new Source(cell.name(), cell.text()), listener);
      listener.ended(reply);
      if (reply instanceof Reply.Failed && !cell.mayFail()) {
        return false;
      }
    }
    return true;
  }
}
