package lkernel.types;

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
final class Components {
  private final Function<Definition, List<Definition>> uses;
  private final Consumer<List<Definition>> action;
  private final Map<Definition, Integer> numbers = new HashMap<>();
  private final Deque<Definition> open = new ArrayDeque<>();

  private Components(
      Function<Definition, List<Definition>> uses, Consumer<List<Definition>> action) {
    this.uses = uses;
    this.action = action;
  }

  static void from(
      Definition root,
      Function<Definition, List<Definition>> uses,
      Consumer<List<Definition>> action) {
    new Components(uses, action).visit(root);
  }

  /** Gives the number of the oldest open definition that this one leads to. */
  private int visit(Definition definition) {
    int own = numbers.size();
    int oldest = own;
    numbers.put(definition, own);
    open.push(definition);
    for (Definition used : uses.apply(definition)) {
      Integer number = numbers.get(used);
      oldest = Math.min(oldest, number != null ? number : visit(used));
    }
    if (oldest == own) {
      List<Definition> group = new ArrayList<>();
      while (group.isEmpty() || !group.get(0).equals(definition)) {
        group.add(0, open.pop());
        numbers.put(group.get(0), Integer.MAX_VALUE);
      }
      action.accept(group);
    }
    return oldest;
  }
}
