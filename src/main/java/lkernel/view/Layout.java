package lkernel.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lkernel.syntax.Printout;

/** Breaks a printed term into lines, as an editor would. */
final class Layout {
  private Layout() {}

  private record Group(int column, boolean broken) {}

  /**
   * The tokens, with the gaps that must break made line ends and indentation.
   *
   * @param start the column in which the term begins
   */
  static List<Printout.Token> fit(Printout printout, int start, int width) {
    List<Printout.Token> tokens = printout.tokens();
    int[] reach = reaches(tokens);
    List<Printout.Token> fitted = new ArrayList<>(tokens.size());
    Deque<Group> groups = new ArrayDeque<>();
    int column = start;
    for (int i = 0; i < tokens.size(); i++) {
      Printout.Token token = tokens.get(i);
      boolean overflows = column + reach[i] > width;
      if (token.kind() == Printout.Kind.OPEN) {
        // Far to the right, breaking would give a long staircase of one word a line.
        groups.push(new Group(column, overflows && column < width * 3 / 4));
      } else if (token.kind() == Printout.Kind.CLOSE) {
        groups.pop();
      } else if (isGap(token)
          && groups.element().broken()
          && (overflows || token.kind() == Printout.Kind.GAP)) {
        column = groups.element().column() + token.indent();
        fitted.add(new Printout.Token(Printout.Kind.GAP, "\n" + " ".repeat(column), 0));
      } else {
        column += token.text().length();
        fitted.add(token);
      }
    }
    return fitted;
  }

  /** For a group or a gap, the width from there to the next gap that is not further in. */
  private static int[] reaches(List<Printout.Token> tokens) {
    int[] reach = new int[tokens.size()];
    Deque<Integer> outer = new ArrayDeque<>();
    int fromEnd = 0;
    int nextGap = 0;
    for (int i = tokens.size() - 1; i >= 0; i--) {
      Printout.Token token = tokens.get(i);
      fromEnd += token.text().length();
      if (token.kind() == Printout.Kind.CLOSE) {
        outer.push(nextGap);
      } else if (token.kind() == Printout.Kind.OPEN) {
        nextGap = outer.pop();
      }
      reach[i] = fromEnd - nextGap;
      if (isGap(token)) {
        nextGap = fromEnd;
      }
    }
    return reach;
  }

  private static boolean isGap(Printout.Token token) {
    return token.kind() == Printout.Kind.GAP || token.kind() == Printout.Kind.SOFT_GAP;
  }
}
