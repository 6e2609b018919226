package lkernel.view.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import lkernel.core.text.Words;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.syntax.Printer;

/**
 * Boxes and pointers in plain text. A list runs to the right, and a pair in a car hangs below it.
 */
final class PairsText {
  private static final int MOST_PAIRS = PairsPicture.MOST_PAIRS;

  private static final int LONGEST_LABEL = 28;
  private static final int LONGEST_VALUE = 2_000;
  private static final int ARROW_COLUMNS = 3;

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

  /**
   * The pairs on the way to the one that is being placed. A pointer to one of them closes a cycle.
   */
  private final Deque<Pair> path = new ArrayDeque<>();

  private int pairs;
  private boolean cut;

  private PairsText(Printer printer) {
    this.printer = printer;
  }

  /** The value as it prints, and under that its pairs in characters. */
  static String of(Value value, Printer printer) {
    String printed = printer.print(value, LONGEST_VALUE).text();
    if (!(value instanceof Pair pair)) {
      return printed;
    }
    PairsText view = new PairsText(printer);
    view.place(pair, 0, 0);
    view.boxes.sort(Comparator.comparingInt(Box::row).thenComparingInt(Box::column));
    return (printed
            + "\n"
            + view.text()
            + (view.cut ? "cut with … after " + MOST_PAIRS + " pairs" : ""))
        .stripTrailing();
  }

  /** Places a list from a column on, and gives the column after all that belongs to it. */
  private int place(Pair pair, int row, int column) {
    pairs++;
    path.push(pair);
    Half car = half(pair.car());
    int below = car.points() ? place((Pair) pair.car(), row + 1, column) : 0;
    Half cdr = half(pair.cdr());
    int end = new Box(row, column, car, cdr, 0).end();
    // A later car's pointer must pass clear of what hangs below this one.
    int next =
        Math.max(end + ARROW_COLUMNS, hasPairInCar(pair.cdr()) ? below + ARROW_COLUMNS - 1 : 0);
    boxes.add(new Box(row, column, car, cdr, next));
    int after = Math.max(below, cdr.points() ? place((Pair) pair.cdr(), row, next) : end);
    path.pop();
    return after;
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
    if (path.stream().anyMatch(value::isSame)) {
      return new Half("↺", false);
    }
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
}
