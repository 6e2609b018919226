package lkernel.homework.practice;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.number.SplitMix;

/** Choices that follow from a seed. */
final class Dice {
  private long state;

  Dice(long seed) {
    this.state = seed;
  }

  int below(int bound) {
    state += SplitMix.STEP;
    return (int) ((SplitMix.mixed(state) >>> 1) % bound);
  }

  <T> T oneOf(List<T> items) {
    return items.get(below(items.size()));
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> left = new ArrayList<>(items);
    List<T> shuffled = new ArrayList<>();
    while (!left.isEmpty()) {
      shuffled.add(left.remove(below(left.size())));
    }
    return shuffled;
  }
}
