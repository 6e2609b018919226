package lkernel.view.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import lkernel.core.text.Words;
import lkernel.syntax.Printout;
import lkernel.terms.FreshNames;
import lkernel.view.markup.Layout;

/**
 * A picture. It is delivered as an img, which an untrusted notebook keeps and which cannot see the
 * theme. So text always stands on a ground of its own, and lines are of a middle tone.
 */
final class Svg {
  static final double CHARACTER_WIDTH = 8.5;
  static final int LINE_HEIGHT = 19;
  static final String LINE = "#8c939e";
  static final String PAPER = "#f8f9fb";

  private static final int ARROW_LENGTH = 9;

  private final StringBuilder body = new StringBuilder();

  private static String number(double value) {
    return Double.toString(Math.round(value * 10) / 10.0);
  }

  static String point(double x, double y) {
    return number(x) + " " + number(y);
  }

  void box(double x, double y, double width, double height, String style) {
    body.append("<rect x=\"")
        .append(number(x))
        .append("\" y=\"")
        .append(number(y))
        .append("\" width=\"")
        .append(number(width))
        .append("\" height=\"")
        .append(number(height))
        .append("\" ")
        .append(style)
        .append("/>");
  }

  /** A line of text from its left end and its middle height. It is as wide in any font. */
  void text(double x, double middle, String text) {
    text(x, middle, Words.columns(text), escape(text));
  }

  /** A line of a term, with the numbers of fresh names as subscripts. */
  void term(double x, double middle, Layout.Line line) {
    StringBuilder content = new StringBuilder();
    for (Layout.Run run : line.runs()) {
      for (Printout.Token token : run.tokens()) {
        String stem =
            token.kind() == Printout.Kind.VARIABLE ? FreshNames.stem(token.text()) : token.text();
        content.append(escape(stem));
        if (!stem.equals(token.text())) {
          FreshNames.number(token.text())
              .chars()
              .forEach(digit -> content.append((char) (digit - '0' + '₀')));
        }
      }
    }
    text(
        x + line.indent() * CHARACTER_WIDTH,
        middle,
        line.end() - line.indent(),
        content.toString());
  }

  private void text(double x, double middle, int columns, String content) {
    body.append("<text x=\"")
        .append(number(x))
        .append("\" y=\"")
        .append(number(middle + 4.8))
        .append("\" textLength=\"")
        .append(number(columns * CHARACTER_WIDTH))
        .append("\" lengthAdjust=\"spacingAndGlyphs\">")
        .append(content)
        .append("</text>");
  }

  /** XML cannot hold some characters at all, not even escaped. */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", "\uFFFD")
        .replaceAll("[\\p{IsHebrew}\\p{IsArabic}]+", "$0\u200E");
  }

  void path(String path, String colour, String style) {
    body.append("<path d=\"")
        .append(path)
        .append("\" fill=\"none\" stroke=\"")
        .append(colour)
        .append("\" ")
        .append(style)
        .append("/>");
  }

  /** An arrowhead with its tip at a point, aimed along the unit vector (dx, dy). */
  void arrowhead(double x, double y, int dx, int dy, String colour) {
    double backX = x - dx * ARROW_LENGTH;
    double backY = y - dy * ARROW_LENGTH;
    body.append("<path d=\"M")
        .append(point(x, y))
        .append(" L")
        .append(point(backX + dy * 4.5, backY + dx * 4.5))
        .append(" L")
        .append(point(backX - dy * 4.5, backY - dx * 4.5))
        .append("Z\" fill=\"")
        .append(colour)
        .append("\"/>");
  }

  void dot(double x, double y) {
    body.append("<circle cx=\"")
        .append(number(x))
        .append("\" cy=\"")
        .append(number(y))
        .append("\" r=\"3.5\" fill=\"#4a515c\"/>");
  }

  /**
   * The picture in a box of its own, where a wide one shrinks to as little as half, and then
   * scrolls.
   */
  String html(double width, double height, String description) {
    long w = Math.round(width);
    long h = Math.round(height);
    String svg =
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + w
            + "\" height=\""
            + h
            + "\" viewBox=\"0 0 "
            + w
            + " "
            + h
            + "\" font-family=\"DejaVu Sans Mono,Menlo,Consolas,monospace\" font-size=\"14\" fill=\"#15181d\" xml:space=\"preserve\">"
            + body
            + "</svg>";
    return "<div style=\"overflow:auto;max-height:60em\"><img alt=\""
        + description
        + "\" style=\"margin:0;max-width:100%;min-width:"
        + w / 2
        + "px"
        + "\" src=\"data:image/svg+xml;base64,"
        + Base64.getEncoder().encodeToString(svg.getBytes(UTF_8))
        + "\"></div>";
  }
}
