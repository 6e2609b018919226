package lkernel.view.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lkernel.view.markup.Layout;

/** Draws a {@link Graph}. */
final class GraphPicture {

  private static final int LONGEST_IN_BOX = 150;
  private static final int BOX_COLUMNS = 38;
  private static final int PADDING = 8;
  private static final int LOOP_WIDTH = 44;
  private static final int LEGEND_HEIGHT = 26;

  /** How an edge is drawn. The dashes tell the paths apart where colour does not. */
  private enum Stroke {
    FIRST_PATH("#2f86f0", "stroke-width=\"2.6\""),
    SECOND_PATH("#e8720c", "stroke-width=\"2.6\" stroke-dasharray=\"7 4\""),
    OTHER(Svg.LINE, "stroke-width=\"1.3\"");

    final String colour;
    final String style;

    Stroke(String colour, String style) {
      this.colour = colour;
      this.style = style;
    }

    static List<Stroke> of(Graph.Edge edge) {
      return edge.paths().isEmpty()
          ? List.of(OTHER)
          : edge.paths().stream().map(path -> values()[path]).toList();
    }
  }

  private final Graph graph;
  private final Svg svg = new Svg();
  private final List<List<Layout.Line>> labels = new ArrayList<>();
  private final List<GraphLayout.Place> boxes = new ArrayList<>();

  GraphPicture(Graph graph) {
    this.graph = graph;
    for (Graph.Node node : graph.nodes()) {
      List<Layout.Line> lines = Layout.fit(node.term().apply(LONGEST_IN_BOX), 0, BOX_COLUMNS);
      labels.add(lines);
      boxes.add(
          new GraphLayout.Place(
              Layout.end(lines) * Svg.CHARACTER_WIDTH + 2 * PADDING,
              lines.size() * Svg.LINE_HEIGHT + PADDING + 2));
    }
  }

  String draw() {
    List<Graph.Edge> loops =
        graph.edges().stream().filter(edge -> edge.from() == edge.to()).toList();
    loops.forEach(loop -> boxes.get(loop.from()).margin = LOOP_WIDTH);
    GraphLayout layout = new GraphLayout(boxes, graph.edges(), LEGEND_HEIGHT + 22);
    layout.routes().forEach((edge, route) -> edge(edge, route, layout));
    loops.forEach(this::loop);
    for (int i = 0; i < boxes.size(); i++) {
      box(i);
    }
    return svg.html(Math.max(legend(), layout.width()), layout.height(), "The reduction graph");
  }

  private void box(int node) {
    GraphLayout.Place box = boxes.get(node);
    String style =
        switch (graph.nodes().get(node).standing()) {
          case INNER -> "fill=\"" + Svg.PAPER + "\" stroke=\"" + Svg.LINE + "\"";
          case UNFINISHED ->
              "fill=\""
                  + Svg.PAPER
                  + "\" stroke=\""
                  + Svg.LINE
                  + "\" stroke-width=\"2.5\" stroke-dasharray=\"4 4\"";
          case END -> "fill=\"#d5f5e0\" stroke=\"#23a45a\" stroke-width=\"3\"";
          case STUCK -> "fill=\"#fde0de\" stroke=\"#e5483f\" stroke-width=\"2\"";
        };
    double left = box.x - box.width / 2;
    svg.box(left, box.y, box.width, box.height, "rx=\"6\" " + style);
    for (int i = 0; i < labels.get(node).size(); i++) {
      svg.term(
          left + PADDING,
          box.y + PADDING / 2.0 + 1 + (i + 0.5) * Svg.LINE_HEIGHT,
          labels.get(node).get(i));
    }
  }

  /** An edge bends only between the rows; within a row it runs straight. */
  private void edge(Graph.Edge edge, List<GraphLayout.Place> route, GraphLayout layout) {
    List<Stroke> strokes = Stroke.of(edge);
    GraphLayout.Place upper = route.get(0);
    GraphLayout.Place lower = route.get(route.size() - 1);
    boolean downward = upper == boxes.get(edge.from());
    for (int s = 0; s < strokes.size(); s++) {
      double shift = (s - (strokes.size() - 1) / 2.0) * 9;
      double first = port(upper, route, layout, true) + shift;
      double last = port(lower, route, layout, false) + shift;
      double x = first;
      StringBuilder path =
          new StringBuilder("M" + Svg.point(x, upper.y + upper.height + (downward ? 0 : 8)));
      for (int i = 1; i < route.size(); i++) {
        double next = i == route.size() - 1 ? last : route.get(i).x + shift;
        double from = route.get(i - 1).rowBottom + (downward ? 0 : 8);
        double to = route.get(i).rowTop - (downward ? 8 : 0);
        path.append(" L")
            .append(Svg.point(x, from))
            .append(" C")
            .append(Svg.point(x, (from + to) / 2))
            .append(' ')
            .append(Svg.point(next, (from + to) / 2))
            .append(' ')
            .append(Svg.point(next, to));
        x = next;
      }
      Stroke stroke = strokes.get(s);
      svg.path(
          path + " L" + Svg.point(x, lower.y - (downward ? 8 : 0)), stroke.colour, stroke.style);
      svg.arrowhead(
          downward ? last : first,
          downward ? lower.y - 1 : upper.y + upper.height + 1,
          0,
          downward ? 1 : -1,
          stroke.colour);
    }
  }

  /** The edges on one side of a box are spread along it, in the order of where they go. */
  private static double port(
      GraphLayout.Place box, List<GraphLayout.Place> route, GraphLayout layout, boolean onBottom) {
    List<List<GraphLayout.Place>> sharing =
        layout.routes().values().stream()
            .filter(other -> other.get(onBottom ? 0 : other.size() - 1) == box)
            .sorted(
                Comparator.comparingDouble(other -> other.get(onBottom ? 1 : other.size() - 2).x))
            .toList();
    int rank =
        IntStream.range(0, sharing.size())
            .filter(i -> sharing.get(i) == route)
            .findFirst()
            .orElseThrow();
    return box.x + box.width * ((rank + 1.0) / (sharing.size() + 1) - 0.5);
  }

  private void loop(Graph.Edge edge) {
    GraphLayout.Place box = boxes.get(edge.from());
    double right = box.x + box.width / 2;
    double middle = box.y + box.height / 2;
    List<Stroke> strokes = Stroke.of(edge);
    for (int s = 0; s < strokes.size(); s++) {
      double radius = s == strokes.size() - 1 ? 12 : 4.5;
      double turn = right + 10 + radius;
      svg.path(
          "M"
              + Svg.point(right, middle - radius)
              + " L"
              + Svg.point(turn, middle - radius)
              + " A"
              + Svg.point(radius, radius)
              + " 0 0 1 "
              + Svg.point(turn, middle + radius)
              + " L"
              + Svg.point(right + 8, middle + radius),
          strokes.get(s).colour,
          strokes.get(s).style);
      svg.arrowhead(right + 1, middle + radius, -1, 0, strokes.get(s).colour);
    }
  }

  /** Gives its width. */
  private double legend() {
    int sample = 30;
    Map<Stroke, String> labels = new EnumMap<>(Map.of(Stroke.OTHER, "other redex"));
    for (int i = 0; i < graph.paths().size(); i++) {
      labels.put(Stroke.values()[i], graph.paths().get(i));
    }
    double width =
        labels.values().stream()
            .mapToDouble(label -> sample + 3 * PADDING + label.length() * Svg.CHARACTER_WIDTH)
            .sum();
    svg.box(1, 1, width, LEGEND_HEIGHT, "rx=\"6\" fill=\"" + Svg.PAPER + "\"");
    double x = 1 + PADDING;
    double middle = 1 + LEGEND_HEIGHT / 2.0;
    for (Map.Entry<Stroke, String> entry : labels.entrySet()) {
      Stroke stroke = entry.getKey();
      svg.path("M" + Svg.point(x, middle) + " h" + sample, stroke.colour, stroke.style);
      svg.text(x + sample + PADDING, middle, entry.getValue());
      x += sample + 3 * PADDING + entry.getValue().length() * Svg.CHARACTER_WIDTH;
    }
    return width + 2;
  }
}
