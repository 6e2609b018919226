package lkernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Map;
import lkernel.repl.Script;
import lkernel.repl.output.Reply;

/** {@code run}: a file's cells in turn, with their plain text on the standard streams. */
final class Terminal implements Script.Listener {
  static final PrintWriter OUT =
      new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8);
  static final PrintWriter ERR =
      new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);

  private final boolean echo;
  private boolean midLine;

  Terminal(boolean echo) {
    this.echo = echo;
  }

  @Override
  public void starting(String code) {
    if (echo) {
      line("\n>>> " + code.strip().replace("\n", "\n... "));
    }
  }

  @Override
  public void ended(Reply reply) {
    endLine();
    if (reply instanceof Reply.Failed failed) {
      warn(failed.name() + ": " + failed.message());
      failed.details().forEach(this::warn);
    } else if (reply instanceof Reply.Done done && done.result() != null) {
      line(done.result());
    }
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
  public void display(Map<String, String> forms) {
    line(requireNonNull(forms.get("text/plain")));
  }

  private void line(String text) {
    endLine();
    print(text + "\n");
  }

  private void endLine() {
    print(midLine ? "\n" : "");
  }
}
