package lkernel.semantics.exercise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.store.Location;
import lkernel.core.value.Compound;
import lkernel.core.value.Held;
import lkernel.core.value.Names;
import lkernel.core.value.Value;
import lkernel.primitives.Globals;
import lkernel.terms.Leaves;
import lkernel.terms.Literals;
import lkernel.terms.Sharing;
import lkernel.terms.analysis.Alpha;

/**
 * The definitions that a term can reach, and what their locations hold, as they are at one moment.
 * Later assignments do not change it.
 *
 * @param terms the term, then each definition and location by its name. Locations are numbered as
 *     they are met, so a program that is run again gives the same ones.
 * @param sharing for each pair as it is met: its number if it was met before, and otherwise -1
 */
public record ReachableState(Map<String, Exp> terms, List<Integer> sharing) {
  public static ReachableState of(Exp term, Globals globals, Budget budget) {
    return new Walk(globals, budget).from(term);
  }

  public boolean isSame(ReachableState other, Budget budget) {
    return sharing.equals(other.sharing)
        && terms.keySet().equals(other.terms.keySet())
        && terms.entrySet().stream()
            .allMatch(
                each ->
                    Alpha.equivalent(
                        each.getValue(), requireNonNull(other.terms.get(each.getKey())), budget));
  }

  private static final class Walk {
    private final Globals globals;
    private final Budget budget;
    private final Deque<Map.Entry<String, Exp>> pending = new ArrayDeque<>();
    private final Set<String> met = new HashSet<>();
    private final Map<Location<?>, String> locations = new HashMap<>();
    private final IdentityHashMap<Value, Integer> pairs = new IdentityHashMap<>();
    private final List<Integer> sharing = new ArrayList<>();

    Walk(Globals globals, Budget budget) {
      this.globals = globals;
      this.budget = budget;
    }

    ReachableState from(Exp start) {
      Map<String, Exp> terms = new HashMap<>();
      for (pending.add(Map.entry("", start)); !pending.isEmpty(); pending.remove()) {
        Exp term = Sharing.settle(pending.element().getValue(), budget);
        for (String name : term.names().list()) {
          Value value = globals.definition(name);
          if (value != null && met.add(name)) {
            reach(name, value);
          }
        }
        Exp named = Leaves.rewrite(term, Names::hasLocations, this::named, budget);
        terms.put(
            pending.element().getKey(),
            Literals.spelledOut(
                named,
                call ->
                    call.isBuiltIn()
                        ? Exp.VarRef.ofBuiltin(call.primitive())
                        : new Exp.VarRef(call.primitive()),
                this::nameOf,
                budget));
      }
      return new ReachableState(terms, sharing);
    }

    private Exp named(Exp leaf) {
      return leaf.variable() == null ? leaf : new Exp.VarRef(nameOf(leaf.variable()));
    }

    /** The name starts with a space, so that it is no variable's. */
    private String nameOf(Location<?> location) {
      if (!locations.containsKey(location)) {
        locations.put(location, " " + locations.size());
        if (location.value() instanceof Held content) {
          reach(locations.get(location), content);
        }
      }
      return locations.get(location);
    }

    private void reach(String name, Held content) {
      pending.add(Map.entry(name, Exp.standingFor(content)));
      Deque<Held> parts = new ArrayDeque<>(List.of(content));
      while (!parts.isEmpty()) {
        budget.poll();
        if (parts.pop() instanceof Value part
            && Compound.now(part) instanceof Compound.Immutable pair) {
          Integer first = pairs.putIfAbsent(pair, pairs.size());
          sharing.add(first == null ? -1 : first);
          (first == null ? pair.parts() : List.<Value>of()).forEach(parts::push);
        }
      }
    }
  }
}
