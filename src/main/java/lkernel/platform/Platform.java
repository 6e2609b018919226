package lkernel.platform;

import java.util.ServiceLoader;
import java.util.function.Supplier;

/**
 * Threads, memory, files, resources and graph layout. No other code of the kernel's reaches them.
 */
public interface Platform {
  /** The one that the build includes. */
  Platform CURRENT = ServiceLoader.load(Platform.class).iterator().next();

  /** Does work on a stack that holds the deepest term that may be read. Calls must not nest. */
  <T> T onDeepStack(Supplier<T> work);

  /**
   * Does work that cannot be interrupted. If {@code poll} throws meanwhile, the work is abandoned.
   */
  <T> T whilePolling(Supplier<T> work, Runnable poll);

  /** Whether so little memory is left that the cell must stop. */
  boolean isHeapFull();

  /** Whether {@link #releaseMemory} would now give much back. */
  boolean hasHeapGrown();

  void releaseMemory();

  FileSystem files();

  /** The text of one of the kernel's own resources. */
  String resource(String name);

  LayoutGraph.Drawing layOut(LayoutGraph graph);

  /** Records a fault of the kernel's, where its user does not see it. */
  void logFault(Throwable fault);
}
