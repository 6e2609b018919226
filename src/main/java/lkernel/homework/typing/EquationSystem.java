package lkernel.homework.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.type.Type;
import lkernel.types.unification.Solving;
import lkernel.types.unification.Unifier;

/**
 * Equations, and what follows from them. Everything follows from equations with no solution, so for
 * those it is what follows from a part that has one.
 */
final class EquationSystem {
  private final Set<Type> shared;
  private final Budget budget;
  private final List<Solution> solutions = new ArrayList<>();
  private final boolean isSolvable;
  private final List<Solving.Sides> equations;

  /**
   * {@code shared} are the variables that mean the same in other equations. Any other there may be
   * chosen freely.
   */
  EquationSystem(List<Solving.Sides> equations, Set<Type> shared, Budget budget) {
    this.equations = equations;
    this.shared = shared;
    this.budget = budget;
    solutions.add(new Solution(equations));
    this.isSolvable = solutions.get(0).isWhole;
    List<Solving.Sides> turned = new ArrayList<>(equations);
    for (int i = 1; !isSolvable && i < equations.size(); i++) {
      turned.add(turned.remove(0));
      solutions.add(new Solution(turned));
    }
  }

  boolean isSolvable() {
    return isSolvable;
  }

  /** The index of the first equation that does not follow; -1 if all do. */
  int firstStray(List<Solving.Sides> others) {
    Unifier choices = new Unifier(budget);
    for (int i = 0; i < others.size(); i++) {
      Solving.Sides other = others.get(i);
      if ((isSolvable || !states(other))
          && solutions.stream()
              .noneMatch(
                  solution -> solution.admits(other, isSolvable ? choices : new Unifier(budget)))) {
        return i;
      }
    }
    return -1;
  }

  /**
   * An equation that has no solution even alone, such as T = [T -> A], follows only from itself.
   */
  private boolean states(Solving.Sides other) {
    Solution none = new Solution(List.of());
    return Stream.of(List.of(other.left(), other.right()), List.of(other.right(), other.left()))
        .anyMatch(
            sides ->
                equations.stream()
                    .anyMatch(
                        own ->
                            none.admits(
                                new Solving.Sides(
                                    WrittenTypes.tuple(List.of(own.left(), own.right())),
                                    WrittenTypes.tuple(sides)),
                                new Unifier(budget))));
  }

  /** That of as many of the equations as have one, from the first on. */
  private final class Solution {
    final Unifier unifier = new Unifier(budget);
    final Map<Type, Type> constants = new HashMap<>();
    boolean isWhole = true;

    Solution(List<Solving.Sides> equations) {
      equations.forEach(each -> isWhole &= unifier.unify(each.left(), each.right()) == null);
    }

    boolean admits(Solving.Sides equation, Unifier choices) {
      return choices.unify(solved(equation.left()), solved(equation.right())) == null;
    }

    Type solved(Type type) {
      unifier.startWork();
      return type.replacing(
          variable ->
              shared.contains(variable)
                  ? unifier.copy(
                      variable,
                      open ->
                          constants.computeIfAbsent(
                              open, key -> Type.of(" " + constants.size(), null)),
                      new HashMap<>())
                  : variable);
    }
  }
}
