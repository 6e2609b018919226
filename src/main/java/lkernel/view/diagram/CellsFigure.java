package lkernel.view.diagram;

import java.util.ArrayList;
import java.util.List;
import lkernel.platform.Point;
import lkernel.view.picture.Pen;
import lkernel.view.picture.Period;
import lkernel.view.picture.Picture;

/** A pair as two cells, or a box as one with round corners. */
record CellsFigure(Scene.CellsNode node) implements Figure {
  private static final int SIDE = 26;

  private static double widthOf(Scene.Slot cell) {
    return Math.ceil(
        cell.contents().stream()
            .filter(content -> content.target() == Scene.NOWHERE)
            .mapToDouble(content -> Picture.widthOf(content.text()) + 2 * PADDING)
            .reduce(SIDE, Math::max));
  }

  private double leftOf(int cell) {
    return node.cells().stream().limit(cell).mapToDouble(CellsFigure::widthOf).sum();
  }

  @Override
  public double width() {
    return leftOf(node.cells().size());
  }

  @Override
  public double height() {
    return SIDE;
  }

  @Override
  public Point entry(Pen pen) {
    return new Point(SIDE / 2.0, 0);
  }

  @Override
  public List<Arrow> arrows() {
    List<Arrow> arrows = new ArrayList<>();
    for (int i = 0; i < node.cells().size(); i++) {
      double x = leftOf(i) + SIDE / 2.0;
      Figure.pointers(node.cells().get(i), new Point(x, SIDE / 2.0), new Point(x, SIDE))
          .forEach(arrows::add);
    }
    return arrows;
  }

  @Override
  public void draw(Picture picture, Point corner, int last) {
    for (int i = 0; i < node.cells().size(); i++) {
      Scene.Slot cell = node.cells().get(i);
      double left = corner.x() + leftOf(i);
      double radius = node.cells().size() == 1 ? 7 : 0;
      picture.during(
          Period.since(node.from()),
          part -> part.box(left, corner.y(), widthOf(cell), SIDE, radius, Pen.CARD));
      for (int j = 0; j < cell.contents().size(); j++) {
        Scene.Content content = cell.contents().get(j);
        if (content.target() == Scene.NOWHERE) {
          picture.during(
              Figure.periodOf(cell, j),
              part -> part.text(left + PADDING, corner.y() + SIDE / 2.0, content.text()));
        }
      }
    }
  }
}
