package lkernel.language.marking;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.exp.Exp;
import lkernel.semantics.exercise.ReachableState;

/** The chains that have been accepted to their end, which {@code %checked} asks about. */
public final class AcceptedChains {
  private static final int MOST_ENTRIES = 2_000;

  /**
   * An accepted chain.
   *
   * @param settings those that decide what a step is
   * @param state what its first term could reach before its first step
   * @param qualities which of stepwise and ordered it is
   */
  record Entry(Exp start, Object settings, ReachableState state, Set<Marking.Option> qualities) {}

  private final Deque<Entry> entries = new ArrayDeque<>();

  void add(Entry entry) {
    entries.push(entry);
    if (entries.size() > MOST_ENTRIES) {
      entries.removeLast();
    }
  }

  Stream<Entry> entries() {
    return entries.stream();
  }
}
