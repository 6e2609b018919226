package lkernel.view.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lkernel.platform.LayoutGraph;
import lkernel.platform.Platform;

/** Places boxes in rows and routes the edges between them. */
public final class LayeredLayout {
  /** More than any box is tall, so that no two rows are taken for one. */
  private static final double ROW_DISTANCE = 10_000;

  private static final Map<String, String> DOWNWARDS =
      Map.of(
          "elk.direction", "DOWN",
          "elk.edgeRouting", "POLYLINE",
          "elk.layered.cycleBreaking.strategy", "DEPTH_FIRST",
          "elk.layered.nodePlacement.strategy", "SIMPLE",
          "elk.padding", "[top=4,left=4,bottom=4,right=4]",
          "elk.spacing.nodeNode", "14",
          "elk.spacing.nodeSelfLoop", "22",
          "elk.layered.spacing.nodeNodeBetweenLayers", "14",
          "elk.layered.spacing.edgeEdgeBetweenLayers", "4");

  private static final Map<String, String> IN_GIVEN_ROWS =
      Map.of(
          "elk.edgeRouting", "ORTHOGONAL",
          "elk.layered.cycleBreaking.strategy", "INTERACTIVE",
          "elk.layered.layering.strategy", "INTERACTIVE",
          "elk.layered.crossingMinimization.semiInteractive", "true",
          "elk.separateConnectedComponents", "false",
          "elk.spacing.edgeNode", "8",
          "elk.spacing.edgeEdge", "7",
          "elk.layered.spacing.edgeEdgeBetweenLayers", "7",
          "elk.layered.spacing.edgeNodeBetweenLayers", "13");

  private final Map<String, String> options = new HashMap<>(DOWNWARDS);
  private final List<LayoutGraph.Node> nodes = new ArrayList<>();
  private final List<LayoutGraph.Edge> edges = new ArrayList<>();

  /**
   * A layout that keeps the given rows and order of its boxes, with edges that turn at right
   * angles.
   */
  public static LayeredLayout inGivenRows(boolean compact) {
    LayeredLayout layout = new LayeredLayout();
    layout.options.putAll(IN_GIVEN_ROWS);
    layout.options.put(
        "elk.layered.nodePlacement.strategy", compact ? "SIMPLE" : "NETWORK_SIMPLEX");
    return layout;
  }

  /** Gives the box's number. */
  int addBox(double width, double height) {
    addBox(width, height, 0, false);
    return nodes.size() - 1;
  }

  /** Boxes that keep their order stand in their row from left to right as they were added. */
  public void addBox(double width, double height, int row, boolean keepsOrder) {
    String position = "(" + nodes.size() + "," + nodes.size() + ")";
    Map<String, String> order = keepsOrder ? Map.of("elk.position", position) : Map.of();
    nodes.add(new LayoutGraph.Node(width, height, row * ROW_DISTANCE, order));
  }

  /** Gives the edge's number. */
  public int addEdge(LayoutGraph.Port from, LayoutGraph.Port to) {
    edges.add(new LayoutGraph.Edge(from, to));
    return edges.size() - 1;
  }

  public LayoutGraph graph() {
    return new LayoutGraph(options, nodes, edges);
  }

  public LayoutGraph.Drawing run() {
    return Platform.CURRENT.layOut(graph());
  }
}
