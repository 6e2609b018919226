package lkernel.homework.practice;

import java.util.ArrayList;
import java.util.List;

/**
 * SplitMix64. The platforms' own generators differ, and a seed must give one question everywhere.
 */
final class Dice {
  private long state;

  Dice(long seed) {
    this.state = seed;
  }

  int below(int bound) {
    state += 0x9e3779b97f4a7c15L;
    long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return (int) (((mixed ^ (mixed >>> 31)) >>> 1) % bound);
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
