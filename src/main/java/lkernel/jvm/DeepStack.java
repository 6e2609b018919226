package lkernel.jvm;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Runs work on the one thread whose stack holds the deepest term that may be read or printed. The
 * thread ends after a second without work, which gives the stack's memory back.
 */
final class DeepStack {
  private static final long BYTES = 256L << 20;

  private static ThreadPoolExecutor worker = newWorker();

  private DeepStack() {}

  /** A thread with such a stack, and the bytes that its work may still make. */
  static final class Worker extends Thread {
    long bytesLeft = Long.MAX_VALUE;

    Worker(Runnable task) {
      super(null, task, "cell", BYTES);
      setDaemon(true);
    }
  }

  static <T> T call(Supplier<T> work) {
    return Thread.currentThread() instanceof Worker ? work.get() : start(work).join();
  }

  /** Gives each piece a thread of its own, and waits for them all. */
  static void inParallel(List<Runnable> pieces) {
    CompletableFuture.allOf(
            pieces.stream()
                .map(piece -> CompletableFuture.runAsync(piece, task -> new Worker(task).start()))
                .toArray(CompletableFuture<?>[]::new))
        .join();
  }

  private static synchronized <T> CompletableFuture<T> start(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, worker);
  }

  /** Ends the thread without waiting for that second. */
  static synchronized void release() {
    worker.shutdown();
    worker = newWorker();
  }

  private static ThreadPoolExecutor newWorker() {
    ThreadPoolExecutor executor =
        new ThreadPoolExecutor(1, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Worker::new);
    executor.allowCoreThreadTimeOut(true);
    return executor;
  }
}
