package lkernel.platform;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Supplier;

/**
 * Threads, memory, files, resources and graph layout. No other code of the kernel's reaches them.
 */
public interface Platform {
  /** The one that the build includes. */
  Platform CURRENT = ServiceLoader.load(Platform.class).iterator().next();

  /** About what a pair takes, with the number that it may hold. */
  int OBJECT_BYTES = 64;

  /**
   * Does work on as deep a stack as there is. Calls must not nest. A platform may abandon the work,
   * without running its handlers, and then throw a {@link StackOverflowError} or an {@link
   * OutOfMemoryError} from here.
   */
  <T> T onDeepStack(Supplier<T> work);

  /**
   * Does work that cannot be interrupted. If {@code poll} throws meanwhile, the work is abandoned.
   */
  <T> T whilePolling(Supplier<T> work, Runnable poll);

  /**
   * Is called every few milliseconds of work. Without threads, this is when an interrupt can
   * arrive.
   */
  default void pause() {}

  /**
   * Notes that data has been made which a program can keep, for a platform that cannot see its
   * heap.
   */
  default void allocated(long bytes) {}

  /** How many more bytes this thread's work may be noted to make before the heap counts as full. */
  long memoryLeft();

  /**
   * Sets that. Counting bytes gives the same limit on every machine, and for each thread its own.
   */
  void allowMemory(long bytes);

  /**
   * Does each piece of work on a deep stack, all at once where there are threads. They may call
   * {@link #onDeepStack}.
   */
  default void inParallel(List<Runnable> pieces) {
    pieces.forEach(Runnable::run);
  }

  /** The most digits in an exact integer, numerator or denominator. */
  int mostDigits();

  /** Whether so little memory is left that the cell must stop. */
  boolean isHeapFull();

  /** Whether {@link #releaseMemory} would now give much back. */
  boolean hasHeapGrown();

  void releaseMemory();

  FileSystem files();

  /** The text in a normal form of Unicode's, such as NFC. */
  String normalised(String text, String form);

  /** The text of one of the kernel's own resources. */
  String resource(String name);

  LayoutGraph.Drawing layOut(LayoutGraph graph);

  /** Records a fault of the kernel's, where its user does not see it. */
  void logFault(Throwable fault);
}
