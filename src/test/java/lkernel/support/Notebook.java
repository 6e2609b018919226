package lkernel.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import lkernel.core.text.Words;
import lkernel.repl.Session;
import lkernel.repl.output.Output;
import lkernel.repl.output.Reply;
import lkernel.view.markup.View;

/** A session in this process, for tests that need no protocol. */
public final class Notebook {
  private final Session session;
  private final List<View> views = new ArrayList<>();
  private int count;

  public Notebook() {
    this(Path.of(""));
  }

  public Notebook(Path directory) {
    this(new Session(directory.toString()));
  }

  public Notebook(Session session) {
    this.session = session;
  }

  public Session session() {
    return session;
  }

  public Shown run(String code) {
    return run(code, new AtomicBoolean(), text -> {});
  }

  /** Runs a cell, and interrupts it as soon as it prints. */
  public Shown runAndInterrupt(String code) {
    AtomicBoolean interrupt = new AtomicBoolean();
    return run(
        code,
        interrupt,
        text ->
            CompletableFuture.runAsync(
                () -> interrupt.set(true),
                CompletableFuture.delayedExecutor(30, TimeUnit.MILLISECONDS)));
  }

  private Shown run(String code, AtomicBoolean interrupt, Consumer<String> onPrint) {
    StringBuilder printed = new StringBuilder();
    StringBuilder warnings = new StringBuilder();
    views.clear();
    Output output =
        new Output() {
          @Override
          public void print(String text) {
            printed.append(text);
            onPrint.accept(text);
          }

          @Override
          public void warn(String line) {
            warnings.append(line).append('\n');
          }

          @Override
          public void display(Map<String, String> forms) {
            views.add(
                new View(forms.get("text/plain"), forms.get("text/html"), forms.get("text/latex")));
          }
        };
    Reply reply = session.execute("cell " + ++count, code, output, interrupt);
    List<String> texts = new ArrayList<>(views.stream().map(View::text).toList());
    if (reply instanceof Reply.Failed failed) {
      return new Shown(
          printed.toString(),
          warnings.toString(),
          texts,
          failed.name(),
          failed.message() + "\n" + String.join("\n", failed.details()));
    }
    Optional.ofNullable(((Reply.Done) reply).result()).ifPresent(texts::add);
    return new Shown(printed.toString(), warnings.toString(), texts, "", "");
  }

  /** What a cell that must succeed shows. */
  public String text(String code) {
    Shown shown = run(code);
    assertThat(shown.error()).as("%s%n%s", Words.cut(code, 2_000), shown.report()).isEmpty();
    return shown.text();
  }

  /** The one view that a cell displays, whether or not the cell then fails. */
  public View view(String code) {
    Shown shown = run(code);
    assertThat(views).as("%s%n%s", code, shown.report()).hasSize(1);
    return views.get(0);
  }
}
