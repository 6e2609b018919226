package lkernel.browser;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import lkernel.repl.Assistant;
import lkernel.repl.Session;
import lkernel.repl.output.Output;
import lkernel.repl.output.Reply;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;

/**
 * The requests that the worker's script can make of its one session. Positions are string indexes.
 */
public final class Exports {
  private static @Nullable Session session;

  private Exports() {}

  private static Session session() {
    return requireNonNull(session);
  }

  @JSExport
  public static void start(String directory) {
    session = new Session(directory);
  }

  @JSExport
  public static void execute(String name, String code) {
    AtomicBoolean interrupt = new AtomicBoolean();
    BrowserPlatform.whenPausing(
        () -> interrupt.compareAndSet(false, Worker.pause((double) session().callsSoFar())));
    Reply reply = session().execute(name, code, new PageOutput(), interrupt);
    if (reply instanceof Reply.Failed failed) {
      Worker.error(failed.name(), failed.message(), failed.traceback().toArray(new String[0]));
    } else if (reply instanceof Reply.Done done && done.result() != null) {
      Worker.result(inTurn(done.forms()));
    }
  }

  /** The start and the end of what is replaced, and then the matches. */
  @JSExport
  public static String[] complete(String code, int cursor) {
    Assistant.Completion completion = session().assistant().complete(code, cursor);
    return Stream.concat(
            Stream.of(completion.start(), completion.end()).map(String::valueOf),
            completion.matches().stream())
        .toArray(String[]::new);
  }

  @JSExport
  public static @Nullable String inspect(String code, int cursor) {
    return session().assistant().inspect(code, cursor);
  }

  /** The status and the indentation. */
  @JSExport
  public static String[] readiness(String code) {
    Assistant.Readiness readiness = session().assistant().readiness(code);
    return new String[] {readiness.status().name().toLowerCase(Locale.ROOT), readiness.indent()};
  }

  private static String[] inTurn(Map<String, String> forms) {
    return forms.entrySet().stream()
        .flatMap(form -> Stream.of(form.getKey(), form.getValue()))
        .toArray(String[]::new);
  }

  private static final class PageOutput implements Output {
    @Override
    public void print(String text) {
      Worker.print(text);
    }

    @Override
    public void warn(String line) {
      Worker.warn(line);
    }

    @Override
    public void offer(String cell) {
      Worker.offer(cell);
    }

    @Override
    public void display(Map<String, String> forms) {
      Worker.display(inTurn(forms));
    }
  }
}
