package lkernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import lkernel.core.Budget;
import lkernel.core.ErrorKind;
import lkernel.core.Failure;
import lkernel.core.Result;
import lkernel.repl.Output;
import lkernel.repl.Reply;
import lkernel.repl.Session;
import lkernel.repl.SourceFiles;
import lkernel.syntax.Notation;
import lkernel.view.Captions;
import lkernel.view.View;

/** {@code run}: a file's cells in turn, with their plain text on the standard streams. */
final class Terminal implements Output {
  static final PrintWriter OUT =
      new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8);
  static final PrintWriter ERR =
      new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);

  private final boolean echo;
  private boolean midLine;

  Terminal(boolean echo) {
    this.echo = echo;
  }

  /** Tells whether it ran to the end. */
  boolean run(String file) {
    Result<SourceFiles.Contents> read =
        SourceFiles.read(Path.of(""), file, warning -> warn("Warning: " + warning));
    if (read instanceof Result.Failed<SourceFiles.Contents> failed) {
      Failure failure = failed.failure();
      warn(
          (failure.kind() == ErrorKind.LIMIT ? failure.kind().label() : "lkernel")
              + ": "
              + Captions.message(failure, Notation.SCHEME.printer(Budget.unlimited())));
      return false;
    }
    SourceFiles.Contents contents = read.orAbort();
    Session session = new Session(requireNonNull(contents.path().getParent()));
    for (SourceFiles.Code cell : contents.cells()) {
      if (!run(cell, session) && !cell.mayFail()) {
        return false;
      }
    }
    return true;
  }

  private boolean run(SourceFiles.Code cell, Session session) {
    if (echo) {
      line("\n>>> " + cell.text().strip().replace("\n", "\n... "));
    }
    Reply reply = session.execute(cell.name(), cell.text(), this, new AtomicBoolean());
    endLine();
    if (reply instanceof Reply.Failed failed) {
      warn(failed.name() + ": " + failed.message());
      failed.details().forEach(this::warn);
    } else if (reply instanceof Reply.Done done && done.result() != null) {
      line(done.result());
    }
    return reply instanceof Reply.Done;
  }

  @Override
  public void print(String text) {
    if (!text.isEmpty()) {
      OUT.print(text);
      OUT.flush();
      midLine = !text.endsWith("\n");
    }
  }

  @Override
  public void warn(String line) {
    ERR.println(line);
  }

  @Override
  public void display(View view) {
    line(view.text());
  }

  private void line(String text) {
    endLine();
    print(text + "\n");
  }

  private void endLine() {
    print(midLine ? "\n" : "");
  }
}
