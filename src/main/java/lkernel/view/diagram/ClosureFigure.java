package lkernel.view.diagram;

import java.util.List;
import lkernel.platform.Point;
import lkernel.view.picture.Pen;
import lkernel.view.picture.Period;
import lkernel.view.picture.Picture;

/**
 * A closure: two circles, with its parameters and block under the left, and an arrow from the right
 * to its environment.
 */
record ClosureFigure(Scene.ClosureNode closure) implements Figure {
  private static final int RADIUS = 11;
  private static final int LABEL_TOP = 2 * RADIUS + 5;
  private static final Pen RING = new Pen("#5b6675", 1.6, false, Pen.PAPER);
  private static final Pen TO_ENVIRONMENT = new Pen("#e5700b", 1.6, false, null);

  private double labelWidth() {
    return closure.label().stream().mapToDouble(Picture::widthOf).max().orElseThrow() + PADDING;
  }

  @Override
  public double width() {
    return Math.max(4 * RADIUS, labelWidth());
  }

  @Override
  public double height() {
    return LABEL_TOP + closure.label().size() * Picture.LINE_HEIGHT;
  }

  @Override
  public Point entry(Pen pen) {
    return new Point(RADIUS, 0);
  }

  @Override
  public List<Arrow> arrows() {
    Point start = new Point(3 * RADIUS, RADIUS);
    Period period = Period.since(closure.from());
    Arrow up =
        new Arrow(
            start, new Point(start.x(), 0), closure.environment(), true, TO_ENVIRONMENT, period);
    return closure.environment() == Scene.NOWHERE ? List.of() : List.of(up);
  }

  @Override
  public void draw(Picture picture, Point corner, int last) {

    picture.during(Period.since(closure.from()), part -> draw(part, corner.x(), corner.y()));
  }

  private void draw(Picture part, double x, double y) {
    part.circle(x + RADIUS, y + RADIUS, RADIUS, RING);
    part.circle(x + 3 * RADIUS, y + RADIUS, RADIUS, RING);
    part.circle(x + RADIUS, y + RADIUS, 2.5, new Pen(Pen.LINE, 1, false, Pen.LINE));
    part.line(
        List.of(new Point(x + RADIUS, y + RADIUS), new Point(x + RADIUS, y + LABEL_TOP)),
        Pen.PLAIN);
    part.box(x, y + LABEL_TOP, labelWidth(), height() - LABEL_TOP, 4, Pen.TAG);
    for (int i = 0; i < closure.label().size(); i++) {
      double middle = y + LABEL_TOP + (i + 0.5) * Picture.LINE_HEIGHT;
      part.text(x + PADDING / 2.0, middle, closure.label().get(i));
    }
  }
}
