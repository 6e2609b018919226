package lkernel.jvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lkernel.platform.LayoutGraph;
import lkernel.platform.Point;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.data.LayoutOptionData;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** The layout kernel as its manual says to use it, by way of its EMF model. */
final class ElkByItsModel {
  private static final LayoutMetaDataService OPTIONS = LayoutMetaDataService.getInstance();

  static {
    OPTIONS.registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private final LayoutGraph graph;
  private final ElkNode root = ElkGraphUtil.createGraph();
  private final Map<LayoutGraph.Port, ElkPort> ports = new HashMap<>();

  ElkByItsModel(LayoutGraph graph) {
    this.graph = graph;
  }

  LayoutGraph.Drawing run() {
    set(root, graph.options());
    for (LayoutGraph.Node node : graph.nodes()) {
      ElkNode box = ElkGraphUtil.createNode(root);
      box.setDimensions(node.width(), node.height());
      box.setY(node.y());
      set(box, node.options());
    }
    List<ElkEdge> edges = new ArrayList<>();
    for (LayoutGraph.Edge edge : graph.edges()) {
      edges.add(ElkGraphUtil.createSimpleEdge(end(edge.from()), end(edge.to())));
    }
    new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
    return new LayoutGraph.Drawing(
        root.getWidth(),
        root.getHeight(),
        root.getChildren().stream().map(box -> new Point(box.getX(), box.getY())).toList(),
        edges.stream().map(edge -> route(edge.getSections().get(0))).toList());
  }

  private static void set(ElkGraphElement element, Map<String, String> options) {
    options.forEach(
        (name, value) -> {
          LayoutOptionData option = OPTIONS.getOptionData("org.eclipse." + name);
          element.setProperty(option, option.parseValue(value));
        });
  }

  private ElkConnectableShape end(LayoutGraph.Port end) {
    ElkNode box = root.getChildren().get(end.node());
    Point at = end.at();
    if (at == null) {
      return box;
    }
    if (!ports.containsKey(end)) {
      ElkPort port = ElkGraphUtil.createPort(box);
      port.setLocation(at.x(), at.y());
      set(box, Map.of("elk.portConstraints", "FIXED_POS"));
      set(port, Map.of("elk.port.side", end.side(graph.nodes().get(end.node()))));
      ports.put(end, port);
    }
    return ports.get(end);
  }

  private static List<Point> route(ElkEdgeSection section) {
    List<Point> points =
        new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    return points;
  }
}
