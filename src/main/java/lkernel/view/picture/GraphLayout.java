package lkernel.view.picture;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Places the boxes of a graph in rows, so that edges run from one row to the next. An edge that
 * spans more rows gets a place of its own in each that it passes, and so crosses no box.
 */
final class GraphLayout {
  static final int ROW_GAP = 46;

  private static final int BOX_GAP = 22;
  private static final int PASSING_WIDTH = 6;
  private static final int SWEEPS = 8;

  /** A box, or where an edge passes a row. {@code x} is its middle and {@code y} its top. */
  static final class Place {
    final double width;
    final double height;
    final List<Place> above = new ArrayList<>();
    final List<Place> below = new ArrayList<>();

    /** Room that is kept free on its right. */
    double margin;

    int row = -1;
    double x;
    double y;
    double rowTop;
    double rowBottom;

    Place(double width, double height) {
      this.width = width;
      this.height = height;
    }
  }

  private final List<Place> boxes;
  private final List<List<Place>> rows = new ArrayList<>();
  private final Map<Graph.Edge, List<Place>> routes = new LinkedHashMap<>();
  private double width;
  private double height;

  GraphLayout(List<Place> boxes, List<Graph.Edge> edges, double top) {
    this.boxes = boxes;
    Deque<Integer> order = new ArrayDeque<>();
    finishOrder(0, edges, new HashSet<>(), order);
    assignRows(List.copyOf(order), edges);
    edges.stream().filter(edge -> edge.from() != edge.to()).forEach(this::route);
    rows.forEach(row -> pack(row, place -> 0));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < rows.size(); i++) {
        boolean down = sweep % 2 == 1;
        align(rows.get(down ? i : rows.size() - 1 - i), down);
      }
    }
    finish(top);
  }

  /** For each edge but the loops, its places from the upper end to the lower. */
  Map<Graph.Edge, List<Place>> routes() {
    return routes;
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  /**
   * Depth first, last finished first: every edge but those that close a cycle then leads forward.
   */
  private static void finishOrder(
      int node, List<Graph.Edge> edges, Set<Integer> visited, Deque<Integer> order) {
    if (visited.add(node)) {
      edges.stream()
          .filter(edge -> edge.from() == node)
          .forEach(edge -> finishOrder(edge.to(), edges, visited, order));
      order.push(node);
    }
  }

  private void assignRows(List<Integer> order, List<Graph.Edge> edges) {
    for (int node : order) {
      int row = 0;
      for (Graph.Edge edge : edges) {
        row = edge.to() == node ? Math.max(row, boxes.get(edge.from()).row + 1) : row;
      }
      add(boxes.get(node), row);
    }
  }

  private void add(Place place, int row) {
    while (rows.size() <= row) {
      rows.add(new ArrayList<>());
    }
    place.row = row;
    rows.get(row).add(place);
  }

  private void route(Graph.Edge edge) {
    List<Place> route = new ArrayList<>(List.of(boxes.get(edge.from()), boxes.get(edge.to())));
    route.sort(Comparator.comparingInt(place -> place.row));
    for (int row = route.get(0).row + 1; row < route.get(route.size() - 1).row; row++) {
      Place passing = new Place(PASSING_WIDTH, 0);
      add(passing, row);
      route.add(route.size() - 1, passing);
    }
    for (int i = 1; i < route.size(); i++) {
      route.get(i - 1).below.add(route.get(i));
      route.get(i).above.add(route.get(i - 1));
    }
    routes.put(edge, route);
  }

  /** Sorts a row by where its neighbours are, which undoes crossings, and moves it under them. */
  private static void align(List<Place> row, boolean byAbove) {
    IdentityHashMap<Place, Double> wanted = new IdentityHashMap<>();
    row.forEach(
        place ->
            wanted.put(
                place,
                (byAbove ? place.above : place.below)
                    .stream().mapToDouble(other -> other.x).average().orElse(place.x)));
    java.util.function.ToDoubleFunction<Place> target = place -> requireNonNull(wanted.get(place));
    row.sort(Comparator.comparingDouble(target));
    pack(row, target);
  }

  /** Sets a row's places side by side, centred on where they want to be. */
  private static void pack(List<Place> row, java.util.function.ToDoubleFunction<Place> wanted) {
    double left = 0;
    double offset = 0;
    for (Place place : row) {
      place.x = left + place.width / 2;
      left += place.width + place.margin + BOX_GAP;
      offset += (wanted.applyAsDouble(place) - place.x) / row.size();
    }
    for (Place place : row) {
      place.x += offset;
    }
  }

  private void finish(double top) {
    double left =
        rows.stream().mapToDouble(row -> row.get(0).x - row.get(0).width / 2).min().orElseThrow()
            - BOX_GAP / 2.0;
    double y = top;
    for (List<Place> row : rows) {
      double tallest = row.stream().mapToDouble(place -> place.height).max().orElseThrow();
      for (Place place : row) {
        place.x -= left;
        place.y = y + (tallest - place.height) / 2;
        place.rowTop = y;
        place.rowBottom = y + tallest;
        width = Math.max(width, place.x + place.width / 2 + place.margin + BOX_GAP / 2.0);
      }
      y += tallest + ROW_GAP;
    }
    height = y - ROW_GAP + BOX_GAP / 2.0;
  }
}
