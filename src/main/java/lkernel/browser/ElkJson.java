package lkernel.browser;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lkernel.platform.LayoutGraph;
import lkernel.platform.Point;

/** Graphs as elkjs takes and gives them. */
final class ElkJson {
  private final LayoutGraph graph;
  private final JsonArray boxes = new JsonArray();
  private final Map<LayoutGraph.Port, String> ports = new HashMap<>();

  private ElkJson(LayoutGraph graph) {
    this.graph = graph;
  }

  static String of(LayoutGraph graph) {
    return new ElkJson(graph).root().toString();
  }

  private JsonObject root() {
    for (LayoutGraph.Node node : graph.nodes()) {
      JsonObject box = element("n" + boxes.size(), node.options());
      box.addProperty("width", node.width());
      box.addProperty("height", node.height());
      box.addProperty("y", node.y());
      box.add("ports", new JsonArray());
      boxes.add(box);
    }
    JsonArray edges = new JsonArray();
    for (LayoutGraph.Edge edge : graph.edges()) {
      JsonObject line = element("e" + edges.size(), Map.of());
      line.add("sources", end(edge.from()));
      line.add("targets", end(edge.to()));
      edges.add(line);
    }
    JsonObject root = element("root", graph.options());
    root.add("children", boxes);
    root.add("edges", edges);
    return root;
  }

  private static JsonObject element(String id, Map<String, String> options) {
    JsonObject named = new JsonObject();
    options.forEach((name, value) -> named.addProperty("org.eclipse." + name, value));
    JsonObject element = new JsonObject();
    element.addProperty("id", id);
    element.add("layoutOptions", named);
    return element;
  }

  private JsonArray end(LayoutGraph.Port end) {
    Point at = end.at();
    if (at != null && !ports.containsKey(end)) {
      String id = "p" + ports.size();
      JsonObject port =
          element(id, Map.of("elk.port.side", end.side(graph.nodes().get(end.node()))));
      port.addProperty("x", at.x());
      port.addProperty("y", at.y());
      JsonObject box = boxes.get(end.node()).getAsJsonObject();
      box.getAsJsonArray("ports").add(port);
      box.getAsJsonObject("layoutOptions")
          .addProperty("org.eclipse.elk.portConstraints", "FIXED_POS");
      ports.put(end, id);
    }
    JsonArray ids = new JsonArray();
    ids.add(ports.getOrDefault(end, "n" + end.node()));
    return ids;
  }

  static LayoutGraph.Drawing drawing(String json) {
    JsonObject root = JsonParser.parseString(json).getAsJsonObject();
    return new LayoutGraph.Drawing(
        root.get("width").getAsDouble(),
        root.get("height").getAsDouble(),
        items(root, "children").map(ElkJson::point).toList(),
        items(root, "edges").map(ElkJson::route).toList());
  }

  private static List<Point> route(JsonObject edge) {
    JsonObject section = items(edge, "sections").findFirst().orElseThrow();
    List<Point> points = new ArrayList<>(List.of(point(section.getAsJsonObject("startPoint"))));
    items(section, "bendPoints").map(ElkJson::point).forEach(points::add);
    points.add(point(section.getAsJsonObject("endPoint")));
    return points;
  }

  private static Stream<JsonObject> items(JsonObject element, String key) {
    return element.has(key)
        ? element.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject)
        : Stream.empty();
  }

  private static Point point(JsonObject element) {
    return new Point(element.get("x").getAsDouble(), element.get("y").getAsDouble());
  }
}
