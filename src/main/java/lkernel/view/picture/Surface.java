package lkernel.view.picture;

import java.util.List;
import lkernel.platform.Point;

/** A format that a picture can be written in. */
interface Surface {
  void box(Point corner, double width, double height, double radius, Pen pen);

  void circle(Point centre, double radius, Pen pen);

  /** A line through the points. If the pen has a fill, it is closed. */
  void line(List<Point> points, Pen pen);

  /**
   * A line of text from its left end and its middle height, {@link Picture#CHARACTER_WIDTH} to a
   * column.
   */
  void text(Point start, String text);

  /** Draws shapes that are seen only for a time. */
  void during(Period period, Runnable draw);
}
