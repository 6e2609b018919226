package lkernel.view;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.program.Order;
import lkernel.core.program.Standing;
import lkernel.core.text.Words;
import lkernel.semantics.Ending;
import lkernel.semantics.smallstep.ReductionGraph;
import lkernel.syntax.Printer;
import lkernel.view.markup.View;
import lkernel.view.picture.Graph;

/** A reduction graph, with some paths through it marked. */
public final class GraphView {
  /** The orders whose paths are marked. */
  public static final List<Order> ORDERS = List.of(Order.APPLICATIVE, Order.NORMAL);

  private GraphView() {}

  /** {@code advice} says how to make the marked paths go further; it is empty if nothing can. */
  public static View ofOrders(ReductionGraph graph, Printer printer, String advice) {
    boolean stopsMidway =
        IntStream.range(0, ORDERS.size()).anyMatch(path -> stopsMidway(graph, path));
    String remark =
        "A marked path stops at a function, a stuck term or an error, though other redexes are left.";
    return draw(
        graph,
        printer,
        ORDERS.stream().map(Order::label).toList(),
        Words.count(results(graph), "normal form"),
        stopsMidway ? remark + advice : "");
  }

  /**
   * Marks the path that %step takes by a lecturer's rules, which is that of each term's first edge.
   */
  public static View ofRules(ReductionGraph graph, Printer printer) {
    List<Integer> sources = graph.edges().stream().map(ReductionGraph.Edge::from).toList();
    int next = sources.indexOf(0);
    while (next >= 0 && graph.edges().get(next).paths().add(0)) {
      next = sources.indexOf(graph.edges().get(next).to());
    }
    String which = Set.copyOf(sources).size() < sources.size() ? "some" : "no";
    return draw(
        graph,
        printer,
        List.of("first rule"),
        Words.count(results(graph), "value") + "; " + which + " term has more than one step",
        "");
  }

  private static long results(ReductionGraph graph) {
    return graph.nodes().stream().filter(node -> node.standing().isResult()).count();
  }

  private static View draw(
      ReductionGraph graph, Printer printer, List<String> paths, String summary, String remark) {
    List<Graph.Node> nodes =
        graph.nodes().stream()
            .map(
                node ->
                    new Graph.Node(length -> printer.print(node.term(), length), node.standing()))
            .toList();
    List<Graph.Edge> edges =
        graph.edges().stream()
            .map(
                edge ->
                    new Graph.Edge(edge.from(), edge.to(), edge.rule(), List.copyOf(edge.paths())))
            .toList();
    String size = Words.count(nodes.size(), "term");
    String why =
        graph.cutShort() instanceof Ending.Exceeded limit
            ? ". " + Wording.reason(limit.failure(), printer)
            : ": the unfinished ones lead to more";
    return new Graph(
            nodes,
            edges,
            paths,
            graph.isComplete() ? size + ", " + summary : "stopped at " + size + why,
            remark)
        .view();
  }

  private static boolean stopsMidway(ReductionGraph graph, int marked) {
    List<ReductionGraph.Edge> path =
        graph.edges().stream().filter(edge -> edge.paths().contains(marked)).toList();
    return Stream.concat(Stream.of(0), path.stream().map(ReductionGraph.Edge::to))
        .anyMatch(
            node ->
                graph.nodes().get(node).standing() == Standing.REDUCIBLE
                    && path.stream().noneMatch(edge -> edge.from() == node));
  }
}
