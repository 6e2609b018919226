package lkernel.jvm;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.logging.Logger;

/** The JVM's heap: small while the kernel waits, and roomy while a run allocates much. */
final class Heap {
  private static final double SUSPECT = 0.9;
  private static final double FULL = 0.8;
  private static final long GROWTH_WORTH_RELEASING = 16 << 20;

  /** The percentages of the heap that a full collection leaves free, at least and at most. */
  private static final List<String> SNUG = List.of("60", "70");

  private static final List<String> ROOMY = List.of("96", "99");
  private static final List<String> OPTIONS = List.of("MinHeapFreeRatio", "MaxHeapFreeRatio");

  /** kernel.json asks for it, with the collector that it suits. */
  private static final boolean IS_ELASTIC = Boolean.getBoolean("lkernel.elasticHeap");

  /** So many collections, each so soon after the last, show that a run allocates much. */
  private static final int COLLECTIONS_IN_A_ROW = 16;

  private static final long NANOS_BETWEEN_COLLECTIONS = 50_000_000;

  private final Runtime runtime = Runtime.getRuntime();
  private long sizeAfterRelease = runtime.totalMemory();
  private volatile boolean isRoomy;
  private long lastFree;
  private long lastCollection;
  private int collections;

  /** Left to itself, the collector would struggle for a minute over the last megabytes. */
  boolean isFull() {
    if (IS_ELASTIC && !isRoomy && (hasGrown() || isBusy())) {
      isRoomy = true;
      // Loading the management classes takes a while, and the run need not wait.
      Thread resizing = new Thread(this::resize, "heap");
      resizing.setDaemon(true);
      resizing.start();
    }
    if (usedShare() <= SUSPECT) {
      return false;
    }
    System.gc();
    return usedShare() > FULL;
  }

  boolean hasGrown() {
    return isRoomy || runtime.totalMemory() > sizeAfterRelease + GROWTH_WORTH_RELEASING;
  }

  void release() {
    if (isRoomy) {
      isRoomy = false;
      resize();
    } else {
      System.gc();
    }
    sizeAfterRelease = runtime.totalMemory();
    collections = 0;
  }

  private boolean isBusy() {
    long free = runtime.freeMemory();
    if (free > lastFree) {
      long now = System.nanoTime();
      collections = now - lastCollection < NANOS_BETWEEN_COLLECTIONS ? collections + 1 : 0;
      lastCollection = now;
    }
    lastFree = free;
    return collections >= COLLECTIONS_IN_A_ROW;
  }

  private double usedShare() {
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }

  /** The nursery follows the heap's size, and in a large one most data dies before it is copied. */
  private synchronized void resize() {
    boolean roomy = isRoomy;
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      // The least may at no time be above the most.
      for (int option : roomy ? List.of(1, 0) : List.of(0, 1)) {
        jvm.setVMOption(OPTIONS.get(option), (roomy ? ROOMY : SNUG).get(option));
      }
    } catch (RuntimeException | LinkageError otherJava) {
      Logger.getLogger(Heap.class.getName()).fine("The heap keeps its proportions: " + otherJava);
    }
    System.gc();
  }
}
