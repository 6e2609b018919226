package lkernel.view.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import lkernel.platform.LayoutGraph;
import lkernel.platform.Point;
import lkernel.view.picture.LayeredLayout;
import lkernel.view.picture.Picture;

/**
 * Places the figures of a scene in rows, each below what it hangs from, and routes their arrows.
 */
final class SceneLayout {
  /**
   * The share of the width that a row's figures may fill. The rest is for the arrows between them.
   */
  private static final List<Double> ROW_SHARES = List.of(0.95, 0.8, 0.6, 0.45);

  private static final int GAP = 18;

  /** An arrow, and the figure that it starts in. */
  record Link(int source, Figure.Arrow arrow) {
    /** An environment stands above what points to it, and a value below. */
    int upper() {
      return arrow.toEnvironment() ? arrow.target() : source;
    }

    int lower() {
      return arrow.toEnvironment() ? source : arrow.target();
    }
  }

  private final List<Figure> figures;
  private final List<Link> links;
  private final LayoutGraph.Drawing layout;
  private final List<Integer> edges = new ArrayList<>();
  private final Map<Integer, Integer> rows = new HashMap<>();
  private final Map<Integer, Double> filled = new HashMap<>();

  private SceneLayout(List<Figure> figures, List<Link> links, double share, boolean compact) {
    this.figures = figures;
    this.links = links;
    LayeredLayout inRows = LayeredLayout.inGivenRows(compact);
    for (int i = 0; i < figures.size(); i++) {
      Figure figure = figures.get(i);
      int row = rowOf(i, share * Picture.WIDEST);
      inRows.addBox(figure.width(), figure.height(), row, figure instanceof FrameFigure);
    }
    Map<List<LayoutGraph.Port>, Integer> known = new HashMap<>();
    for (Link link : links) {
      Figure.Arrow arrow = link.arrow();
      LayoutGraph.Port exit = new LayoutGraph.Port(link.source(), arrow.exit());
      LayoutGraph.Port entry =
          new LayoutGraph.Port(arrow.target(), figures.get(arrow.target()).entry(arrow.pen()));
      edges.add(
          known.computeIfAbsent(
              arrow.toEnvironment() ? List.of(entry, exit) : List.of(exit, entry),
              ends -> inRows.addEdge(ends.get(0), ends.get(1))));
    }
    layout = inRows.run();
  }

  /** The first that is narrow enough for a projector, or else the narrowest. */
  static SceneLayout of(List<Figure> figures) {
    List<Link> links =
        IntStream.range(0, figures.size())
            .boxed()
            .flatMap(i -> figures.get(i).arrows().stream().map(arrow -> new Link(i, arrow)))
            .toList();
    SceneLayout best = new SceneLayout(figures, links, ROW_SHARES.get(0), false);
    for (int i = 1; i < 2 * ROW_SHARES.size() && best.width() > Picture.WIDEST; i++) {
      SceneLayout other = new SceneLayout(figures, links, ROW_SHARES.get(i / 2), i % 2 == 1);
      best = other.width() < best.width() ? other : best;
    }
    return best;
  }

  /** The first row with room, below all that the figure hangs from. */
  private int rowOf(int figure, double room) {
    if (rows.containsKey(figure)) {
      return rows.get(figure);
    }
    // This provisional row ends the recursion if boxes point at one another in a cycle.
    rows.put(figure, 0);
    int row = figure == 0 ? 0 : 1;
    for (Link link : links) {
      if (link.lower() == figure && figure != 0) {
        row = Math.max(row, rowOf(link.upper(), room) + 1);
      }
    }
    double width = figures.get(figure).width() + GAP;
    while (filled.containsKey(row) && filled.get(row) + width > room) {
      row++;
    }
    filled.merge(row, width, Double::sum);
    rows.put(figure, row);
    return row;
  }

  double width() {
    return layout.width();
  }

  double height() {
    return layout.height();
  }

  Point corner(int figure) {
    return layout.corners().get(figure);
  }

  /** Gives each arrow with its points, from its start to its tip. */
  void forEachArrow(BiConsumer<Figure.Arrow, List<Point>> draw) {
    for (int i = 0; i < links.size(); i++) {
      Figure.Arrow arrow = links.get(i).arrow();
      List<Point> route = new ArrayList<>(layout.routes().get(edges.get(i)));
      if (arrow.toEnvironment()) {
        Collections.reverse(route);
      }
      Point corner = corner(links.get(i).source());
      route.set(0, new Point(corner.x() + arrow.start().x(), corner.y() + arrow.start().y()));
      draw.accept(arrow, route);
    }
  }
}
