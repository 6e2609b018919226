package lkernel.homework.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Correspondence;
import org.jspecify.annotations.Nullable;

/**
 * Finds which written frame is which of ours, so that as many as can be are right, however they are
 * numbered.
 */
final class FrameMatching {
  /** After so many tries, the first matching that is found will do. */
  private static final int MOST_TRIES = 50_000;

  /** A frame of ours that a written one may be, if these names go together. */
  private record Candidate(List<Map.Entry<String, String>> pairs) {}

  /** The written frames that are not right, and the names as the others have paired them. */
  record Outcome(List<FrameLine> wrong, Correspondence names) {}

  private final List<FrameLine> theirs;
  private final List<List<Candidate>> candidates = new ArrayList<>();
  private int tries;

  FrameMatching(List<FrameLine> ours, List<FrameLine> theirs, Comparer comparer) {
    this.theirs = theirs;
    for (FrameLine written : theirs) {
      List<Candidate> fitting = new ArrayList<>();
      for (FrameLine own : ours) {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        BiPredicate<String, String> note =
            (our, their) -> our.isEmpty() || pairs.add(Map.entry(our, their));
        if (written.difference(own, comparer, note) == null
            && pairs.stream().noneMatch(pair -> pair.getValue().isEmpty())) {
          fitting.add(new Candidate(pairs));
        }
      }
      candidates.add(fitting);
    }
  }

  Outcome best(Correspondence known) {
    Outcome outcome = null;
    for (int spared = 0; outcome == null; spared++) {
      outcome = from(0, tries > MOST_TRIES ? theirs.size() : spared, known);
    }
    return outcome;
  }

  /** Matches the frames from one on, but for at most {@code spared} of them. */
  private @Nullable Outcome from(int index, int spared, Correspondence names) {
    if (index == theirs.size()) {
      return new Outcome(new ArrayList<>(), names);
    }
    if (++tries > MOST_TRIES && spared < theirs.size() - index) {
      return null;
    }
    for (Candidate candidate : candidates.get(index)) {
      Correspondence more = names.copy();
      Outcome rest =
          candidate.pairs().stream().allMatch(pair -> more.pair(pair.getKey(), pair.getValue()))
              ? from(index + 1, spared, more)
              : null;
      if (rest != null) {
        return rest;
      }
    }
    Outcome rest = spared == 0 ? null : from(index + 1, spared - 1, names);
    if (rest != null) {
      rest.wrong().add(0, theirs.get(index));
    }
    return rest;
  }
}
