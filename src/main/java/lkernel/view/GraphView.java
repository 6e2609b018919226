package lkernel.view;

import java.util.List;
import java.util.stream.Stream;
import lkernel.core.program.Order;
import lkernel.core.text.Words;
import lkernel.semantics.smallstep.ReductionGraph;
import lkernel.syntax.Printer;
import lkernel.view.markup.View;
import lkernel.view.picture.Graph;

/** A reduction graph, with the paths of applicative and normal order marked. */
public final class GraphView {
  private GraphView() {}

  /** {@code advice} says how to make the marked paths go further; it is empty if nothing can. */
  public static View of(ReductionGraph graph, Printer printer, String advice) {
    List<Graph.Node> nodes =
        graph.nodes().stream()
            .map(
                node ->
                    new Graph.Node(length -> printer.print(node.term(), length), standing(node)))
            .toList();
    List<Graph.Edge> edges =
        graph.edges().stream()
            .map(
                edge ->
                    new Graph.Edge(
                        edge.from(),
                        edge.to(),
                        edge.rule().label(),
                        edge.orders().stream().map(ReductionGraph.MARKED::indexOf).toList()))
            .toList();
    return new Graph(
            nodes,
            edges,
            ReductionGraph.MARKED.stream().map(Order::label).toList(),
            ending(graph, printer),
            pathStopsMidway(graph)
                ? "A marked path stops at a function, a stuck term or an error, though other redexes are left."
                    + advice
                : "")
        .view();
  }

  private static boolean pathStopsMidway(ReductionGraph graph) {
    return ReductionGraph.MARKED.stream()
        .anyMatch(
            order -> {
              List<ReductionGraph.Edge> path =
                  graph.edges().stream().filter(edge -> edge.orders().contains(order)).toList();
              return Stream.concat(Stream.of(0), path.stream().map(ReductionGraph.Edge::to))
                  .anyMatch(
                      node ->
                          graph.nodes().get(node).standing() == ReductionGraph.Standing.REDUCIBLE
                              && path.stream().noneMatch(edge -> edge.from() == node));
            });
  }

  private static Graph.Standing standing(ReductionGraph.Node node) {
    return switch (node.standing()) {
      case REDUCIBLE -> Graph.Standing.INNER;
      case NORMAL_FORM -> Graph.Standing.END;
      case STUCK -> Graph.Standing.STUCK;
      case UNFINISHED -> Graph.Standing.UNFINISHED;
    };
  }

  private static String ending(ReductionGraph graph, Printer printer) {
    String size = Words.count(graph.nodes().size(), "term");
    long normalForms =
        graph.nodes().stream()
            .filter(node -> node.standing() == ReductionGraph.Standing.NORMAL_FORM)
            .count();
    return graph.isComplete()
        ? size + ", " + Words.count(normalForms, "normal form")
        : "stopped at "
            + size
            + (graph.limit() == null
                ? ": the unfinished ones lead to more"
                : ". " + Wording.reason(graph.limit(), printer));
  }
}
