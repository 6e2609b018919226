package lkernel.browser;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lkernel.platform.FileSystem;
import lkernel.platform.LayoutGraph;
import lkernel.platform.Platform;

/** The platform of a web worker: one thread, a small stack, and a heap that cannot be seen. */
public final class BrowserPlatform implements Platform {
  /**
   * A browser ends the whole tab when memory runs out, so all that a cell makes counts, even what
   * is garbage by now.
   */
  private static final long MOST_BYTES_PER_CELL = 10_000_000L * OBJECT_BYTES;

  private static boolean overflowed;
  private static Runnable onPause = () -> {};
  private static long bytesLeft = MOST_BYTES_PER_CELL;

  static void whenPausing(Runnable action) {
    onPause = action;
  }

  @Override
  public <T> T onDeepStack(Supplier<T> work) {
    List<Supplier<T>> outcome = new ArrayList<>();
    bytesLeft = MOST_BYTES_PER_CELL;
    overflowed = false;
    boolean ended =
        Worker.attempt(
            () -> {
              try {
                T value = work.get();
                outcome.add(() -> value);
              } catch (RuntimeException e) {
                outcome.add(
                    () -> {
                      throw e;
                    });
              }
            });
    boolean isFull = bytesLeft < 0;
    bytesLeft = MOST_BYTES_PER_CELL;
    if (!ended || overflowed) {
      throw new StackOverflowError();
    }
    if (isFull) {
      throw new OutOfMemoryError();
    }
    return outcome.get(0).get();
  }

  /** Such work is short, since numbers are. */
  @Override
  public <T> T whilePolling(Supplier<T> work, Runnable poll) {
    return work.get();
  }

  @Override
  public int mostDigits() {
    return 100_000;
  }

  @Override
  public void pause() {
    onPause.run();
  }

  @Override
  public void allocated(long bytes) {
    bytesLeft -= bytes;
    // One call of a primitive can go far past the limit before the budget is next checked.
    if (bytesLeft < -MOST_BYTES_PER_CELL / 10) {
      throw new OutOfMemoryError();
    }
  }

  @Override
  public boolean isHeapFull() {
    return bytesLeft < 0;
  }

  @Override
  public long memoryLeft() {
    return bytesLeft;
  }

  @Override
  public void allowMemory(long bytes) {
    bytesLeft = bytes;
  }

  @Override
  public boolean hasHeapGrown() {
    return false;
  }

  @Override
  public void releaseMemory() {}

  @Override
  public FileSystem files() {
    return new SiteFiles();
  }

  @Override
  public String normalised(String text, String form) {
    return Worker.normalised(text, form);
  }

  @Override
  public String resource(String name) {
    return Worker.resource(name);
  }

  @Override
  public LayoutGraph.Drawing layOut(LayoutGraph graph) {
    return ElkJson.drawing(Worker.layOut(ElkJson.of(graph)));
  }

  @Override
  public void logFault(Throwable fault) {
    overflowed |=
        fault.toString().contains("call stack") || fault.toString().contains("too much recursion");
    Worker.log(fault.toString());
  }
}
