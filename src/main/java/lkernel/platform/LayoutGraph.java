package lkernel.platform;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Boxes and edges for the layered algorithm of the Eclipse Layout Kernel, with its options by their
 * names.
 */
public record LayoutGraph(Map<String, String> options, List<Node> nodes, List<Edge> edges) {
  /** A box. Under the option that asks for it, {@code y} says which row it belongs in. */
  public record Node(double width, double height, double y, Map<String, String> options) {}

  /** Where an edge meets a box: at a fixed point on its top, bottom or right, or else anywhere. */
  public record Port(int node, @Nullable Point at) {
    /** The side that a fixed point is on, as the layout kernel calls it. */
    public String side(Node box) {
      double y = requireNonNull(at).y();
      if (y == 0) {
        return "NORTH";
      }
      return y == box.height() ? "SOUTH" : "EAST";
    }
  }

  /** Edges that have the same fixed port run together. */
  public record Edge(Port from, Port to) {}

  /** The top left corner of each box, and the route of each edge. */
  public record Drawing(
      double width, double height, List<Point> corners, List<List<Point>> routes) {}
}
