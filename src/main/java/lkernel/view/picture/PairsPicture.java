package lkernel.view.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import lkernel.core.Pair;
import lkernel.core.Value;
import lkernel.core.text.Words;
import lkernel.syntax.Printer;
import lkernel.view.markup.Html;
import lkernel.view.markup.View;

/**
 * A value as boxes and pointers. A list runs to the right, and a pair in a car hangs below it.
 * Pairs have no identity, so one that occurs twice is drawn twice.
 */
public final class PairsPicture {
  public static final int MOST_PAIRS = 60;

  private static final int LONGEST_LABEL = 28;
  private static final int LONGEST_VALUE = 2_000;
  private static final int ARROW_COLUMNS = 3;
  private static final int ROW_HEIGHT = 62;
  private static final int BOX_HEIGHT = 30;
  private static final double COLUMN = 10.5;

  /** Half a pair: what is written in it, or else a pointer, or else the slash of the empty list. */
  private record Half(String label, boolean points) {
    static final Half POINTER = new Half("•", true);
    static final Half EMPTY = new Half("/", false);

    int columns() {
      return Words.columns(label) + 2;
    }
  }

  /**
   * A pair, placed in rows and character columns.
   *
   * @param next the column of the pair that its cdr points to
   */
  private record Box(int row, int column, Half car, Half cdr, int next) {
    int end() {
      return column + car.columns() + cdr.columns() + 1;
    }
  }

  private final Printer printer;
  private final List<Box> boxes = new ArrayList<>();
  private int pairs;
  private boolean cut;

  private PairsPicture(Printer printer) {
    this.printer = printer;
  }

  public static View of(Value value, Printer printer) {
    String printed = printer.print(value, LONGEST_VALUE).text();
    if (!(value instanceof Pair pair)) {
      return new View(printed, atom(Words.cut(printed, Html.WIDTH)), null);
    }
    PairsPicture view = new PairsPicture(printer);
    int columns = view.place(pair, 0, 0);
    view.boxes.sort(Comparator.comparingInt(Box::row).thenComparingInt(Box::column));
    String ending = view.cut ? "cut with … after " + MOST_PAIRS + " pairs" : "";
    return new View(
        (printed + "\n" + view.text() + ending).stripTrailing(),
        view.picture(columns) + Html.footer(ending),
        null);
  }

  private static String atom(String label) {
    Svg svg = new Svg();
    double width = (Words.columns(label) + 2) * Svg.CHARACTER_WIDTH;
    svg.box(
        1,
        1,
        width,
        BOX_HEIGHT,
        "rx=\"15\" fill=\"" + Svg.PAPER + "\" stroke=\"" + Svg.LINE + "\"");
    svg.text(1 + Svg.CHARACTER_WIDTH, 1 + BOX_HEIGHT / 2.0, label);
    return svg.html(width + 2, BOX_HEIGHT + 2, "A value that is not a pair");
  }

  /** Places a list from a column on, and gives the column after all that belongs to it. */
  private int place(Pair pair, int row, int column) {
    pairs++;
    Half car = half(pair.car());
    int below = car.points() ? place((Pair) pair.car(), row + 1, column) : 0;
    Half cdr = half(pair.cdr());
    int end = new Box(row, column, car, cdr, 0).end();
    // A later car's pointer must pass clear of what hangs below this one.
    int next =
        Math.max(end + ARROW_COLUMNS, hasPairInCar(pair.cdr()) ? below + ARROW_COLUMNS - 1 : 0);
    boxes.add(new Box(row, column, car, cdr, next));
    return Math.max(below, cdr.points() ? place((Pair) pair.cdr(), row, next) : end);
  }

  private static boolean hasPairInCar(Value list) {
    Value rest = list;
    for (int i = 0; i < MOST_PAIRS && rest instanceof Pair pair; i++, rest = pair.cdr()) {
      if (pair.car() instanceof Pair) {
        return true;
      }
    }
    return false;
  }

  private Half half(Value value) {
    if (value instanceof Pair) {
      cut |= pairs >= MOST_PAIRS;
      return pairs >= MOST_PAIRS ? new Half("…", false) : Half.POINTER;
    }
    return value == Value.Constant.EMPTY
        ? Half.EMPTY
        : new Half(printer.print(value, LONGEST_LABEL).text(), false);
  }

  private String text() {
    List<StringBuilder> lines = new ArrayList<>();
    for (Box box : boxes) {
      while (lines.size() <= 2 * box.row() + 1) {
        lines.add(new StringBuilder());
      }
      String pointer = box.cdr().points() ? "─".repeat(box.next() - box.end() - 1) + "→" : "";
      write(
          lines.get(2 * box.row()),
          box.column(),
          "[" + box.car().label() + " | " + box.cdr().label() + "]" + pointer);
      write(lines.get(2 * box.row() + 1), box.column() + 1, box.car().points() ? "↓" : "");
    }
    return lines.stream()
            .map(line -> line.toString().stripTrailing())
            .collect(Collectors.joining("\n"))
            .stripTrailing()
        + "\n";
  }

  private static void write(StringBuilder line, int column, String text) {
    line.append(" ".repeat(Math.max(0, column - Words.columns(line.toString())))).append(text);
  }

  private String picture(int columns) {
    Svg svg = new Svg();
    for (Box box : boxes) {
      double left = 2 + box.column() * COLUMN;
      double top = 2 + box.row() * ROW_HEIGHT;
      double divide = left + box.car().columns() * COLUMN;
      half(svg, box.car(), left, top);
      half(svg, box.cdr(), divide, top);
      double middle = top + BOX_HEIGHT / 2.0;
      if (box.car().points()) {
        pointer(svg, (left + divide) / 2, middle, 0, ROW_HEIGHT - BOX_HEIGHT / 2.0);
      }
      if (box.cdr().points()) {
        double from = divide + box.cdr().columns() * COLUMN / 2;
        pointer(svg, from, middle, 2 + box.next() * COLUMN - from, 0);
      }
    }
    return svg.html(
        columns * COLUMN + 4,
        boxes.get(boxes.size() - 1).row() * ROW_HEIGHT + BOX_HEIGHT + 4,
        "The value as boxes and pointers");
  }

  private static void half(Svg svg, Half half, double left, double top) {
    double width = half.columns() * COLUMN;
    svg.box(
        left,
        top,
        width,
        BOX_HEIGHT,
        "fill=\"" + Svg.PAPER + "\" stroke=\"" + Svg.LINE + "\" stroke-width=\"1.5\"");
    if (half.equals(Half.EMPTY)) {
      svg.path(
          "M" + Svg.point(left, top + BOX_HEIGHT) + " L" + Svg.point(left + width, top),
          Svg.LINE,
          "stroke-width=\"1.5\"");
    } else if (!half.points()) {
      svg.text(
          left + (width - Words.columns(half.label()) * Svg.CHARACTER_WIDTH) / 2,
          top + BOX_HEIGHT / 2.0,
          half.label());
    }
  }

  private static void pointer(Svg svg, double x, double y, double right, double down) {
    int dx = (int) Math.signum(right);
    int dy = (int) Math.signum(down);
    svg.path(
        "M" + Svg.point(x, y) + " l" + Svg.point(right - 8 * dx, down - 8 * dy),
        Svg.LINE,
        "stroke-width=\"1.8\"");
    svg.arrowhead(x + right - dx, y + down - dy, dx, dy, Svg.LINE);
    svg.dot(x, y);
  }
}
