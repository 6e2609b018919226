package lkernel.jvm;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lkernel.platform.LayoutGraph;
import lkernel.platform.Point;
import org.eclipse.elk.alg.layered.ElkLayered;
import org.eclipse.elk.alg.layered.graph.LEdge;
import org.eclipse.elk.alg.layered.graph.LGraph;
import org.eclipse.elk.alg.layered.graph.LGraphElement;
import org.eclipse.elk.alg.layered.graph.LGraphUtil;
import org.eclipse.elk.alg.layered.graph.LNode;
import org.eclipse.elk.alg.layered.graph.LPort;
import org.eclipse.elk.alg.layered.options.GraphProperties;
import org.eclipse.elk.alg.layered.options.InternalProperties;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.PortType;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.data.LayoutOptionData;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;

/**
 * Runs the Eclipse Layout Kernel. No other class mentions it, so a kernel that draws nothing never
 * loads it. It is given the layered algorithm's own graph, since the usual EMF model takes twice as
 * long to load as all the rest. {@code ElkLayoutTest} holds the two ways to each other.
 */
final class ElkLayout {
  private static final LayoutMetaDataService OPTIONS = LayoutMetaDataService.getInstance();

  static {
    OPTIONS.registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private final LayoutGraph graph;
  private final LGraph root = new LGraph();
  private final List<LNode> boxes = new ArrayList<>();
  private final Map<LayoutGraph.Port, LPort> ports = new HashMap<>();

  /** What the graph has, by which the algorithm chooses its phases. */
  private final Set<GraphProperties> features = EnumSet.noneOf(GraphProperties.class);

  ElkLayout(LayoutGraph graph) {
    this.graph = graph;
  }

  LayoutGraph.Drawing run() {
    set(root, graph.options());
    root.setProperty(InternalProperties.GRAPH_PROPERTIES, features);
    root.getPadding().add(root.getProperty(LayeredOptions.PADDING));
    graph.nodes().forEach(this::addBox);
    for (LayoutGraph.Edge edge : graph.edges()) {
      addFixedPort(edge.from());
      addFixedPort(edge.to());
    }
    List<LEdge> edges = graph.edges().stream().map(this::addEdge).toList();
    new ElkLayered().doLayout(root, new NullElkProgressMonitor());
    return new LayoutGraph.Drawing(
        root.getActualSize().x,
        root.getActualSize().y,
        boxes.stream().map(box -> placed(box.getPosition())).toList(),
        edges.stream().map(this::route).toList());
  }

  private static void set(LGraphElement element, Map<String, String> options) {
    options.forEach(
        (name, value) -> {
          LayoutOptionData option = OPTIONS.getOptionData("org.eclipse." + name);
          element.setProperty(option, option.parseValue(value));
        });
  }

  private void addBox(LayoutGraph.Node node) {
    LNode box = new LNode(root);
    box.getSize().set(node.width(), node.height());
    box.getPosition().set(0, node.y());
    box.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FREE);
    set(box, node.options());
    root.getLayerlessNodes().add(box);
    boxes.add(box);
  }

  private void addFixedPort(LayoutGraph.Port end) {
    Point at = end.at();
    if (at == null || ports.containsKey(end)) {
      return;
    }
    LNode box = boxes.get(end.node());
    box.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
    features.add(GraphProperties.NON_FREE_PORTS);
    PortSide side = PortSide.valueOf(end.side(graph.nodes().get(end.node())));
    LPort port = new LPort();
    port.setProperty(LayeredOptions.PORT_SIDE, side);
    port.setSide(side);
    port.setNode(box);
    port.getPosition().set(at.x(), at.y());
    Direction direction = root.getProperty(LayeredOptions.DIRECTION);
    LGraphUtil.initializePort(port, PortConstraints.FIXED_POS, direction, null);
    // The algorithm works from left to right, and names the sides as they are then.
    if (PortSide.SIDES_NORTH_SOUTH.contains(side) == direction.isHorizontal()) {
      features.add(GraphProperties.NORTH_SOUTH_PORTS);
    }
    ports.put(end, port);
  }

  private LEdge addEdge(LayoutGraph.Edge given) {
    LEdge edge = new LEdge();
    edge.setSource(port(given.from(), PortType.OUTPUT));
    edge.setTarget(port(given.to(), PortType.INPUT));
    if (edge.isSelfLoop()) {
      features.add(GraphProperties.SELF_LOOPS);
    }
    for (LPort end : List.of(edge.getSource(), edge.getTarget())) {
      if (end.getIncomingEdges().size() > 1 || end.getOutgoingEdges().size() > 1) {
        features.add(GraphProperties.HYPEREDGES);
      }
    }
    return edge;
  }

  private LPort port(LayoutGraph.Port end, PortType type) {
    LPort fixed = ports.get(end);
    return fixed != null ? fixed : LGraphUtil.createPort(boxes.get(end.node()), null, type, root);
  }

  private List<Point> route(LEdge edge) {
    List<KVector> points = new ArrayList<>(edge.getBendPoints());
    points.add(0, edge.getSource().getAbsoluteAnchor());
    points.add(edge.getTarget().getAbsoluteAnchor());
    return points.stream().map(this::placed).toList();
  }

  private Point placed(KVector inner) {
    return new Point(
        inner.x + (root.getOffset().x + root.getPadding().left),
        inner.y + (root.getOffset().y + root.getPadding().top));
  }
}
