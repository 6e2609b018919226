package lkernel.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.logging.Logger;
import lkernel.platform.FileSystem;
import lkernel.platform.LayoutGraph;
import lkernel.platform.Platform;

/** The platform of the Jupyter kernel and of the command line. */
public final class JvmPlatform implements Platform {
  private static final long POLL_MILLIS = 10;

  /** Until memory has been rationed, making a pair need not look for its thread. */
  private static boolean counts;

  private final Heap heap = new Heap();

  @Override
  public <T> T onDeepStack(Supplier<T> work) {
    return DeepStack.call(work);
  }

  @Override
  public <T> T whilePolling(Supplier<T> work, Runnable poll) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "arithmetic");
    thread.setDaemon(true);
    thread.start();
    while (true) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillWorking) {
        poll.run();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) requireNonNull(e.getCause());
      }
    }
  }

  @Override
  public boolean isHeapFull() {
    return memoryLeft() < 0 || heap.isFull();
  }

  @Override
  public void allocated(long bytes) {
    if (counts && Thread.currentThread() instanceof DeepStack.Worker worker) {
      worker.bytesLeft -= bytes;
    }
  }

  @Override
  public long memoryLeft() {
    return Thread.currentThread() instanceof DeepStack.Worker worker
        ? worker.bytesLeft
        : Long.MAX_VALUE;
  }

  @Override
  public void allowMemory(long bytes) {
    startCounting();
    ((DeepStack.Worker) Thread.currentThread()).bytesLeft = bytes;
  }

  private static void startCounting() {
    counts = true;
  }

  @Override
  public void inParallel(List<Runnable> pieces) {
    DeepStack.inParallel(pieces);
  }

  @Override
  public boolean hasHeapGrown() {
    return heap.hasGrown();
  }

  @Override
  public void releaseMemory() {
    DeepStack.release();
    heap.release();
  }

  @Override
  public FileSystem files() {
    return new DiskFiles();
  }

  @Override
  public String resource(String name) {
    try (InputStream stream = requireNonNull(getClass().getResourceAsStream("/lkernel/" + name))) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public LayoutGraph.Drawing layOut(LayoutGraph graph) {
    return new ElkLayout(graph).run();
  }

  @Override
  public void logFault(Throwable fault) {
    Logger.getLogger(getClass().getName())
        .log(java.util.logging.Level.SEVERE, "A cell broke the kernel", fault);
  }

  @Override
  public int mostDigits() {
    return 1_000_000;
  }

  @Override
  public String normalised(String text, String form) {
    return Normalizer.normalize(text, Normalizer.Form.valueOf(form));
  }
}
