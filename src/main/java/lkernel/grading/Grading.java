package lkernel.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import lkernel.platform.Platform;

/** Marks a class. */
public final class Grading {
  private Grading() {}

  /**
   * The reports, in the order of the submissions. Each worker runs the master for itself.
   *
   * @param progress is told how many are done, by one thread at a time
   */
  public static List<Report> of(
      Master master, List<Submission> submissions, int workers, IntConsumer progress) {
    Marker first = master.run();
    Report[] reports = new Report[submissions.size()];
    AtomicInteger next = new AtomicInteger();
    int[] done = {0};
    List<Runnable> pieces = new ArrayList<>();
    for (int worker = 0; worker < Math.min(workers, submissions.size()); worker++) {
      boolean isFirst = worker == 0;
      pieces.add(
          () -> {
            Marker marker = isFirst ? first : master.run();
            for (int i = next.getAndIncrement(); i < reports.length; i = next.getAndIncrement()) {
              reports[i] = marker.mark(submissions.get(i));
              synchronized (done) {
                progress.accept(++done[0]);
              }
            }
          });
    }
    Platform.CURRENT.inParallel(pieces);
    return List.of(reports);
  }
}
