package lkernel.view.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.platform.Point;
import lkernel.syntax.Printer;
import lkernel.view.markup.Html;
import lkernel.view.markup.View;

/**
 * A value as boxes and pointers, on the grid that textbooks use: a list runs to the right, and a
 * pair in a car hangs below it. A pair that occurs twice is drawn twice.
 *
 * <p>To keep it narrow, what hangs from a list's items is stacked, the last item's highest, and a
 * list that reaches the edge goes on in a new row.
 */
public final class PairsPicture {
  public static final int MOST_PAIRS = 60;
  private static final int LONGEST_LABEL = 24;
  private static final int ROW_HEIGHT = 48;
  private static final int BOX_HEIGHT = 28;
  private static final int POINTER_WIDTH = 26;
  private static final int ARROW_WIDTH = 20;
  private static final int MARGIN = 2;
  private static final Pen DOT = new Pen("#4a515c", 1, false, "#4a515c");

  /** A pointer in a car, waiting for its target to be placed. */
  private record Hanging(Pair target, Point from) {}

  private final Printer printer;
  private final Picture picture = new Picture();
  private final List<Runnable> pointers = new ArrayList<>();
  private int pairs;
  private double width;
  private String omitted = "";

  private PairsPicture(Printer printer) {
    this.printer = printer;
  }

  public static View of(Value value, Printer printer) {
    PairsPicture drawing = new PairsPicture(printer);
    double bottom =
        value instanceof Pair pair
            ? drawing.list(pair, MARGIN, MARGIN)
            : drawing.atom(printer.print(value, Html.WIDTH).text());
    drawing.pointers.forEach(Runnable::run);
    return drawing.picture.view(
        PairsText.of(value, printer),
        drawing.width + MARGIN,
        bottom + MARGIN,
        "The value as boxes and pointers",
        List.of(drawing.omitted),
        Playback.NONE);
  }

  private double atom(String label) {
    width = MARGIN + Picture.widthOf(label) + 2 * Picture.CHARACTER_WIDTH;
    picture.box(MARGIN, MARGIN, width - MARGIN, BOX_HEIGHT, BOX_HEIGHT / 2.0, Pen.CARD);
    picture.text(MARGIN + Picture.CHARACTER_WIDTH, MARGIN + BOX_HEIGHT / 2.0, label);
    return MARGIN + BOX_HEIGHT;
  }

  /**
   * Draws a list from a corner on, with all that hangs from it, and gives where that ends below.
   */
  private double list(Pair first, double left, double top) {
    Deque<Hanging> hanging = new ArrayDeque<>();
    double x = left;
    Pair pair = first;
    while (true) {
      pairs++;
      double carWidth =
          half(
              pair.car(),
              x,
              top,
              fits(pair.car(), x) && pairs + hanging.size() < MOST_PAIRS,
              hanging);
      boolean goesOn = pairs + hanging.size() < MOST_PAIRS && fits(pair.cdr(), left);
      double end = x + carWidth + half(pair.cdr(), x + carWidth, top, goesOn, new ArrayDeque<>());
      width = Math.max(width, end);
      if (!(pair.cdr() instanceof Pair next) || !goesOn) {
        return below(hanging, top);
      }
      Point dot = new Point(end - POINTER_WIDTH / 2.0, top + BOX_HEIGHT / 2.0);
      if (!fits(next, end + ARROW_WIDTH)) {
        return wrapped(next, dot, left, below(hanging, top));
      }
      pointer(List.of(dot, new Point(end + ARROW_WIDTH, dot.y())));
      x = end + ARROW_WIDTH;
      pair = next;
    }
  }

  /**
   * The pointer goes round the right of all that has been drawn, and back to the list's left end.
   */
  private double wrapped(Pair rest, Point dot, double left, double bottom) {
    double side = width + ARROW_WIDTH / 2.0;
    double lane = bottom + ARROW_WIDTH / 2.0;
    double top = lane + ARROW_WIDTH;
    double entry = left + POINTER_WIDTH / 2.0;
    width = side;
    pointer(
        List.of(
            dot,
            new Point(side, dot.y()),
            new Point(side, lane),
            new Point(entry, lane),
            new Point(entry, top)));
    return list(rest, left, top);
  }

  private double below(Deque<Hanging> hanging, double top) {
    double bottom = top + BOX_HEIGHT;
    // Each target counted as a pair when its pointer was drawn.
    pairs += hanging.size();
    for (Hanging item : hanging) {
      double next = bottom + ROW_HEIGHT - BOX_HEIGHT;
      pointer(List.of(item.from(), new Point(item.from().x(), next)));
      pairs--;
      bottom = list(item.target(), item.from().x() - POINTER_WIDTH / 2.0, next);
    }
    return bottom;
  }

  /** Whether a pair can start here, and leave room for a pointer to go round it. */
  private boolean fits(Value value, double x) {
    return !(value instanceof Pair pair)
        || x + widthOf(pair.car()) + widthOf(pair.cdr()) <= Picture.WIDEST - 4 * ARROW_WIDTH;
  }

  private double widthOf(Value half) {
    return half instanceof Pair || half == Value.Constant.EMPTY
        ? POINTER_WIDTH
        : Math.max(POINTER_WIDTH, Picture.widthOf(label(half)) + Picture.CHARACTER_WIDTH * 1.5);
  }

  private String label(Value atom) {
    return printer.print(atom, LONGEST_LABEL).text();
  }

  /** Draws a car or a cdr, and gives its width. */
  private double half(Value value, double x, double top, boolean hasRoom, Deque<Hanging> hanging) {
    double size = widthOf(value);
    double middle = top + BOX_HEIGHT / 2.0;
    picture.box(x, top, size, BOX_HEIGHT, 0, Pen.CARD);
    if (value == Value.Constant.EMPTY) {
      picture.line(List.of(new Point(x, top + BOX_HEIGHT), new Point(x + size, top)), Pen.PLAIN);
    } else if (value instanceof Pair pair && hasRoom) {
      hanging.push(new Hanging(pair, new Point(x + size / 2, middle)));
    } else {
      String label = value instanceof Pair ? "…" : label(value);
      omitted = value instanceof Pair ? "The picture has no room for the parts marked …" : omitted;
      picture.text(x + (size - Picture.widthOf(label)) / 2, middle, label);
    }
    return size;
  }

  /** Pointers are drawn last, over the boxes that they start in. */
  private void pointer(List<Point> route) {
    pointers.add(
        () -> {
          picture.arrow(route, Pen.PLAIN);
          picture.circle(route.get(0).x(), route.get(0).y(), 3, DOT);
        });
  }
}
