package lkernel.view.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.text.Words;
import lkernel.platform.Point;
import lkernel.view.markup.Html;
import lkernel.view.markup.View;
import lkernel.view.picture.Pen;
import lkernel.view.picture.Period;
import lkernel.view.picture.Picture;
import lkernel.view.picture.Playback;

/** Draws an environment diagram, with the code of its blocks beside it or under it. */
public final class ScenePicture {
  private static final int GAP = 12;
  private static final int BLOCK_COLUMNS = 62;
  private static final int FEWEST_BLOCK_COLUMNS = 40;
  private static final int MOST_BLOCKS = 30;

  /** Arrows to different values differ in colour, so that the eye can follow one among others. */
  private static final List<String> POINTER_COLOURS =
      List.of("#2f86f0", "#1fa35c", "#a65ee8", "#e0529c", "#12a5b0");

  private ScenePicture() {}

  public static View of(Scene scene, String text, String ending, boolean stepwise) {
    List<Figure> figures = scene.nodes().stream().map(Figure::of).toList();
    SceneLayout layout = SceneLayout.of(figures);
    Picture picture = new Picture();
    for (int i = 0; i < figures.size(); i++) {
      figures.get(i).draw(picture, layout.corner(i), scene.steps().size() - 1);
    }
    for (int i = 0; i < scene.steps().size(); i++) {
      int current = scene.steps().get(i).current();
      if (current != Scene.NOWHERE) {
        picture.during(
            new Period(i, i + 1),
            part -> ((FrameFigure) figures.get(current)).mark(part, layout.corner(current)));
      }
    }
    layout.forEachArrow(
        (arrow, route) ->
            picture.during(arrow.period(), part -> draw(arrow, pen(arrow, figures), route, part)));
    Point far = blocks(scene, picture, layout);
    return picture.view(
        text,
        Math.max(layout.width(), far.x()),
        Math.max(layout.height(), far.y()),
        "The environment diagram",
        List.of(scene.omitted(), ending),
        new Playback(
            scene.steps().size() > 2
                ? scene.steps().stream().map(ScenePicture::caption).toList()
                : List.of(),
            stepwise));
  }

  private static Pen pen(Figure.Arrow arrow, List<Figure> figures) {
    long earlierValues =
        figures.stream()
            .limit(arrow.target())
            .filter(figure -> !(figure instanceof FrameFigure))
            .count();
    String colour = POINTER_COLOURS.get((int) (earlierValues % POINTER_COLOURS.size()));
    return arrow.toEnvironment() ? arrow.pen() : new Pen(colour, arrow.pen().width(), false, null);
  }

  private static void draw(Figure.Arrow arrow, Pen pen, List<Point> route, Picture picture) {
    picture.arrow(route, pen);
    String colour = pen.stroke();
    if (!arrow.start().equals(arrow.exit())) {
      picture.circle(route.get(0).x(), route.get(0).y(), 2.5, new Pen(colour, 1, false, colour));
    }
  }

  private static String caption(Scene.Step step) {
    return (step.expression().isEmpty()
            ? ""
            : Html.tinted("span", Html.AMBER, Html.escape(step.expression()))
                + Html.muted(" in " + step.environment())
                + "  ")
        + "<b>"
        + Html.escape(step.effect())
        + "</b>";
  }

  /** Gives their bottom right corner. */
  private static Point blocks(Scene scene, Picture picture, SceneLayout layout) {
    int room = (int) ((Picture.WIDEST - layout.width() - 2 * GAP) / Picture.CHARACTER_WIDTH);
    List<String> under =
        listing(
            scene,
            Math.max(BLOCK_COLUMNS, (int) ((layout.width() - 2 * GAP) / Picture.CHARACTER_WIDTH)));
    List<String> narrow = listing(scene, Math.max(room, FEWEST_BLOCK_COLUMNS));
    boolean beside = narrow.stream().allMatch(line -> Words.columns(line) <= room);
    List<String> lines = beside ? narrow : under;
    if (lines.isEmpty()) {
      return new Point(0, 0);
    }
    double left = beside ? layout.width() + GAP : 2;
    double top = beside ? 4 : layout.height() + GAP / 2.0;
    double width =
        lines.stream().mapToDouble(Picture::widthOf).max().orElseThrow() + 2 * Figure.PADDING;
    double height = lines.size() * Picture.LINE_HEIGHT + Figure.PADDING;
    picture.box(left, top, width, height, 6, Pen.CARD);
    for (int i = 0; i < lines.size(); i++) {
      picture.text(
          left + Figure.PADDING,
          top + Figure.PADDING / 2.0 + (i + 0.5) * Picture.LINE_HEIGHT,
          lines.get(i));
    }
    return new Point(left + width + 2, top + height + 2);
  }

  private static List<String> listing(Scene scene, int columns) {
    List<String> lines = new ArrayList<>();
    for (String block : scene.blocks().keySet().stream().limit(MOST_BLOCKS).toList()) {
      String name = block + " ";
      List<String> code = requireNonNull(scene.blocks().get(block)).apply(columns - name.length());
      for (int i = 0; i < code.size(); i++) {
        lines.add((i == 0 ? name : " ".repeat(name.length())) + code.get(i));
      }
    }
    if (scene.blocks().size() > MOST_BLOCKS) {
      lines.add("… " + (scene.blocks().size() - MOST_BLOCKS) + " more in the plain text");
    }
    return lines;
  }
}
