package lkernel.view.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lkernel.core.text.Words;
import lkernel.platform.Point;
import lkernel.view.markup.Html;
import lkernel.view.markup.Page;
import lkernel.view.markup.View;

/**
 * Calls and the calls that they make. It is a picture if that fits, and otherwise an indented list.
 * Equal calls share a colour.
 */
public record Tree(List<Node> roots, String ending) {
  /** Each is light enough for dark text, and is made translucent in a list. */
  private static final List<String> COLOURS =
      List.of(
          "#ffd98a", "#a9d8ff", "#b5ecc3", "#f5bde6", "#d5c8ff", "#ffc0a8", "#a8ecec", "#e4ee9c");

  private static final int PADDING = 5;
  private static final int GAP = 8;
  private static final int ARROW = 22;
  private static final int BOX_HEIGHT = 2 * Picture.LINE_HEIGHT + PADDING;
  private static final int ROW_HEIGHT = BOX_HEIGHT + 24;
  private static final int MOST_ROWS = 8;
  private static final int MOST_INDENTED = 30;

  /**
   * A call.
   *
   * @param result empty if it has none
   * @param goesOn whether it ends in a tail call, which is the next node
   */
  public record Node(String label, String result, boolean goesOn, List<Node> children) {
    String outcome() {
      return result.isEmpty() ? "" : "=> " + result;
    }

    double width() {
      return Math.max(Picture.widthOf(label), Picture.widthOf(outcome())) + 2 * PADDING;
    }
  }

  private record Line(Node node, int depth) {}

  public View view() {
    List<Line> lines = new ArrayList<>();
    flatten(roots, 0, lines);
    Map<String, String> colours = new HashMap<>();
    Set<String> met = new HashSet<>();
    Page text = new Page();
    for (Line line : lines) {
      if (!met.add(line.node().label())) {
        colours.putIfAbsent(line.node().label(), COLOURS.get(colours.size() % COLOURS.size()));
      }
      text.add(
          ("    ".repeat(line.depth()) + line.node().label() + " " + line.node().outcome())
                  .stripTrailing()
              + "\n");
    }
    text.finish(text.isFull() ? Page.FULL + "\n" + ending : ending);
    int repeats = lines.size() - met.size();
    String repeated = Words.count(repeats, "call") + (repeats == 1 ? " repeats" : " repeat");
    String note = repeated + " an earlier one, and equal calls share a colour.";
    List<String> notes = List.of(ending, repeats == 0 ? "" : note);
    int rows = lines.stream().mapToInt(line -> line.depth() + 1).max().orElse(0);
    if (rows == 0 || rows > MOST_ROWS || span(roots) > Picture.WIDEST) {
      return new View(text.toString(), list(lines, colours, notes), null);
    }
    Picture picture = new Picture();
    draw(roots, 2, 2, picture, colours);
    return picture.view(
        text.toString(),
        span(roots) + 4,
        (rows - 1) * ROW_HEIGHT + BOX_HEIGHT + 4,
        "The tree of calls",
        notes,
        Playback.NONE);
  }

  private static void flatten(List<Node> nodes, int depth, List<Line> lines) {
    for (Node node : nodes) {
      lines.add(new Line(node, depth));
      flatten(node.children(), depth + 1, lines);
    }
  }

  private static double span(Node node) {
    return Math.max(node.width(), span(node.children()));
  }

  private static double span(List<Node> nodes) {
    return nodes.stream().mapToDouble(node -> span(node) + (node.goesOn() ? ARROW : GAP)).sum()
        - GAP;
  }

  /** Gives the middle of the top of each box that is no tail call. */
  private static List<Point> draw(
      List<Node> nodes, double left, double top, Picture picture, Map<String, String> colours) {
    List<Point> tops = new ArrayList<>();
    double x = left;
    Point tailCaller = null;
    for (Node node : nodes) {
      double middle = x + span(node) / 2;
      double corner = middle - node.width() / 2;
      picture.box(
          corner,
          top,
          node.width(),
          BOX_HEIGHT,
          6,
          new Pen(Pen.LINE, 1.2, false, colours.getOrDefault(node.label(), Pen.PAPER)));
      picture.text(
          middle - Picture.widthOf(node.label()) / 2,
          top + (node.result().isEmpty() ? BOX_HEIGHT : PADDING + Picture.LINE_HEIGHT) / 2.0,
          node.label());
      if (!node.result().isEmpty()) {
        picture.text(
            middle - Picture.widthOf(node.outcome()) / 2,
            top + PADDING / 2.0 + 1.5 * Picture.LINE_HEIGHT,
            node.outcome());
      }
      if (tailCaller == null) {
        tops.add(new Point(middle, top));
      } else {
        picture.arrow(List.of(tailCaller, new Point(corner, tailCaller.y())), Pen.PLAIN);
      }
      for (Point child :
          draw(
              node.children(),
              middle - span(node.children()) / 2,
              top + ROW_HEIGHT,
              picture,
              colours)) {
        picture.line(List.of(new Point(middle, top + BOX_HEIGHT), child), Pen.PLAIN);
      }
      tailCaller = node.goesOn() ? new Point(corner + node.width(), top + BOX_HEIGHT / 2.0) : null;
      x += span(node) + (node.goesOn() ? ARROW : GAP);
    }
    return tops;
  }

  private static String list(List<Line> lines, Map<String, String> colours, List<String> notes) {
    Page page = new Page();
    page.add(Html.openBox(Html.WIDTH + 2, lines.size(), ""));
    for (Line line : lines) {
      String label = Html.escape(line.node().label());
      String colour = colours.get(line.node().label());
      String bars = "│ ".repeat(Math.min(line.depth(), MOST_INDENTED));
      String depth = line.depth() > MOST_INDENTED ? "[" + (line.depth() + 1) + "] " : "";
      String call = colour == null ? label : Html.tinted("span", colour + "66", label);
      String outcome = " <b>" + Html.escape(line.node().outcome()) + "</b>";
      page.add("<div>" + Html.muted(bars + depth) + call + outcome + "</div>");
    }
    page.finish(
        Html.CLOSE_BOX
            + Html.footer(
                ((page.isFull() ? Page.FULL + "\n" : "") + String.join("\n", notes)).strip()));
    return page.toString();
  }
}
