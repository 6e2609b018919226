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
 * A quiet line under a cell that has run for a while. It updates in place, and goes with the cell's
 * end.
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

  /**
   * The protocol cannot delete one output, so the line is emptied. If it is the cell's only output,
   * all output is cleared too.
   */
  void remove(boolean onlyOutput) {
    if (id != null) {
      DisplayData nothing = new DisplayData("");
      nothing.setDisplayId(id);
      publish.accept(new PublishUpdateDisplayData(nothing));
      if (onlyOutput) {
        publish.accept(PublishClearOutput.NOW);
      }
    }
  }
}
