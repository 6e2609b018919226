package lkernel.jvm;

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

  static <T> T call(Supplier<T> work) {
    return start(work).join();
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
        new ThreadPoolExecutor(
            1,
            1,
            1,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> {
              Thread thread = new Thread(null, task, "cell", BYTES);
              thread.setDaemon(true);
              return thread;
            });
    executor.allowCoreThreadTimeOut(true);
    return executor;
  }
}
