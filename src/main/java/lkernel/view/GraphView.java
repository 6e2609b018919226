package lkernel.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.Order;
import lkernel.core.text.Words;
import lkernel.semantics.smallstep.ReductionGraph;
import lkernel.syntax.Printer;

/** A reduction graph, with the paths of applicative and normal order marked. */
public final class GraphView {
  private static final int LONGEST_IN_TEXT = 2_000;
  private static final int LONGEST_IN_BOX = 150;
  private static final int BOX_COLUMNS = 38;
  private static final int PADDING = 8;
  private static final int LOOP_WIDTH = 44;
  private static final int LEGEND_HEIGHT = 26;

  /** How an edge is drawn. The dashes tell the orders apart where colour does not. */
  private enum Stroke {
    APPLICATIVE("applicative", "#2f86f0", "stroke-width=\"2.6\""),
    NORMAL("normal", "#e8720c", "stroke-width=\"2.6\" stroke-dasharray=\"7 4\""),
    OTHER("other redex", Svg.LINE, "stroke-width=\"1.3\"");

    final String label;
    final String colour;
    final String style;

    Stroke(String label, String colour, String style) {
      this.label = label;
      this.colour = colour;
      this.style = style;
    }

    static List<Stroke> of(ReductionGraph.Edge edge) {
      return edge.orders().isEmpty()
          ? List.of(OTHER)
          : edge.orders().stream()
              .map(order -> order == Order.NORMAL ? NORMAL : APPLICATIVE)
              .toList();
    }
  }

  private final ReductionGraph graph;
  private final Svg svg = new Svg();
  private final List<List<Layout.Line>> labels = new ArrayList<>();
  private final List<GraphLayout.Place> boxes = new ArrayList<>();

  private GraphView(ReductionGraph graph, Printer printer) {
    this.graph = graph;
    for (ReductionGraph.Node node : graph.nodes()) {
      List<Layout.Line> lines =
          Layout.fit(printer.print(node.term(), LONGEST_IN_BOX), 0, BOX_COLUMNS);
      labels.add(lines);
      boxes.add(
          new GraphLayout.Place(
              Layout.end(lines) * Svg.CHARACTER_WIDTH + 2 * PADDING,
              lines.size() * Svg.LINE_HEIGHT + PADDING + 2));
    }
  }

  public static View of(ReductionGraph graph, Printer printer) {
    String size = Words.count(graph.nodes().size(), "term");
    long normalForms =
        graph.nodes().stream()
            .filter(node -> node.standing() == ReductionGraph.Standing.NORMAL_FORM)
            .count();
    String ending =
        graph.isComplete()
            ? size + ", " + Words.count(normalForms, "normal form")
            : "stopped at "
                + size
                + (graph.limit() == null
                    ? ": the unfinished ones lead to more"
                    : ". " + Captions.reason(graph.limit(), printer));
    return new View(
        text(graph, printer) + ending,
        new GraphView(graph, printer).draw() + Html.footer(ending),
        null);
  }

  private static String text(ReductionGraph graph, Printer printer) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < graph.nodes().size(); i++) {
      ReductionGraph.Node node = graph.nodes().get(i);
      String note =
          switch (node.standing()) {
            case REDUCIBLE -> "";
            case NORMAL_FORM -> "  ; normal form";
            case STUCK -> "  ; stuck";
            case UNFINISHED -> "  ; unfinished";
          };
      text.append(i)
          .append("  ")
          .append(printer.print(node.term(), LONGEST_IN_TEXT).text())
          .append(note)
          .append('\n');
    }
    for (ReductionGraph.Edge edge : graph.edges()) {
      text.append(edge.from())
          .append(" --> ")
          .append(edge.to())
          .append("  ; ")
          .append(edge.rule().label());
      edge.orders().forEach(order -> text.append(", ").append(order.label()));
      text.append(edge.from() == edge.to() ? ", loop\n" : "\n");
    }
    return text.toString();
  }

  private String draw() {
    List<ReductionGraph.Edge> loops =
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
          case REDUCIBLE -> "fill=\"" + Svg.PAPER + "\" stroke=\"" + Svg.LINE + "\"";
          case UNFINISHED ->
              "fill=\""
                  + Svg.PAPER
                  + "\" stroke=\""
                  + Svg.LINE
                  + "\" stroke-width=\"2.5\" stroke-dasharray=\"4 4\"";
          case NORMAL_FORM -> "fill=\"#d5f5e0\" stroke=\"#23a45a\" stroke-width=\"3\"";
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
  private void edge(ReductionGraph.Edge edge, List<GraphLayout.Place> route, GraphLayout layout) {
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

  private void loop(ReductionGraph.Edge edge) {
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
    double width =
        Stream.of(Stroke.values())
            .mapToDouble(
                stroke -> sample + 3 * PADDING + stroke.label.length() * Svg.CHARACTER_WIDTH)
            .sum();
    svg.box(1, 1, width, LEGEND_HEIGHT, "rx=\"6\" fill=\"" + Svg.PAPER + "\"");
    double x = 1 + PADDING;
    double middle = 1 + LEGEND_HEIGHT / 2.0;
    for (Stroke stroke : Stroke.values()) {
      svg.path("M" + Svg.point(x, middle) + " h" + sample, stroke.colour, stroke.style);
      svg.text(x + sample + PADDING, middle, stroke.label);
      x += sample + 3 * PADDING + stroke.label.length() * Svg.CHARACTER_WIDTH;
    }
    return width + 2;
  }
}
