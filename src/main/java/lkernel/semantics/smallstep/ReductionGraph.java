package lkernel.semantics.smallstep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lkernel.core.budget.Limit;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Standing;
import lkernel.semantics.Ending;
import lkernel.terms.analysis.AlphaMap;
import org.jspecify.annotations.Nullable;

/**
 * The terms that can be reached by any step, merged up to renaming. The first is the start.
 *
 * @param cutShort the limit or the error that stopped the search, if it was not the number of terms
 */
public record ReductionGraph(List<Node> nodes, List<Edge> edges, @Nullable Ending cutShort) {
  public static final int MOST_TERMS = 40;
  private static final int MOST_REDEXES = 200;

  /** A term. */
  public record Node(Exp term, Standing standing) {}

  /** One or more steps from a term to another, with the marked paths that take one of them. */
  public record Edge(int from, int to, String rule, Set<Integer> paths) {}

  public boolean isComplete() {
    return nodes.stream().noneMatch(node -> node.standing() == Standing.UNFINISHED);
  }

  /** The graph, with the path of each of the {@code marked} strategies. */
  public static ReductionGraph of(
      Exp start, TransitionSystem system, List<TransitionSystem> marked) {
    return new Search(system).from(start, marked);
  }

  private static final class Search {
    private final TransitionSystem system;
    private final AlphaMap<Integer> seen;
    private final List<Exp> terms = new ArrayList<>();
    private final List<Standing> standings = new ArrayList<>();
    private final Map<List<Integer>, Edge> edges = new LinkedHashMap<>();

    Search(TransitionSystem system) {
      this.system = system;
      this.seen = new AlphaMap<>(system.budget());
    }

    /** The marked paths go in first, so that they are there however soon the graph is full. */
    ReductionGraph from(Exp start, List<TransitionSystem> marked) {
      Ending cutShort = null;
      try {
        number(start);
        followPaths(start, marked);
        while (standings.size() < terms.size()) {
          standings.add(expand(standings.size()));
        }
      } catch (Failure failure) {
        cutShort = Ending.of(failure);
      }
      standings.addAll(Collections.nCopies(terms.size() - standings.size(), Standing.UNFINISHED));
      List<Edge> sorted = new ArrayList<>(edges.values());
      sorted.sort(
          Comparator.comparingInt(Edge::from)
              .thenComparingInt(edge -> marked.isEmpty() ? 0 : edge.to()));
      return new ReductionGraph(
          IntStream.range(0, terms.size())
              .mapToObj(i -> new Node(terms.get(i), standings.get(i)))
              .toList(),
          sorted,
          cutShort);
    }

    private void followPaths(Exp start, List<TransitionSystem> marked) {
      List<List<Step>> paths =
          marked.stream()
              .map(
                  each ->
                      Reduction.from(0, Limit.NONE, start, each, MOST_TERMS, text -> {}).steps())
              .toList();
      int[] at = new int[paths.size()];
      for (int step = 0; step < MOST_TERMS; step++) {
        for (int i = 0; i < at.length; i++) {
          if (at[i] >= 0 && step < paths.get(i).size()) {
            Edge edge = connect(at[i], paths.get(i).get(step));
            at[i] = edge == null ? -1 : edge.to();
            if (edge != null) {
              edge.paths().add(i);
            }
          }
        }
      }
    }

    private Standing expand(int node) {
      List<Step> steps = system.steps(terms.get(node), MOST_REDEXES);
      boolean whole = steps.size() < MOST_REDEXES;
      for (Step step : steps) {
        whole &= connect(node, step) != null;
      }
      if (steps.isEmpty()) {
        return system.standing(terms.get(node), true);
      }
      return whole ? Standing.REDUCIBLE : Standing.UNFINISHED;
    }

    /** Null if the step leads to a term that there is no room for. */
    private @Nullable Edge connect(int from, Step step) {
      int to = number(step.term());
      String rule = step.rule() == Step.Rule.EXPAND ? step.rule().label() : step.label();
      return to >= MOST_TERMS
          ? null
          : edges.computeIfAbsent(
              List.of(from, to), key -> new Edge(from, to, rule, new TreeSet<>()));
    }

    private int number(Exp term) {
      int next = terms.size();
      Integer known = seen.meet(system.canonical(term), next);
      if (known == null && next < MOST_TERMS) {
        terms.add(term);
      }
      return known == null ? next : known;
    }
  }
}
