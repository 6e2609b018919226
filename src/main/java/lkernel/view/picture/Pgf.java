package lkernel.view.picture;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import lkernel.platform.Point;
import lkernel.view.markup.Latex;
import lkernel.view.markup.Page;

/** A picture for LaTeX, in the basic layer of PGF, which nbconvert's own template loads. */
final class Pgf implements Surface {
  /** The points in a unit, at which a character of 10 pt typewriter type is one column wide. */
  private static final double SCALE = 5.25 / Picture.CHARACTER_WIDTH;

  private final Page body = new Page();

  private static String length(double units) {
    return Svg.number(units * SCALE) + "pt";
  }

  private static String point(double x, double y) {
    return "{\\pgfqpoint{" + length(x) + "}{" + length(-y) + "}}";
  }

  @Override
  public void box(Point corner, double width, double height, double radius, Pen pen) {
    draw(
        "\\pgfsetcornersarced"
            + point(radius, -radius)
            + "\\pgfpathrectangle"
            + point(corner.x(), corner.y())
            + point(width, height),
        pen);
  }

  @Override
  public void circle(Point centre, double radius, Pen pen) {
    draw("\\pgfpathcircle" + point(centre.x(), centre.y()) + "{" + length(radius) + "}", pen);
  }

  @Override
  public void line(List<Point> points, Pen pen) {
    StringJoiner path = new StringJoiner("\\pgfpathlineto", "\\pgfpathmoveto", "");
    points.forEach(each -> path.add(point(each.x(), each.y())));
    draw(path + (pen.fill() == null ? "" : "\\pgfpathclose"), pen);
  }

  @Override
  public void text(Point start, String text) {
    body.add(
        "\\pgftext[left,base,at="
            + point(start.x(), start.y() + 4.8)
            + "]{$"
            + Latex.code(text)
            + "$}\n");
  }

  @Override
  public void during(Period period, Runnable draw) {
    if (period.lasts()) {
      draw.run();
    }
  }

  private void draw(String path, Pen pen) {
    String fill = pen.fill() == null ? "" : colour("fill", pen.fill());
    String dash =
        pen.dash() > 0 ? "\\pgfsetdash{{%1$s}{%1$s}}{0pt}".formatted(length(pen.dash())) : "";
    String style =
        colour("stroke", pen.stroke()) + fill + "\\pgfsetlinewidth{" + length(pen.width()) + "}";
    String use = "\\pgfusepath{" + (fill.isEmpty() ? "" : "fill,") + "stroke}";
    body.add("\\begin{pgfscope}" + style + dash + path + use + "\\end{pgfscope}\n");
  }

  private static String colour(String use, String colour) {
    String code = colour.substring(1).toUpperCase(Locale.ROOT);
    return "\\definecolor{%1$s}{HTML}{%2$s}\\pgfset%1$scolor{%1$s}".formatted(use, code);
  }

  String latex(List<String> notes) {
    return "\\begin{center}\\adjustbox{max width=\\linewidth,max totalheight=0.85\\textheight}{\\fontsize{10}{12}\\selectfont\\begin{pgfpicture}\n"
        + body
        + "\\end{pgfpicture}}\\end{center}\n"
        + notes.stream()
            .map(note -> Latex.display(Latex.stacked(Latex.sentence(note), "l")))
            .collect(Collectors.joining());
  }
}
