package lkernel.view.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import lkernel.platform.Point;
import lkernel.view.markup.Html;
import lkernel.view.markup.Player;

/** A picture for a browser. It is delivered as an img, which an untrusted notebook keeps. */
final class Svg implements Surface {
  private final StringBuilder body = new StringBuilder();

  static String number(double value) {
    return Double.toString(Math.round(value * 10) / 10.0);
  }

  @Override
  public void box(Point corner, double width, double height, double radius, Pen pen) {
    body.append("<rect")
        .append(attribute("x", corner.x()))
        .append(attribute("y", corner.y()))
        .append(attribute("width", width))
        .append(attribute("height", height))
        .append(attribute("rx", radius))
        .append(end(pen));
  }

  @Override
  public void circle(Point centre, double radius, Pen pen) {
    body.append("<circle")
        .append(attribute("cx", centre.x()))
        .append(attribute("cy", centre.y()))
        .append(attribute("r", radius))
        .append(end(pen));
  }

  @Override
  public void line(List<Point> points, Pen pen) {
    body.append(pen.fill() == null ? "<polyline" : "<polygon")
        .append(
            points.stream()
                .map(point -> number(point.x()) + "," + number(point.y()))
                .collect(Collectors.joining(" ", " points=\"", "\"")))
        .append(end(pen));
  }

  /** The length is given, so that it is the same in any font. */
  @Override
  public void text(Point start, String text) {
    body.append("<text")
        .append(attribute("x", start.x()))
        .append(attribute("y", start.y() + 4.8))
        .append(attribute("textLength", Picture.widthOf(text)))
        .append(" lengthAdjust=\"spacingAndGlyphs\">")
        .append(escape(text))
        .append("</text>");
  }

  @Override
  public void during(Period period, Runnable draw) {
    body.append("<g data-from=\"")
        .append(period.from())
        .append(
            period.lasts() ? "\">" : "\" data-until=\"" + period.until() + "\" display=\"none\">");
    draw.run();
    body.append("</g>");
  }

  private static String attribute(String name, double value) {
    return " " + name + "=\"" + number(value) + "\"";
  }

  private static String end(Pen pen) {
    return " fill=\""
        + requireNonNullElse(pen.fill(), "none")
        + "\" stroke=\""
        + pen.stroke()
        + "\""
        + attribute("stroke-width", pen.width())
        + (pen.dash() > 0 ? attribute("stroke-dasharray", pen.dash()) : "")
        + "/>";
  }

  /** XML cannot hold some characters at all, not even escaped. */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", "\uFFFD")
        .replaceAll("[\\p{IsHebrew}\\p{IsArabic}]+", "$0\u200E");
  }

  /** Its size is in ems, so that its text is as large as a listing's, and grows with it. */
  String html(double width, double height, String description, Playback playback) {
    long w = (long) Math.ceil(width);
    long h = (long) Math.ceil(height);
    String svg =
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + w
            + "\" height=\""
            + h
            + "\" viewBox=\"0 0 "
            + w
            + " "
            + h
            + "\" font-family=\"DejaVu Sans Mono,Menlo,Consolas,monospace\" font-size=\"14\" fill=\""
            + Pen.INK
            + "\" stroke-linejoin=\"round\" xml:space=\"preserve\">"
            + body
            + "</svg>";
    double ems = Math.ceil(w / Picture.FONT_SIZE * 10) / 10;
    return Html.openBox(
            ems / Html.EM_PER_COLUMN,
            h / Picture.FONT_SIZE / Html.LINE_HEIGHT,
            Player.classes(playback.captions().size(), playback.stepwise()))
        + playback.captions().stream()
            .map(caption -> "<div hidden class=\"lkernel-event\">" + caption + "</div>")
            .collect(Collectors.joining())
        + "<img alt=\""
        + description
        + "\" style=\"display:block;margin:0;max-width:none;max-height:none;width:"
        + ems
        + "em\" src=\"data:image/svg+xml;base64,"
        + Base64.getEncoder().encodeToString(svg.getBytes(UTF_8))
        + "\">"
        + Html.CLOSE_BOX;
  }
}
