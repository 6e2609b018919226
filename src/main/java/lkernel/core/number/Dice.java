package lkernel.core.number;

import java.util.ArrayList;
import java.util.List;

/** Choices that follow from a seed. */
public final class Dice {
  private long state;

  public Dice(long seed) {
    this.state = seed;
  }

  public int below(int bound) {
    state += SplitMix.STEP;
    return (int) ((SplitMix.mixed(state) >>> 1) % bound);
  }

  public <T> T oneOf(List<T> items) {
    return items.get(below(items.size()));
  }

  /** One of the items, the more often the earlier it is. */
  public <T> T oneOfFirst(List<T> items) {
    return items.get(below(1 + below(items.size())));
  }

  public <T> List<T> shuffled(List<T> items) {
    List<T> left = new ArrayList<>(items);
    List<T> shuffled = new ArrayList<>();
    while (!left.isEmpty()) {
      shuffled.add(left.remove(below(left.size())));
    }
    return shuffled;
  }
}
