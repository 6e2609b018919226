package lkernel.view.diagram;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.platform.Point;
import lkernel.view.picture.Pen;
import lkernel.view.picture.Period;
import lkernel.view.picture.Picture;

/**
 * The size and the look of one node of a {@link Scene}. All points are measured from its top left
 * corner.
 */
interface Figure {
  int PADDING = 5;
  Pen POINTER = new Pen("#2f86f0", 1.6, false, null);

  Pen MARK = new Pen("#f0a500", 3.5, false, null);

  /**
   * An arrow that starts here.
   *
   * @param start where it is drawn from
   * @param exit where it leaves the figure
   * @param toEnvironment whether it leads up to a frame, and not to a value
   */
  record Arrow(
      Point start, Point exit, int target, boolean toEnvironment, Pen pen, Period period) {}

  double width();

  double height();

  /** Where arrows of the given pen arrive. */
  Point entry(Pen pen);

  List<Arrow> arrows();

  /** {@code last} is the player's last step. */
  void draw(Picture picture, Point corner, int last);

  static Figure of(Scene.Node node) {
    if (node instanceof Scene.FrameNode frame) {
      return new FrameFigure(frame);
    }
    return node instanceof Scene.ClosureNode closure
        ? new ClosureFigure(closure)
        : new CellsFigure((Scene.CellsNode) node);
  }

  /** The time for which a slot holds one of its contents. */
  static Period periodOf(Scene.Slot slot, int index) {
    return new Period(
        slot.contents().get(index).from(),
        index + 1 < slot.contents().size() ? slot.contents().get(index + 1).from() : Period.EVER);
  }

  /** The arrows that a slot has in turn. */
  static Stream<Arrow> pointers(Scene.Slot slot, Point start, Point exit) {
    return IntStream.range(0, slot.contents().size())
        .filter(i -> slot.contents().get(i).target() != Scene.NOWHERE)
        .mapToObj(
            i ->
                new Arrow(
                    start,
                    exit,
                    slot.contents().get(i).target(),
                    false,
                    POINTER,
                    periodOf(slot, i)));
  }
}
