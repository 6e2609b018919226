package lkernel.view.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lkernel.core.text.Words;
import lkernel.platform.Point;
import lkernel.view.picture.Pen;
import lkernel.view.picture.Period;
import lkernel.view.picture.Picture;

/** A frame: its name over its variables, and on its left its block and the arrow of its return. */
record FrameFigure(Scene.FrameNode frame) implements Figure {
  private static final int LINE = Picture.LINE_HEIGHT;
  private static final int RETURN_ARROW = 24;
  private static final int ROOM_FOR_DOT = 14;

  /** More old values than fit in this many columns are left out, but never the latest. */
  private static final int STRUCK_COLUMNS = 10;

  private static final Pen LIVE = new Pen("#5b6675", 1.6, false, "#fffdf2");
  private static final Pen DEAD = new Pen(Pen.LINE, 1.2, false, "#d4d7dc");
  private static final Pen RULE = new Pen(Pen.LINE, 0.5, false, Pen.LINE);
  private static final Pen STRIKE = new Pen("#d92d20", 1.4, false, "#d92d20");

  /** The width of what stands on its left. */
  private double side() {
    Scene.Return returns = frame.returns();
    return returns == null
        ? 0
        : tagWidth(returns.done().isEmpty() ? returns.waiting() : returns.done()) + RETURN_ARROW;
  }

  private static double tagWidth(String text) {
    return Picture.widthOf(text) + PADDING;
  }

  @Override
  public double width() {
    double widest = Picture.widthOf(frame.title());
    for (Scene.Slot slot : frame.variables()) {
      for (int i = 0; i < slot.contents().size(); i++) {
        widest =
            Math.max(
                widest,
                Picture.widthOf(line(slot, i))
                    + (slot.contents().get(i).target() == Scene.NOWHERE ? 0 : ROOM_FOR_DOT));
      }
    }
    return Math.ceil(side() + Math.max(widest, 2 * LINE) + 2 * PADDING);
  }

  @Override
  public double height() {
    return (Math.max(frame.variables().size(), 1) + 1) * LINE + PADDING;
  }

  private static double middle(int line) {
    return (line + 0.5) * LINE + (line == 0 ? 1 : 3);
  }

  /** The frames that extend it arrive on the left, and its closures on the right. */
  @Override
  public Point entry(Pen pen) {
    return new Point(
        Math.round(side() + (width() - side()) * (pen.equals(Pen.PLAIN) ? 0.3 : 0.7)), height());
  }

  @Override
  public List<Arrow> arrows() {
    List<Arrow> arrows = new ArrayList<>();
    double width = width();
    if (frame.parent() != Scene.NOWHERE) {
      Point top = new Point(entry(Pen.PLAIN).x(), 0);
      arrows.add(new Arrow(top, top, frame.parent(), true, Pen.PLAIN, Period.since(frame.from())));
    }
    for (int i = 0; i < frame.variables().size(); i++) {
      Figure.pointers(
              frame.variables().get(i),
              new Point(width - 2 * PADDING, middle(i + 1)),
              new Point(width, middle(i + 1)))
          .forEach(arrows::add);
    }
    return arrows;
  }

  /** The old values that are shown struck out. The ? of a letrec was never a value. */
  private static List<String> struck(Scene.Slot slot, int index) {
    List<String> old = new ArrayList<>();
    for (int i = index - 1; i >= 0 && !slot.contents().get(i).text().equals("?"); i--) {
      String text = slot.contents().get(i).text();
      if (!old.isEmpty() && Words.columns(text + String.join(" ", old)) >= STRUCK_COLUMNS) {
        old.add(0, "…");
        break;
      }
      old.add(0, text);
    }
    return old;
  }

  private static String line(Scene.Slot slot, int index) {
    Scene.Content content = slot.contents().get(index);
    return Stream.of(
            List.of(slot.name() + ":"),
            struck(slot, index),
            content.target() == Scene.NOWHERE ? List.of(content.text()) : List.<String>of())
        .flatMap(List::stream)
        .collect(Collectors.joining(" "));
  }

  @Override
  public void draw(Picture picture, Point corner, int last) {
    double left = corner.x() + side();
    double top = corner.y();
    double width = width() - side();
    picture.during(
        new Period(frame.from(), frame.dead() ? last : Period.EVER),
        part -> part.box(left, top, width, height(), 2, LIVE));
    if (frame.dead()) {
      picture.during(Period.since(last), part -> part.box(left, top, width, height(), 2, DEAD));
    }
    picture.during(
        Period.since(frame.from()),
        part -> {
          part.text(left + PADDING, top + middle(0), frame.title());
          part.line(
              List.of(new Point(left, top + LINE + 1), new Point(left + width, top + LINE + 1)),
              RULE);
        });
    for (int row = 0; row < frame.variables().size(); row++) {
      variable(
          picture, frame.variables().get(row), new Point(left + PADDING, top + middle(row + 1)));
    }
    if (frame.returns() != null) {
      besides(picture, frame.returns(), left, top);
    }
  }

  private static void variable(Picture picture, Scene.Slot slot, Point start) {
    for (int i = 0; i < slot.contents().size(); i++) {
      String line = line(slot, i);
      List<String> struck = struck(slot, i);
      picture.during(
          Figure.periodOf(slot, i),
          part -> {
            part.text(start.x(), start.y(), line);
            double x = start.x() + Picture.widthOf(slot.name() + ": ");
            for (String old : struck) {
              if (!old.equals("…")) {
                part.line(
                    List.of(
                        new Point(x - 1, start.y() + 3),
                        new Point(x + Picture.widthOf(old) + 1, start.y() - 3)),
                    STRIKE);
              }
              x += Picture.widthOf(old + " ");
            }
          });
    }
  }

  private void besides(Picture picture, Scene.Return returns, double left, double top) {
    double y = top + middle(1) + 1;
    picture.during(
        Period.since(frame.from()),
        part -> {
          tag(part, left - 3, top + middle(0) - 1, frame.block());
          part.arrow(
              List.of(new Point(left, y), new Point(left - RETURN_ARROW + 1, y)), Pen.DOTTED);
        });
    picture.during(
        new Period(frame.from(), returns.at()),
        part -> tag(part, left - RETURN_ARROW, y, returns.waiting()));
    picture.during(
        Period.since(returns.at()), part -> tag(part, left - RETURN_ARROW, y, returns.done()));
  }

  private static void tag(Picture picture, double right, double middle, String text) {
    picture.box(right - tagWidth(text), middle - LINE / 2.0, tagWidth(text), LINE, 4, Pen.TAG);
    picture.text(right - tagWidth(text) + PADDING / 2.0, middle, text);
  }

  /** Marks it as the current frame. */
  void mark(Picture picture, Point corner) {
    picture.box(corner.x() + side(), corner.y(), width() - side(), height(), 2, MARK);
  }
}
