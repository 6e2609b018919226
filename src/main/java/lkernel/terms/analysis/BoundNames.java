package lkernel.terms.analysis;

import java.util.HashMap;
import java.util.Map;

/** The variables in scope at some point of a walk. A name may be bound more than once. */
public final class BoundNames {
  private final Map<String, Integer> counts = new HashMap<>();

  public void bind(String name) {
    counts.merge(name, 1, Integer::sum);
  }

  public void unbind(String name) {
    counts.computeIfPresent(name, (key, count) -> count == 1 ? null : count - 1);
  }

  public boolean contains(String name) {
    return counts.containsKey(name);
  }
}
