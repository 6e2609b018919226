package lkernel.view.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Places boxes in rows and routes the edges between them, with the Eclipse Layout Kernel. That
 * takes a second to load, so no class but this one may mention it: a kernel that draws nothing
 * never pays.
 */
public final class LayeredLayout {
  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  /** More than any box is tall, so that no two rows are taken for one. */
  private static final double ROW_DISTANCE = 10_000;

  private final Map<Port, ElkPort> ports = new HashMap<>();
  private final ElkNode graph = ElkGraphUtil.createGraph();
  private final List<ElkNode> boxes = new ArrayList<>();
  private final List<ElkEdge> edges = new ArrayList<>();

  /** The edges lead downwards, as far as cycles allow. */
  public LayeredLayout() {
    graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(4));
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 14.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 22.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 14.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 4.0);
  }

  /**
   * One whose boxes stay in the rows and the order that they are given, with edges that turn at
   * right angles.
   */
  public static LayeredLayout inGivenRows(boolean compact) {
    LayeredLayout layout = new LayeredLayout();
    ElkNode graph = layout.graph;
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.INTERACTIVE);
    graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
    graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_SEMI_INTERACTIVE, true);
    graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        compact ? NodePlacementStrategy.SIMPLE : NodePlacementStrategy.NETWORK_SIMPLEX);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 8.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 7.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 7.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 13.0);
    return layout;
  }

  /**
   * Puts a box in a row. Those that keep their order stand from left to right as they were added.
   */
  public void place(int box, int row, boolean keepsOrder) {
    boxes.get(box).setY(row * ROW_DISTANCE);
    if (keepsOrder) {
      boxes.get(box).setProperty(LayeredOptions.POSITION, new KVector(box, box));
    }
  }

  /** A point on the top, the bottom or the right of a box, where edges start or end. */
  public record Port(int box, Point at) {}

  /** Edges that have the same port run together. Gives the edge's number. */
  public int addEdge(Port from, Port to) {
    edges.add(ElkGraphUtil.createSimpleEdge(port(from), port(to)));
    return edges.size() - 1;
  }

  private ElkPort port(Port wanted) {
    return ports.computeIfAbsent(
        wanted,
        key -> {
          ElkNode box = boxes.get(wanted.box());
          box.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
          ElkPort port = ElkGraphUtil.createPort(box);
          port.setLocation(wanted.at().x(), wanted.at().y());
          port.setProperty(
              LayeredOptions.PORT_SIDE,
              wanted.at().y() == 0
                  ? PortSide.NORTH
                  : wanted.at().y() == box.getHeight() ? PortSide.SOUTH : PortSide.EAST);
          return port;
        });
  }

  /** Gives the box's number. */
  public int addBox(double width, double height) {
    ElkNode box = ElkGraphUtil.createNode(graph);
    box.setDimensions(width, height);
    boxes.add(box);
    return boxes.size() - 1;
  }

  /** Gives the edge's number. */
  public int addEdge(int from, int to) {
    edges.add(ElkGraphUtil.createSimpleEdge(boxes.get(from), boxes.get(to)));
    return edges.size() - 1;
  }

  public void run() {
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
  }

  public double width() {
    return graph.getWidth();
  }

  public double height() {
    return graph.getHeight();
  }

  public Point corner(int box) {
    return new Point(boxes.get(box).getX(), boxes.get(box).getY());
  }

  public List<Point> route(int edge) {
    ElkEdgeSection section = edges.get(edge).getSections().get(0);
    List<Point> points =
        new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    return points;
  }
}
