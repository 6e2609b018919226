package lkernel.types.unification;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lkernel.core.budget.Budget;
import lkernel.core.budget.Limit;
import lkernel.core.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * The course's way to solve equations: one a row, keeping a substitution.
 *
 * @param substitution the most general unifier, or what there was of it at the last row
 * @param reason why there is no unifier; empty if there is one
 */
public record Solving(List<Row> rows, Map<Type, Type> substitution, Optional<Conflict> reason) {
  /** An equation between two types. */
  public record Sides(Type left, Type right) {}

  /** What is done with an equation. */
  public enum Action {
    BIND,
    SPLIT,
    DROP,
    CLASH,
    CIRCLE
  }

  /** The equation that has no solution. */
  public record Conflict(Sides equation, boolean isCircle) {}

  /**
   * One equation's turn.
   *
   * @param equation after the substitution so far has been applied to it
   * @param added how many equations at the end of {@code remaining} it has been split into
   */
  public record Row(
      Sides equation,
      Action action,
      @Nullable Type bound,
      List<Sides> remaining,
      int added,
      Map<Type, Type> substitution) {}

  public boolean failed() {
    return reason.isPresent();
  }

  public static Solving of(List<Sides> equations, long mostRows, Budget budget) {
    return new Solver(equations, budget).solve(mostRows);
  }

  private static final class Solver {
    private final Deque<Sides> queue;
    private final Unifier counter;
    private final Map<Type, Type> substitution = new LinkedHashMap<>();
    private @Nullable Type bound;

    Solver(List<Sides> equations, Budget budget) {
      this.queue = new ArrayDeque<>(equations);
      this.counter = new Unifier(budget);
    }

    Solving solve(long mostRows) {
      List<Row> rows = new ArrayList<>();
      while (!queue.isEmpty()) {
        if (rows.size() >= mostRows) {
          throw Limit.SHOWN.exceeded(mostRows);
        }
        counter.startWork();
        Sides next = queue.remove();
        Sides equation =
            new Sides(apply(substitution, next.left()), apply(substitution, next.right()));
        int waiting = queue.size();
        bound = null;
        Action action = act(equation.left(), equation.right());
        rows.add(
            new Row(
                equation,
                action,
                bound,
                List.copyOf(queue),
                queue.size() - waiting,
                new LinkedHashMap<>(substitution)));
        if (action == Action.CLASH || action == Action.CIRCLE) {
          return new Solving(
              rows, substitution, Optional.of(new Conflict(equation, action == Action.CIRCLE)));
        }
      }
      return new Solving(rows, substitution, Optional.empty());
    }

    private Action act(Type left, Type right) {
      if (Lists.same(left, right, counter::work)) {
        return Action.DROP;
      }
      if (left instanceof Type.Variable variable) {
        return bind(variable, right);
      }
      if (right instanceof Type.Variable variable) {
        return bind(variable, left);
      }
      List<Type[]> parts = Lists.alignedParts(left, right);
      if (parts == null) {
        return Action.CLASH;
      }
      parts.forEach(pair -> queue.add(new Sides(pair[0], pair[1])));
      return Action.SPLIT;
    }

    private Action bind(Type.Variable variable, Type type) {
      Type value = type;
      if (occurs(variable, type)) {
        // A variable at the end of its own chain of cdrs is a list.
        List<Type> items = Lists.itemsBefore(variable, type, same -> same);
        if (items.isEmpty() || items.stream().anyMatch(item -> occurs(variable, item))) {
          return Action.CIRCLE;
        }
        items.stream().skip(1).forEach(item -> queue.add(new Sides(items.get(0), item)));
        value = Type.of(Type.LIST, null, items.get(0));
      }
      Map<Type, Type> binding = Map.of(variable, value);
      substitution.replaceAll((other, old) -> apply(binding, old));
      substitution.putAll(binding);
      bound = variable;
      return Action.BIND;
    }

    private boolean occurs(Type variable, Type type) {
      counter.work();
      return variable.equals(type)
          || type.parts().stream().anyMatch(part -> occurs(variable, part));
    }

    private Type apply(Map<Type, Type> bindings, Type type) {
      counter.work();
      return type instanceof Type.Constructed built
          ? Lists.folded(
              built.with(type.parts().stream().map(part -> apply(bindings, part)).toList()),
              counter::work)
          : bindings.getOrDefault(type, type);
    }
  }
}
