package lkernel.view.markup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lkernel.core.text.Words;
import lkernel.syntax.Printout;
import lkernel.terms.FreshNames;

/** Breaks a printed term into lines as an editor would, and each line where its marks change. */
public final class Layout {
  static final int UNBROKEN = 1 << 28;

  /**
   * Tokens that are marked alike.
   *
   * @param redexInside whether the redex lies within the result, and not the other way round
   */
  public record Run(
      List<Printout.Token> tokens, boolean inResult, boolean inRedex, boolean redexInside) {}

  /** A line, which starts in the column {@code indent} and ends before the column {@code end}. */
  public record Line(int indent, List<Run> runs, int end) {}

  private record Group(int column, boolean broken) {}

  private final int width;
  private final List<Line> lines = new ArrayList<>();
  private final Deque<Group> groups = new ArrayDeque<>();
  private List<Run> runs = new ArrayList<>();
  private int indent;
  private int column;
  private int results;
  private int redexes;
  private boolean redexInside;

  private Layout(int start, int width) {
    this.width = width;
    this.indent = start;
    this.column = start;
  }

  /** The lines of a term that begins in the column {@code start}. */
  public static List<Line> fit(Printout printout, int start, int width) {
    Layout layout = new Layout(start, width);
    List<Printout.Token> tokens = printout.tokens();
    int[] reach = reaches(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      layout.place(tokens.get(i), reach[i], start);
    }
    layout.breakLine(0);
    return layout.lines;
  }

  /** The column that the longest line ends before. */
  public static int end(List<Line> lines) {
    return lines.stream().mapToInt(Line::end).max().orElse(0);
  }

  private void place(Printout.Token token, int reach, int start) {
    boolean overflows = column + reach > width;
    switch (token.kind()) {
      // A group that starts far to the right stays unbroken, or it would have one word a line.
      case OPEN ->
          groups.push(new Group(column, overflows && column < width - (width - start) / 3));
      case CLOSE -> groups.pop();
      case RESULT, END_RESULT -> results += token.kind() == Printout.Kind.RESULT ? 1 : -1;
      case REDEX -> {
        redexes++;
        redexInside = results > 0;
      }
      case END_REDEX -> redexes--;
      case GAP, SOFT_GAP -> {
        Group group = groups.element();
        if (group.broken() && (overflows || token.kind() == Printout.Kind.GAP)) {
          breakLine(Math.min(group.column() + token.indent(), width));
        } else if (column > width) {
          breakLine(start + 2);
        } else {
          append(token);
        }
      }
      default -> append(token);
    }
  }

  private void append(Printout.Token token) {
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last == null || last.inResult() != (results > 0) || last.inRedex() != (redexes > 0)) {
      last = new Run(new ArrayList<>(), results > 0, redexes > 0, redexes > 0 && redexInside);
      runs.add(last);
    }
    last.tokens().add(token);
    column += columns(token);
  }

  private void breakLine(int nextIndent) {
    lines.add(new Line(indent, runs, column));
    runs = new ArrayList<>();
    indent = nextIndent;
    column = nextIndent;
  }

  /** A fresh name is drawn without its two underscores. */
  private static int columns(Printout.Token token) {
    String text = token.text();
    boolean fresh = token.kind() == Printout.Kind.VARIABLE && !FreshNames.stem(text).equals(text);
    return Words.columns(text) - (fresh ? 2 : 0);
  }

  /**
   * For each token, the width up to the next place where its group, or one around it, could break
   * the line.
   */
  private static int[] reaches(List<Printout.Token> tokens) {
    int[] reach = new int[tokens.size()];
    int[] outer = new int[tokens.size()];
    int depth = 0;
    int fromEnd = 0;
    int nextGap = 0;
    for (int i = tokens.size() - 1; i >= 0; i--) {
      Printout.Kind kind = tokens.get(i).kind();
      fromEnd += columns(tokens.get(i));
      if (kind == Printout.Kind.CLOSE) {
        outer[depth++] = nextGap;
      } else if (kind == Printout.Kind.OPEN) {
        nextGap = outer[--depth];
      }
      reach[i] = fromEnd - nextGap;
      if (kind == Printout.Kind.GAP || kind == Printout.Kind.SOFT_GAP) {
        nextGap = fromEnd;
      }
    }
    return reach;
  }
}
