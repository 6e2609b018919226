package lkernel.homework.written;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Pairs our names for frames and blocks with a student's, one to one, as they are met. */
public final class Correspondence {
  private final Map<String, String> byOurs;
  private final Map<String, String> byTheirs;

  public Correspondence() {
    this(Map.of("GE", "GE"), Map.of("GE", "GE"));
  }

  private Correspondence(Map<String, String> byOurs, Map<String, String> byTheirs) {
    this.byOurs = new HashMap<>(byOurs);
    this.byTheirs = new HashMap<>(byTheirs);
  }

  public Correspondence copy() {
    return new Correspondence(byOurs, byTheirs);
  }

  /** The one spelling of a name. */
  public static String plain(String name) {
    String plain = name.toUpperCase(Locale.ROOT).replace("_", "").replace(" ", "");
    return plain.startsWith("GLOBAL") ? "GE" : plain;
  }

  /** Whether the two can be one, which they then are. */
  public boolean pair(String ours, String written) {
    String theirs = plain(written);
    if (byOurs.containsKey(ours) || byTheirs.containsKey(theirs)) {
      return theirs.equals(byOurs.get(ours));
    }
    byOurs.put(ours, theirs);
    byTheirs.put(theirs, ours);
    return true;
  }

  public @Nullable String ours(String theirs) {
    return byTheirs.get(plain(theirs));
  }

  /**
   * Does a comparison, whose pairs are kept only if it succeeds. A name that was left out fits any.
   */
  public boolean attempt(Predicate<BiPredicate<String, String>> comparison) {
    Correspondence trial = copy();
    boolean fits =
        comparison.test(
            (ours, theirs) -> ours.isEmpty() || theirs.isEmpty() || trial.pair(ours, theirs));
    if (fits) {
      byOurs.putAll(trial.byOurs);
      byTheirs.putAll(trial.byTheirs);
    }
    return fits;
  }
}
