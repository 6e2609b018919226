package lkernel.terms.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Finds the groups of definitions that use one another, each after those that it depends on. This
 * is Tarjan's algorithm.
 */
public final class Components<D> {
  private final Function<D, List<D>> uses;
  private final Consumer<List<D>> action;
  private final Map<D, Integer> numbers = new HashMap<>();
  private final Deque<D> open = new ArrayDeque<>();

  private Components(Function<D, List<D>> uses, Consumer<List<D>> action) {
    this.uses = uses;
    this.action = action;
  }

  public static <D> void from(D root, Function<D, List<D>> uses, Consumer<List<D>> action) {
    new Components<>(uses, action).visit(root);
  }

  /** Gives the number of the oldest open definition that this one leads to. */
  private int visit(D definition) {
    int own = numbers.size();
    int oldest = own;
    numbers.put(definition, own);
    open.push(definition);
    for (D used : uses.apply(definition)) {
      Integer number = numbers.get(used);
      oldest = Math.min(oldest, number != null ? number : visit(used));
    }
    if (oldest == own) {
      List<D> group = new ArrayList<>();
      while (group.isEmpty() || !group.get(0).equals(definition)) {
        group.add(0, open.pop());
        numbers.put(group.get(0), Integer.MAX_VALUE);
      }
      action.accept(group);
    }
    return oldest;
  }
}
