package lkernel.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import lkernel.view.markup.View;
import org.jsoup.Jsoup;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The shapes in a view's picture. Reading them also shows that it is well-formed XML. */
public record Drawn(Element svg) {
  public static Drawn in(View view) throws Exception {
    String uri = Jsoup.parse(view.html()).selectFirst("img").attr("src");
    assertThat(uri).startsWith("data:image/svg+xml;base64,");
    byte[] svg = Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1));
    return new Drawn(
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg))
            .getDocumentElement());
  }

  private Stream<Element> all(String tag) {
    NodeList nodes = svg.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> (Element) nodes.item(i))
        .filter(shape -> !((Element) shape.getParentNode()).hasAttribute("display"));
  }

  private static double at(Element element, String name) {
    return Double.parseDouble(element.getAttribute(name));
  }

  public double width() {
    return at(svg, "width");
  }

  /** A little smaller than they are, so that two that only touch do not overlap. */
  public List<Rectangle2D> boxes() {
    return all("rect")
        .<Rectangle2D>map(
            box ->
                new Rectangle2D.Double(
                    at(box, "x") + 1,
                    at(box, "y") + 1,
                    at(box, "width") - 2,
                    at(box, "height") - 2))
        .toList();
  }

  public List<Rectangle2D> labels() {
    return all("text")
        .<Rectangle2D>map(
            text ->
                new Rectangle2D.Double(
                    at(text, "x"), at(text, "y") - 11, at(text, "textLength"), 14))
        .toList();
  }

  public Map<String, List<Line2D>> linesByColour() {
    Map<String, List<Line2D>> pieces = new HashMap<>();
    Iterator<List<Line2D>> lines = lines().iterator();
    all("polyline")
        .forEach(
            line ->
                pieces
                    .computeIfAbsent(line.getAttribute("stroke"), key -> new ArrayList<>())
                    .addAll(lines.next()));
    return pieces;
  }

  /** Each line, as its straight pieces. */
  public List<List<Line2D>> lines() {
    return all("polyline")
        .map(
            line -> {
              double[] xy =
                  Stream.of(line.getAttribute("points").split("[ ,]"))
                      .mapToDouble(Double::parseDouble)
                      .toArray();
              return IntStream.range(1, xy.length / 2)
                  .<Line2D>mapToObj(
                      i ->
                          new Line2D.Double(xy[2 * i - 2], xy[2 * i - 1], xy[2 * i], xy[2 * i + 1]))
                  .toList();
            })
        .toList();
  }

  /**
   * Nothing overlaps or leaves its box, and a line passes through no label and no box but the one
   * that it starts in.
   */
  public void assertTidy(String cell) {
    Rectangle2D whole = new Rectangle2D.Double(0, 0, width(), at(svg, "height"));
    List<Rectangle2D> boxes = boxes();
    List<Rectangle2D> labels = labels();
    assertThat(boxes).as(cell).isNotEmpty().allMatch(whole::contains);
    assertThat(labels)
        .as(cell)
        .allMatch(label -> boxes.stream().anyMatch(box -> box.contains(label)));
    for (List<Rectangle2D> kind : List.of(boxes, labels)) {
      assertThat(kind)
          .as(cell)
          .allMatch(shape -> kind.stream().filter(shape::intersects).count() == 1);
    }
    for (List<Line2D> line : lines()) {
      Line2D first = line.get(0);
      Rectangle2D start = new Rectangle2D.Double(first.getX1() - 1.5, first.getY1() - 1.5, 3, 3);
      boolean slash =
          line.size() == 1 && first.getX2() > first.getX1() && first.getY2() < first.getY1();
      Stream.concat(
              labels.stream(),
              boxes.stream()
                  .filter(box -> !(slash ? box.intersects(start) : box.contains(first.getP1()))))
          .forEach(
              obstacle -> assertThat(line).as(cell).noneMatch(piece -> piece.intersects(obstacle)));
      assertThat(line)
          .as(cell)
          .allMatch(piece -> whole.contains(piece.getP1()) && whole.contains(piece.getP2()));
    }
  }

  /** The words of the labels, as one reads them. */
  public List<String> texts() {
    return all("text")
        .sorted(
            Comparator.<Element>comparingDouble(text -> at(text, "y"))
                .thenComparingDouble(text -> at(text, "x")))
        .flatMap(text -> Stream.of(text.getTextContent().split(" +")))
        .toList();
  }
}
