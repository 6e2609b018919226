package lkernel.repl;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Runs work on a new thread whose stack holds the deepest term that may be read or printed. The
 * thread then ends, which gives the stack's memory back.
 */
public final class DeepStack {
  private static final long BYTES = 256L << 20;

  private DeepStack() {}

  public static <T> T call(Supplier<T> work) {
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(
            work,
            task -> {
              Thread thread = new Thread(null, task, "cell", BYTES);
              thread.setDaemon(true);
              thread.start();
            });
    return result.join();
  }
}
