package lkernel.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import javax.xml.parsers.DocumentBuilderFactory;
import lkernel.support.LambdaTerms;
import lkernel.support.Notebook;
import lkernel.view.markup.View;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;

class PicturesTest {
  private final Notebook notebook = new Notebook();

  /** Parsing it also shows that the picture is well-formed XML. */
  private static org.w3c.dom.Document svgOf(View view) throws Exception {
    String uri = Jsoup.parse(view.html()).selectFirst("img").attr("src");
    assertThat(uri).startsWith("data:image/svg+xml;base64,");
    byte[] svg = Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1));
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new java.io.ByteArrayInputStream(svg));
  }

  private static List<Rectangle2D> shapes(org.w3c.dom.Document svg, String tag) {
    NodeList nodes = svg.getElementsByTagName(tag);
    List<Rectangle2D> shapes = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      org.w3c.dom.Element node = (org.w3c.dom.Element) nodes.item(i);
      ToIntFunction<String> at = name -> Math.round(Float.parseFloat(node.getAttribute(name)));
      shapes.add(
          tag.equals("text")
              ? new Rectangle2D.Double(
                  at.applyAsInt("x"), at.applyAsInt("y") - 11, at.applyAsInt("textLength"), 14)
              : new Rectangle2D.Double(
                  at.applyAsInt("x") + 1,
                  at.applyAsInt("y") + 1,
                  at.applyAsInt("width") - 2,
                  at.applyAsInt("height") - 2));
    }
    return shapes;
  }

  private static void assertTidy(View view, String cell) throws Exception {
    org.w3c.dom.Document svg = svgOf(view);
    Rectangle2D whole =
        new Rectangle2D.Double(
            0,
            0,
            Double.parseDouble(svg.getDocumentElement().getAttribute("width")),
            Double.parseDouble(svg.getDocumentElement().getAttribute("height")));
    List<Rectangle2D> boxes = shapes(svg, "rect");
    List<Rectangle2D> labels = shapes(svg, "text");
    assertThat(boxes).as(cell).isNotEmpty().allMatch(whole::contains);
    assertThat(labels)
        .as(cell)
        .allMatch(label -> boxes.stream().anyMatch(box -> box.contains(label)));
    for (List<Rectangle2D> kind : List.of(boxes, labels)) {
      assertThat(kind)
          .as(cell)
          .allMatch(shape -> kind.stream().filter(shape::intersects).count() == 1);
    }
  }

  @Property(seed = "1", tries = 60)
  void inAGraphNothingOverlapsOrLeavesItsBox(@ForAll long seed) throws Exception {
    String cell = "%%lang lambda\n%graph " + new LambdaTerms(seed).pure();
    assertTidy(notebook.view(cell), cell);
  }

  @Property(seed = "2", tries = 100)
  void inADrawingNothingOverlapsOrLeavesItsBox(@ForAll long seed) throws Exception {
    String cell = "%draw '" + datum(new Random(seed), 8);
    assertTidy(notebook.view(cell), cell);
  }

  private static String datum(Random random, int depth) {
    return depth == 0 || random.nextInt(4) == 0
        ? List.of("()", "1", "a-rather-long-symbol", "\"日本語\"").get(random.nextInt(4))
        : "(" + datum(random, depth - 1) + " . " + datum(random, depth - 1) + ")";
  }

  @Property(seed = "3", tries = 100)
  void aWholeGraphHasAtMostOneNormalForm(@ForAll long seed) {
    String text = notebook.text("%%lang lambda\n%graph " + new LambdaTerms(seed).pure());
    assertThat(text.lines().filter(line -> line.endsWith("; normal form")))
        .as(text)
        .hasSizeLessThan(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%draw (list T)", "%graph (car (list T))", "%draw T"})
  void aUsersTextStaysText(String cell) throws Exception {
    String literal = "\"</text><&$x$\"";
    assertThat(
            svgOf(notebook.view(cell.replace("T", literal))).getDocumentElement().getTextContent())
        .contains(literal);
  }

  @Test
  void aLargePictureSaysWhereItWasCut() {
    assertThat(notebook.text("%draw '(" + "1 ".repeat(60) + ")")).endsWith("[1 | /]");
    assertThat(notebook.text("%draw '(" + "1 ".repeat(61) + ")"))
        .endsWith("[1 | …]\ncut with … after 60 pairs");
    assertThat(notebook.text("%%lang lambda\n%graph (λx. x x x) (λx. x x x)"))
        .contains("\n39  ", "stopped at 40 terms")
        .doesNotContain("\n40  ");
  }
}
