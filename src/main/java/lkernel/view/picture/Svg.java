package lkernel.view.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import lkernel.platform.Point;
import lkernel.view.markup.Html;
import lkernel.view.markup.Player;

/** A picture for a browser. It is delivered as an img, which an untrusted notebook keeps. */
final class Svg implements Surface {
  private static final String DOCUMENT =
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\" font-family=\"DejaVu Sans Mono,Menlo,Consolas,monospace\" font-size=\"14\" fill=\"%s\" stroke-linejoin=\"round\" xml:space=\"preserve\">%s</svg>";
  private static final String IMAGE =
      "<img alt=\"%s\" style=\"display:block;margin:0;max-width:none;max-height:none;width:%sem\" src=\"data:image/svg+xml;base64,%s\">";
  private static final String EVENT = "<div hidden class=\"lkernel-event\">%s</div>";

  private final StringBuilder body = new StringBuilder();

  static String number(double value) {
    return Double.toString(Math.round(value * 10) / 10.0);
  }

  @Override
  public void box(Point corner, double width, double height, double radius, Pen pen) {
    body.append("<rect")
        .append(attributes("x y width height rx", corner.x(), corner.y(), width, height, radius))
        .append(end(pen));
  }

  @Override
  public void circle(Point centre, double radius, Pen pen) {
    body.append("<circle" + attributes("cx cy r", centre.x(), centre.y(), radius) + end(pen));
  }

  @Override
  public void line(List<Point> points, Pen pen) {
    StringJoiner list = new StringJoiner(" ", " points=\"", "\"");
    points.forEach(point -> list.add(number(point.x()) + "," + number(point.y())));
    body.append(pen.fill() == null ? "<polyline" : "<polygon").append(list).append(end(pen));
  }

  /** The length is given, so that it is the same in any font. */
  @Override
  public void text(Point start, String text) {
    String place = attributes("x y textLength", start.x(), start.y() + 4.8, Picture.widthOf(text));
    body.append("<text" + place + " lengthAdjust=\"spacingAndGlyphs\">" + escape(text) + "</text>");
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

  private static String attributes(String names, double... values) {
    StringBuilder text = new StringBuilder();
    int i = 0;
    for (String name : names.split(" ", -1)) {
      text.append(' ').append(name).append("=\"").append(number(values[i++])).append('"');
    }
    return text.toString();
  }

  private static String end(Pen pen) {
    String colours =
        " fill=\"" + requireNonNullElse(pen.fill(), "none") + "\" stroke=\"" + pen.stroke() + "\"";
    String dashes = pen.dash() > 0 ? attributes("stroke-dasharray", pen.dash()) : "";
    return colours + attributes("stroke-width", pen.width()) + dashes + "/>";
  }

  /** XML cannot hold some characters at all, not even escaped. */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", "\uFFFD")
        .replaceAll("[\\u0590-\\u08FF\\uFB1D-\\uFDFF\\uFE70-\\uFEFC]+", "$0\u200E");
  }

  /** Its size is in ems, so that its text is as large as a listing's, and grows with it. */
  String html(double width, double height, String description, Playback playback) {
    long w = (long) Math.ceil(width);
    long h = (long) Math.ceil(height);
    String svg = DOCUMENT.formatted(w, h, w, h, Pen.INK, body);
    double ems = Math.ceil(w / Picture.FONT_SIZE * 10) / 10;
    double lines = h / Picture.FONT_SIZE / Html.LINE_HEIGHT;
    String classes = Player.classes(playback.captions().size(), playback.stepwise());
    StringBuilder html = new StringBuilder(Html.openBox(ems / Html.EM_PER_COLUMN, lines, classes));
    playback.captions().forEach(each -> html.append(EVENT.formatted(each)));
    String data = Base64.getEncoder().encodeToString(svg.getBytes(UTF_8));
    return html
        + IMAGE.formatted(
            escape(description.replace("\n", "; ")).replace("\"", "&quot;"), ems, data)
        + Html.CLOSE_BOX;
  }
}
