package lkernel.semantics.smallstep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lkernel.core.error.Abort;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Order;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.terms.analysis.Sightings;
import org.jspecify.annotations.Nullable;

/**
 * The terms that can be reached by any redex, merged up to renaming. The first is the start.
 *
 * @param limit the limit that stopped the search, if it was not the number of terms
 */
public record ReductionGraph(List<Node> nodes, List<Edge> edges, @Nullable Failure limit) {
  public static final int MOST_TERMS = 40;

  /** The orders whose paths are followed. */
  public static final List<Order> MARKED = List.of(Order.APPLICATIVE, Order.NORMAL);

  private static final int MOST_REDEXES = 200;

  /** Whether anything follows a term. */
  public enum Standing {
    REDUCIBLE,
    NORMAL_FORM,
    /** In L: no redex is left that does not fail, and it is no value. */
    STUCK,
    /** It leads to terms that were left out. */
    UNFINISHED
  }

  /** A term. */
  public record Node(Exp term, Standing standing) {}

  /** One or more steps from a term to another, with the orders whose path takes one of them. */
  public record Edge(int from, int to, Step.Rule rule, Set<Order> orders) {}

  public boolean isComplete() {
    return nodes.stream().noneMatch(node -> node.standing() == Standing.UNFINISHED);
  }

  public static ReductionGraph of(Exp start, Context context) {
    Context naming = context.keepingJournal();
    naming.journal().shareLetrecs(context.budget());
    return new Search(naming).from(start);
  }

  private static final class Search {
    private final Context context;
    private final Sightings<Integer> seen;
    private final List<Exp> terms = new ArrayList<>();
    private final List<Standing> standings = new ArrayList<>();
    private final Map<List<Integer>, Edge> edges = new LinkedHashMap<>();

    Search(Context context) {
      this.context = context;
      this.seen = new Sightings<>(context.budget());
    }

    /** The two paths go in first, so that they are there however soon the graph is full. */
    ReductionGraph from(Exp start) {
      Failure limit = null;
      try {
        number(start);
        followPaths(start);
        while (standings.size() < terms.size()) {
          standings.add(expand(standings.size()));
        }
      } catch (Abort abort) {
        limit =
            Ending.of(abort.failure()) instanceof Ending.Exceeded exceeded
                ? exceeded.failure()
                : null;
      }
      List<Node> nodes =
          IntStream.range(0, terms.size())
              .mapToObj(
                  i ->
                      new Node(
                          terms.get(i),
                          i < standings.size() ? standings.get(i) : Standing.UNFINISHED))
              .toList();
      return new ReductionGraph(
          nodes,
          edges.values().stream()
              .sorted(Comparator.comparingInt(Edge::from).thenComparingInt(Edge::to))
              .toList(),
          limit);
    }

    private void followPaths(Exp start) {

      List<List<Step>> paths =
          MARKED.stream()
              .map(order -> Reduction.of(start, context.in(order), MOST_TERMS).steps())
              .toList();
      int[] at = new int[MARKED.size()];
      for (int step = 0; step < MOST_TERMS; step++) {
        for (int i = 0; i < at.length; i++) {
          if (at[i] >= 0 && step < paths.get(i).size()) {
            Edge edge = connect(at[i], paths.get(i).get(step));
            at[i] = edge == null ? -1 : edge.to();
            if (edge != null) {
              edge.orders().add(MARKED.get(i));
            }
          }
        }
      }
    }

    private Standing expand(int node) {
      List<Step> steps = AnyRedex.steps(terms.get(node), context, MOST_REDEXES);
      boolean whole = steps.size() < MOST_REDEXES;
      for (Step step : steps) {
        whole &= connect(node, step) != null;
      }
      if (!steps.isEmpty()) {
        return whole ? Standing.REDUCIBLE : Standing.UNFINISHED;
      }
      return !context.calculus().getsStuck() && Exp.unshared(terms.get(node)).asValue() == null
          ? Standing.STUCK
          : Standing.NORMAL_FORM;
    }

    /** Null if the step leads to a term that there is no room for. */
    private @Nullable Edge connect(int from, Step step) {
      int to = number(step.term());
      return to >= MOST_TERMS
          ? null
          : edges.computeIfAbsent(
              List.of(from, to),
              key -> new Edge(from, to, step.rule(), EnumSet.noneOf(Order.class)));
    }

    private int number(Exp term) {
      int next = terms.size();
      Integer known = seen.meet(term, next);
      if (known == null && next < MOST_TERMS) {
        terms.add(term);
      }
      return known == null ? next : known;
    }
  }
}
