package lkernel.view.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lkernel.core.text.Words;
import lkernel.platform.Point;
import lkernel.syntax.Printout;
import lkernel.terms.FreshNames;
import lkernel.view.markup.Html;
import lkernel.view.markup.Layout;
import lkernel.view.markup.Player;
import lkernel.view.markup.View;

/**
 * A picture while it is drawn. It can then be written as SVG for a browser, and as PGF for LaTeX.
 */
public final class Picture {
  static final double FONT_SIZE = 14;
  public static final double CHARACTER_WIDTH = 8.5;
  public static final int LINE_HEIGHT = 19;

  /** A wider picture would have to shrink until its text was too small to read. */
  public static final double WIDEST = Html.MOST_COLUMNS * Html.EM_PER_COLUMN * FONT_SIZE;

  private static final int ARROW_LENGTH = 9;
  private static final int LONGEST_ALT_TEXT = 2_000;

  private final List<Consumer<Surface>> shapes = new ArrayList<>();

  public static double widthOf(String text) {
    return Words.columns(text) * CHARACTER_WIDTH;
  }

  /** The lines of a term, with the numbers of fresh names as subscripts. */
  public static List<String> lines(Printout term, int columns) {
    List<String> lines = new ArrayList<>();
    for (Layout.Line line : Layout.fit(term, 0, columns)) {
      StringBuilder text = new StringBuilder(" ".repeat(line.indent()));
      for (Layout.Run run : line.runs()) {
        run.tokens().forEach(token -> text.append(subscripted(token)));
      }
      lines.add(text.toString());
    }
    return lines;
  }

  private static String subscripted(Printout.Token token) {
    String name = token.text();
    boolean isName = token.kind() == Printout.Kind.VARIABLE;
    StringBuilder text = new StringBuilder(isName ? FreshNames.stem(name) : name);
    if (text.length() < name.length()) {
      FreshNames.number(name).chars().forEach(digit -> text.append((char) (digit - '0' + '₀')));
    }
    return text.toString();
  }

  public void box(double x, double y, double width, double height, double radius, Pen pen) {
    shapes.add(surface -> surface.box(new Point(x, y), width, height, radius, pen));
  }

  public void circle(double x, double y, double radius, Pen pen) {
    shapes.add(surface -> surface.circle(new Point(x, y), radius, pen));
  }

  public void text(double x, double middle, String text) {
    String visible = text.stripLeading();
    shapes.add(
        surface ->
            surface.text(
                new Point(x + (text.length() - visible.length()) * CHARACTER_WIDTH, middle),
                visible));
  }

  public void line(List<Point> points, Pen pen) {
    shapes.add(surface -> surface.line(points, pen));
  }

  /** Draws shapes that the player shows only for a time. */
  public void during(Period period, Consumer<Picture> draw) {
    Picture part = new Picture();
    draw.accept(part);
    if (period.from() < period.until()) {
      shapes.add(
          surface ->
              surface.during(period, () -> part.shapes.forEach(shape -> shape.accept(surface))));
    }
  }

  /** A line with a head at its last point. */
  public void arrow(List<Point> points, Pen pen) {
    Point tip = points.get(points.size() - 1);
    Point from = points.get(points.size() - 2);
    double length = Math.max(0.01, Math.hypot(tip.x() - from.x(), tip.y() - from.y()));
    double dx = (tip.x() - from.x()) / length * ARROW_LENGTH;
    double dy = (tip.y() - from.y()) / length * ARROW_LENGTH;
    Point base = new Point(tip.x() - dx, tip.y() - dy);
    List<Point> shaft = new ArrayList<>(points.subList(0, points.size() - 1));
    shaft.add(length > ARROW_LENGTH ? base : from);
    line(shaft, pen);
    line(
        List.of(
            tip,
            new Point(base.x() + dy / 2, base.y() - dx / 2),
            new Point(base.x() - dy / 2, base.y() + dx / 2)),
        new Pen(pen.stroke(), 0.5, false, pen.stroke()));
  }

  /** The finished picture, with the notes under it. */
  public View view(
      String text,
      double width,
      double height,
      String description,
      List<String> notes,
      Playback playback) {
    Svg svg = new Svg();
    Pgf pgf = new Pgf();
    shapes.forEach(
        shape -> {
          shape.accept(svg);
          shape.accept(pgf);
        });
    List<String> said = notes.stream().filter(note -> !note.isEmpty()).toList();
    return new View(
        text,
        svg.html(width, height, description + ": " + Words.cut(text, LONGEST_ALT_TEXT), playback)
            + Html.footer(String.join("\n", said))
            + Player.script(playback.captions().size()),
        pgf.latex(said));
  }
}
