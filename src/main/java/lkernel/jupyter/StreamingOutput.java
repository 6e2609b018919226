package lkernel.jupyter;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.ContentType;
import io.github.spencerpark.jupyter.messages.publish.PublishDisplayData;
import io.github.spencerpark.jupyter.messages.publish.PublishStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import lkernel.repl.output.Output;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a cell's output while it runs, in batches: a message for each display would swamp a
 * browser.
 */
final class StreamingOutput implements Output, AutoCloseable {
  private static final long BATCH_MILLIS = 50;
  private static final int LARGEST_BATCH = 200_000;
  private static final ScheduledExecutorService TIMER =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "output");
            thread.setDaemon(true);
            return thread;
          });

  private final Consumer<ContentType<?>> publish;
  private final StringBuilder batch = new StringBuilder();
  private @Nullable ScheduledFuture<?> due;

  private final ProgressLine progress;
  private final ScheduledFuture<?> ticks;
  private boolean published;
  private boolean closed;
  private final List<Map<String, Object>> payload = new ArrayList<>();

  StreamingOutput(Consumer<ContentType<?>> publisher, LongSupplier calls) {
    ProgressLine line = new ProgressLine(publisher, calls);
    this.progress = line;
    this.publish =
        content -> {
          published = true;
          line.remove();
          publisher.accept(content);
        };
    this.ticks =
        TIMER.scheduleWithFixedDelay(
            this::tick,
            ProgressLine.QUIET_MILLIS,
            ProgressLine.UPDATE_MILLIS,
            TimeUnit.MILLISECONDS);
  }

  private synchronized void tick() {
    if (!closed && !published) {
      progress.update();
    }
  }

  @Override
  public synchronized void print(String text) {
    batch.append(text);
    if (batch.length() >= LARGEST_BATCH) {
      flush();
    } else if (due == null) {
      due = TIMER.schedule(this::flush, BATCH_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  @Override
  public synchronized void warn(String line) {
    flush();
    publish.accept(new PublishStream(PublishStream.StreamType.ERR, line + "\n"));
  }

  @Override
  public synchronized void display(Map<String, String> forms) {
    flush();
    DisplayData data = new DisplayData();
    forms.forEach(data::putData);
    publish.accept(new PublishDisplayData(data));
  }

  @Override
  public synchronized void offer(String cell) {
    payload.add(Map.of("source", "set_next_input", "text", cell, "replace", false));
  }

  /** What the reply is to ask of the front end. */
  synchronized List<Map<String, Object>> payload() {
    return List.copyOf(payload);
  }

  private synchronized void flush() {
    if (due != null) {
      due.cancel(false);
      due = null;
    }
    if (!batch.isEmpty()) {
      publish.accept(new PublishStream(PublishStream.StreamType.OUT, batch.toString()));
      batch.setLength(0);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    ticks.cancel(false);
    flush();
    progress.remove();
  }
}
