package lkernel.view;

import java.util.List;

/**
 * How much of an evaluation a view shows.
 *
 * @param brief whether constants, lambdas and the names of procedures are taken as they stand
 * @param calls whether only calls and returns are kept
 * @param over the procedures whose calls are one step
 * @param from the first step that is listed
 * @param stepwise whether the player starts open
 * @param sicp whether a diagram puts a body's definitions in the frame of its call
 */
public record Show(
    boolean brief, boolean calls, List<String> over, long from, boolean stepwise, boolean sicp) {
  public static final Show ALL = new Show(false, false, List.of(), 0, false, false);

  /** As {@code %show} would take it. */
  public String words() {
    String less =
        (brief ? "brief " : "")
            + (calls ? "calls " : "")
            + (from > 0 ? "from " + from + " " : "")
            + (over.isEmpty() ? "" : "over " + String.join(" ", over));
    return ((stepwise ? "stepwise " : "") + (sicp ? "sicp " : "") + (less.isEmpty() ? "all" : less))
        .strip();
  }
}
