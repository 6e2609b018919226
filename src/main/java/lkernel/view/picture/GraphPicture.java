package lkernel.view.picture;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.program.Standing;
import lkernel.core.text.Words;
import lkernel.platform.LayoutGraph;
import lkernel.platform.Point;
import lkernel.view.markup.View;

/** Draws a {@link Graph}. One that is too wide gets narrower boxes, and then fewer. */
final class GraphPicture {
  private static final int LONGEST_IN_BOX = 160;
  private static final List<Integer> BOX_COLUMNS = List.of(40, 28);
  private static final int PADDING = 5;
  private static final int LEGEND_HEIGHT = 22;
  private static final int SAMPLE_WIDTH = 30;

  /** The dashes tell the paths apart where colour does not, and let one be drawn over the other. */
  private static final List<Pen> PATHS =
      List.of(new Pen("#2f86f0", 2.6, false, null), new Pen("#f07c14", 2.6, true, null));

  private final Graph graph;
  private final LayoutGraph.Drawing layout;

  /** The lines of each term that is drawn, by its position in the graph. */
  private final Map<Integer, List<String>> labels = new LinkedHashMap<>();

  private final List<Graph.Edge> edges;

  private GraphPicture(Graph graph, Set<Integer> kept, int columns) {
    this.graph = graph;
    LayeredLayout rows = new LayeredLayout();
    Map<Integer, LayoutGraph.Port> boxes = new HashMap<>();
    for (int node : kept) {
      List<String> lines =
          Picture.lines(graph.nodes().get(node).term().apply(LONGEST_IN_BOX), columns);
      labels.put(node, lines);
      boxes.put(node, new LayoutGraph.Port(rows.addBox(widthOf(lines), heightOf(lines)), null));
    }
    edges =
        graph.edges().stream()
            .filter(edge -> kept.contains(edge.from()) && kept.contains(edge.to()))
            .toList();
    for (Graph.Edge edge : edges) {
      rows.addEdge(requireNonNull(boxes.get(edge.from())), requireNonNull(boxes.get(edge.to())));
    }
    layout = rows.run();
  }

  static View of(Graph graph, String text) {
    Set<Integer> all =
        IntStream.range(0, graph.nodes().size())
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    Set<Integer> onPaths = reached(graph, edge -> !edge.paths().isEmpty());
    Set<Integer> nearPaths = reached(graph, edge -> onPaths.contains(edge.from()));
    GraphPicture picture = null;
    for (Set<Integer> kept : new LinkedHashSet<>(List.of(all, nearPaths, onPaths))) {
      for (int i = 0;
          i < BOX_COLUMNS.size() && (picture == null || picture.layout.width() > Picture.WIDEST);
          i++) {
        picture = new GraphPicture(graph, kept, BOX_COLUMNS.get(i));
      }
    }
    int drawn = requireNonNull(picture).labels.size();
    String omitted =
        drawn == all.size()
            ? ""
            : "Only the marked paths"
                + (drawn > onPaths.size() ? " and their neighbours" : "")
                + " fit, so "
                + Words.count(all.size() - drawn, "term")
                + (all.size() - drawn == 1 ? " is" : " are")
                + " left out.";
    return picture.draw(text, List.of(graph.ending(), omitted, graph.remark()));
  }

  /** The start, and the terms that the chosen edges lead to. */
  private static Set<Integer> reached(Graph graph, Predicate<Graph.Edge> chosen) {
    return Stream.concat(Stream.of(0), graph.edges().stream().filter(chosen).map(Graph.Edge::to))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static double widthOf(List<String> lines) {
    return lines.stream().mapToDouble(Picture::widthOf).max().orElseThrow() + 2 * PADDING;
  }

  private static double heightOf(List<String> lines) {
    return lines.size() * Picture.LINE_HEIGHT + PADDING;
  }

  private View draw(String text, List<String> notes) {
    Picture picture = new Picture();
    double legend = legend(picture);
    double left = Math.max(0, (legend - layout.width()) / 2);
    double top = LEGEND_HEIGHT + 10;
    for (int i = 0; i < edges.size(); i++) {
      List<Point> route =
          layout.routes().get(i).stream()
              .map(point -> new Point(point.x() + left, point.y() + top))
              .toList();
      List<Integer> paths = edges.get(i).paths();
      (paths.isEmpty() ? Stream.of(Pen.PLAIN) : paths.stream().map(PATHS::get))
          .forEach(pen -> picture.arrow(route, pen));
    }
    int box = 0;
    for (Map.Entry<Integer, List<String>> label : labels.entrySet()) {
      Point corner = layout.corners().get(box++);
      List<String> lines = label.getValue();
      picture.box(
          corner.x() + left,
          corner.y() + top,
          widthOf(lines),
          heightOf(lines),
          6,
          pen(graph.nodes().get(label.getKey()).standing()));
      for (int i = 0; i < lines.size(); i++) {
        picture.text(
            corner.x() + left + PADDING,
            corner.y() + top + PADDING / 2.0 + (i + 0.5) * Picture.LINE_HEIGHT,
            lines.get(i));
      }
    }
    return picture.view(
        text,
        Math.max(legend, layout.width()),
        layout.height() + top,
        "The reduction graph",
        notes,
        Playback.NONE);
  }

  private static Pen pen(Standing standing) {
    return switch (standing) {
      case REDUCIBLE -> Pen.CARD;
      case UNFINISHED -> new Pen(Pen.LINE, 2.5, true, Pen.PAPER);
      case VALUE, NORMAL_FORM -> new Pen("#23a45a", 3, false, "#d5f5e0");
      case STUCK -> new Pen("#e5483f", 2, false, "#fde0de");
    };
  }

  /** Gives its width. */
  private double legend(Picture picture) {
    Map<String, Pen> samples = new LinkedHashMap<>();
    for (int i = 0; i < graph.paths().size(); i++) {
      samples.put(graph.paths().get(i), PATHS.get(i));
    }
    if (edges.stream().anyMatch(edge -> edge.paths().isEmpty())) {
      samples.put("other redex", Pen.PLAIN);
    }
    double width =
        samples.keySet().stream()
            .mapToDouble(name -> SAMPLE_WIDTH + 3 * PADDING + Picture.widthOf(name))
            .sum();
    picture.box(1, 1, width, LEGEND_HEIGHT, 6, new Pen(Pen.PAPER, 1, false, Pen.PAPER));
    double x = 1 + PADDING;
    double middle = 1 + LEGEND_HEIGHT / 2.0;
    for (Map.Entry<String, Pen> sample : samples.entrySet()) {
      picture.line(
          List.of(new Point(x, middle), new Point(x + SAMPLE_WIDTH, middle)), sample.getValue());
      picture.text(x + SAMPLE_WIDTH + PADDING, middle, sample.getKey());
      x += SAMPLE_WIDTH + 3 * PADDING + Picture.widthOf(sample.getKey());
    }
    return width + 2;
  }
}
