package lkernel.rules.grammar;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The metavariables that one {@code ...} goes through. Outside it, the slot of each holds a list.
 *
 * @param known the slots that have their lists already
 * @param found those that get an item in each round
 */
public record Series(List<Integer> known, List<Integer> found) {
  public static final Series NONE = new Series(List.of(), List.of());

  /** The slots for each round; null if the known lists differ in length. */
  public @Nullable List<Value[]> rounds(Value[] slots) {
    List<List<Value>> lists = known.stream().map(slot -> Pair.items(slots[slot])).toList();
    int length = lists.get(0).size();
    if (lists.stream().anyMatch(list -> list.size() != length)) {
      return null;
    }
    List<Value[]> rounds = new ArrayList<>();
    for (int round = 0; round < length; round++) {
      Value[] own = slots.clone();
      for (int i = 0; i < lists.size(); i++) {
        own[known.get(i)] = lists.get(i).get(round);
      }
      rounds.add(own);
    }
    return rounds;
  }

  /** The slots, with the lists of what the rounds found. */
  public Value[] gathered(Value[] slots, List<Value[]> rounds) {
    Value[] all = slots.clone();
    for (int slot : found) {
      all[slot] = Pair.list(rounds.stream().map(round -> round[slot]).toList());
    }
    return all;
  }
}
