package lkernel.jupyter;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.ContentType;
import io.github.spencerpark.jupyter.messages.publish.PublishClearOutput;
import io.github.spencerpark.jupyter.messages.publish.PublishDisplayData;
import io.github.spencerpark.jupyter.messages.publish.PublishUpdateDisplayData;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A quiet line under a cell that has run for a while and shown nothing. The protocol can only clear
 * all of a cell's output, so the line goes before the first real output and does not come back.
 * What a notebook saves then never depends on the machine's speed.
 */
final class ProgressLine {
  static final long QUIET_MILLIS = 2_000;
  static final long UPDATE_MILLIS = 500;

  private final long start = System.nanoTime();
  private final Consumer<ContentType<?>> publish;
  private final LongSupplier calls;
  private @Nullable String id;

  ProgressLine(Consumer<ContentType<?>> publish, LongSupplier calls) {
    this.publish = publish;
    this.calls = calls;
  }

  void update() {
    String text =
        String.format(
            Locale.ROOT,
            "running for %.0f s, %,d calls so far",
            Math.floor((System.nanoTime() - start) / 1e9),
            calls.getAsLong());
    DisplayData line = new DisplayData(text);
    line.putHTML("<small style=\"opacity:0.66\">" + text + "</small>");
    boolean first = id == null;
    id = first ? UUID.randomUUID().toString() : id;
    line.setDisplayId(id);
    publish.accept(first ? new PublishDisplayData(line) : new PublishUpdateDisplayData(line));
  }

  void remove() {
    if (id != null) {
      // For a front end that ignores the clearing.
      DisplayData nothing = new DisplayData("");
      nothing.setDisplayId(id);
      publish.accept(new PublishUpdateDisplayData(nothing));
      publish.accept(PublishClearOutput.NOW);
      id = null;
    }
  }
}
