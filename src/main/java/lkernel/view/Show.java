package lkernel.view;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How much of an evaluation a view shows.
 *
 * @param over the procedures whose calls are one step
 * @param from the first step that is listed
 */
public record Show(Set<Flag> flags, List<String> over, long from) {
  public static final Show ALL = new Show(Set.of(), List.of(), 0);

  /** A word of {@code %show} that takes no argument. */
  public enum Flag {
    BRIEF,
    CALLS,
    STEPWISE,
    SICP
  }

  /** Whether constants, lambdas and the names of procedures are taken as they stand. */
  public boolean brief() {
    return flags.contains(Flag.BRIEF);
  }

  /** Whether only calls and returns are kept. */
  public boolean calls() {
    return flags.contains(Flag.CALLS);
  }

  /** Whether the player starts open. */
  public boolean stepwise() {
    return flags.contains(Flag.STEPWISE);
  }

  /** Whether a diagram puts a body's definitions in the frame of its call. */
  public boolean sicp() {
    return flags.contains(Flag.SICP);
  }

  public Show with(Flag flag) {
    return new Show(
        Stream.concat(flags.stream(), Stream.of(flag)).collect(toUnmodifiableSet()), over, from);
  }

  public Show alsoOver(List<String> names) {
    return new Show(flags, Stream.concat(over.stream(), names.stream()).distinct().toList(), from);
  }

  public Show startingAt(long step) {
    return new Show(flags, over, step);
  }

  /** With every step, and drawn as before. */
  public Show inFull() {
    Show full = stepwise() ? ALL.with(Flag.STEPWISE) : ALL;
    return sicp() ? full.with(Flag.SICP) : full;
  }

  /** As {@code %show} would take it. */
  public String words() {
    String less =
        (brief() ? "brief " : "")
            + (calls() ? "calls " : "")
            + (from > 0 ? "from " + from + " " : "")
            + (over.isEmpty() ? "" : "over " + String.join(" ", over));
    return ((stepwise() ? "stepwise " : "")
            + (sicp() ? "sicp " : "")
            + (less.isEmpty() ? "all" : less))
        .strip();
  }
}
