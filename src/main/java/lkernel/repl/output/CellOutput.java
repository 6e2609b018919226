package lkernel.repl.output;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import lkernel.core.budget.Limit;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Span;
import lkernel.core.text.Words;
import lkernel.language.Console;
import lkernel.view.markup.View;
import org.jspecify.annotations.Nullable;

/** The output of one cell: it holds the program to its limit, and gives each warning once. */
public final class CellOutput implements Console {
  private static final int MOST_WARNINGS = 20;
  private static final int LONGEST_WARNING = 1_000;

  private final Output output;
  private final Set<String> warned = new HashSet<>();
  private final Map<Span, Supplier<String>> suspicions = new LinkedHashMap<>();
  private final List<Failure> failures = new ArrayList<>();
  private @Nullable List<Runnable> held;
  private boolean displaysWarnings;
  private long printed;
  private boolean midLine;

  public CellOutput(Output output) {
    this.output = output;
  }

  /** Prints as much as the limit allows, and fails if that is not all. */
  @Override
  public void print(String text, long limit) {
    long bytes = Words.utf8Length(text);
    if (bytes > limit - printed) {
      int end = 0;
      for (long room = limit - printed; ; end = text.offsetByCodePoints(end, 1)) {
        room -= Words.utf8Length(Character.toString(text.codePointAt(end)));
        if (room < 0) {
          break;
        }
      }
      String part = text.substring(0, end);
      send(() -> output.print(part));
      printed = Math.max(printed, limit);
      throw Limit.OUTPUT.exceeded(limit);
    }
    printed += bytes;
    midLine = !text.endsWith("\n");
    send(() -> output.print(text));
  }

  @Override
  public void say(String line) {
    String text = (midLine ? "\n" : "") + line + "\n";
    send(() -> output.print(text));
    midLine = false;
  }

  @Override
  public void warn(String warning) {
    if (warned.size() < MOST_WARNINGS && warned.add(warning)) {
      String line = "Warning: " + Words.cut(warning, LONGEST_WARNING);
      if (displaysWarnings) {
        display(View.ofText(line));
      } else {
        send(() -> output.warn(line));
      }
    }
  }

  @Override
  public void display(View view) {
    send(() -> output.display(view.byMimeType()));
  }

  @Override
  public void offer(String cell) {
    send(() -> output.offer(cell));
  }

  private void send(Runnable message) {
    if (held == null) {
      message.run();
    } else {
      held.add(message);
    }
  }

  /** Keeps the output back until it is released or discarded. */
  public void hold() {
    held = new ArrayList<>();
  }

  public void release() {
    List<Runnable> messages = requireNonNullElse(held, List.of());
    discard();
    messages.forEach(Runnable::run);
  }

  public void discard() {
    held = null;
  }

  @Override
  public void suspect(Span place, Supplier<String> hint) {
    suspicions.put(place, hint);
  }

  @Override
  public void voiceSuspicions() {
    suspicions.values().stream().limit(MOST_WARNINGS).forEach(hint -> warn(hint.get()));
  }

  /** The failure, with the hint of the last suspicion that lies in its lines. */
  public Failure withSuspicions(Failure failure) {
    Span span = failure.span();
    return suspicions.entrySet().stream()
        .filter(
            entry ->
                span == null
                    || (entry.getKey().source().equals(span.source())
                        && entry.getKey().start() >= span.lineStart()
                        && entry.getKey().start() <= Math.max(span.end(), span.lineEnd())))
        .reduce((earlier, later) -> later)
        .filter(entry -> failure.kind() != ErrorKind.INTERRUPTED)
        .map(entry -> failure.hint(entry.getValue().get()))
        .orElse(failure);
  }

  @Override
  public void displayWarnings() {
    displaysWarnings = true;
  }

  public boolean displaysWarnings() {
    return displaysWarnings;
  }

  @Override
  public void failLater(Failure failure) {
    failures.add(failure);
  }

  /** The failures that were deferred to the end of the cell. */
  public List<Failure> failures() {
    return List.copyOf(failures);
  }
}
