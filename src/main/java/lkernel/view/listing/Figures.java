package lkernel.view.listing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;

/**
 * Fits a proof tree to a width, as a textbook does. Premises stand side by side, and the widest of
 * those that do not fit become figures of their own. Only a row of very many is stacked, unless
 * stacking is asked for. The name of a row's last rule hangs over the end of the bar below it.
 */
final class Figures {
  private static final int GAP = 2;
  private static final int TIE_WIDTH = 1;
  private static final int REFERENCE_WIDTH = 4;
  private static final int MOST_ROWS = 18;
  private static final int MOST_TIES = 6;
  private static final int LONGEST_RULE = 30;

  /** A premise with so few rows is not set apart just to make a tree lower. */
  private static final int FEWEST_ROWS_APART = 4;

  /** More axioms than this are stacked instead, since each would be one line anyway. */
  private static final int MOST_AXIOMS_APART = 2;

  /**
   * A tree as it is set.
   *
   * @param bar the width of its bar
   * @param overhang the room after the bar, for its rule's name and those above
   * @param apart whether it is a figure of its own, and so only a reference where it is a premise
   */
  record Placed(
      ProofTree tree, List<List<Placed>> rows, int bar, int overhang, int height, boolean apart) {
    int widthInRow() {
      return apart ? REFERENCE_WIDTH : bar + overhang;
    }

    int overhangInRow() {
      return apart ? 0 : overhang;
    }

    int heightInRow() {
      return apart ? 1 : height;
    }

    boolean isAxiom() {
      return rows.isEmpty();
    }
  }

  /** The room for a bar. A longer judgement is broken. */
  private final int room;

  private final boolean stacks;

  private final IdentityHashMap<ProofTree, Integer> numbers = new IdentityHashMap<>();
  private final List<Placed> roots = new ArrayList<>();

  Figures(ProofTree root, int width, ProofTree.Overflow overflow) {
    this.stacks = overflow == ProofTree.Overflow.STACKED;
    this.room = width - REFERENCE_WIDTH - 1 - Math.min(LONGEST_RULE, longestLabel(root));
    roots.add(place(root));
    number(roots.get(0));
  }

  /** The whole tree, then the figures that are referred to, in the order of evaluation. */
  List<Placed> roots() {
    return roots;
  }

  /** The number of a figure that is set apart. */
  int numberOf(Placed figure) {
    return requireNonNull(numbers.get(figure.tree()));
  }

  int termWidth() {
    return room - TIE_WIDTH * (stacks ? MOST_TIES : 1);
  }

  /** The width of the widest figure, with its name. */
  int widest() {
    return roots.stream()
        .mapToInt(root -> root.bar() + root.overhang() + (root.apart() ? REFERENCE_WIDTH + 1 : 0))
        .max()
        .orElseThrow();
  }

  private Placed place(ProofTree tree) {
    List<Placed> premises = new ArrayList<>();
    for (ProofTree premise : tree.premises()) {
      premises.add(place(premise));
    }
    Placed placed = arranged(tree, fitted(premises));
    return placed.height() <= MOST_ROWS
        ? placed
        : arranged(tree, fitted(apart(premises, premise -> premise.height() >= FEWEST_ROWS_APART)));
  }

  /** Sets apart those premises for which there is no room. */
  private List<Placed> fitted(List<Placed> premises) {
    if (stacks) {
      return width(premises) <= room
          ? premises
          : apart(premises, premise -> premise.bar() + TIE_WIDTH > room);
    }
    List<Placed> named = narrowed(premises, premise -> !premise.tree().isCondition());
    long axioms = named.stream().filter(each -> each.apart() && each.isAxiom()).count();
    return width(named) <= room && axioms <= MOST_AXIOMS_APART
        ? named
        : narrowed(premises, premise -> !premise.isAxiom());
  }

  private Placed arranged(ProofTree tree, List<Placed> premises) {
    List<List<Placed>> rows = rows(premises);
    int above =
        rows.stream().mapToInt(Figures::width).max().orElse(0) + (rows.size() > 1 ? TIE_WIDTH : 0);
    return new Placed(
        tree,
        rows,
        Math.max(above, Math.min(tree.judgementWidth(), termWidth())),
        rows.stream()
            .mapToInt(row -> row.get(row.size() - 1).overhangInRow())
            .reduce(labelWidth(tree), Math::max),
        1
            + rows.stream()
                .mapToInt(row -> row.stream().mapToInt(Placed::heightInRow).max().orElseThrow())
                .sum(),
        false);
  }

  /** Sets the widest apart until the row fits. Those that are equally wide go together. */
  private List<Placed> narrowed(List<Placed> premises, Predicate<Placed> may) {
    List<Placed> row = premises;
    while (width(row) > room) {
      int widest = row.stream().filter(may).mapToInt(Placed::widthInRow).max().orElse(0);
      if (widest <= REFERENCE_WIDTH) {
        break;
      }
      row = apart(row, may.and(premise -> premise.widthInRow() == widest));
    }
    return row;
  }

  private static List<Placed> apart(List<Placed> premises, Predicate<Placed> goes) {
    return premises.stream()
        .map(
            each ->
                goes.test(each)
                    ? new Placed(
                        each.tree(), each.rows(), each.bar(), each.overhang(), each.height(), true)
                    : each)
        .toList();
  }

  private List<List<Placed>> rows(List<Placed> premises) {
    List<List<Placed>> rows = new ArrayList<>();
    int limit = width(premises) <= room ? room : room - TIE_WIDTH;
    int used = 0;
    for (Placed premise : premises) {
      if (rows.isEmpty() || used + premise.widthInRow() - premise.overhangInRow() > limit) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(premise);
      used += premise.widthInRow() + GAP;
    }
    return rows;
  }

  /** What the bar below must span. */
  private static int width(List<Placed> row) {
    return row.isEmpty()
        ? 0
        : row.stream().mapToInt(premise -> premise.widthInRow() + GAP).sum()
            - GAP
            - row.get(row.size() - 1).overhangInRow();
  }

  static int labelWidth(ProofTree tree) {
    return tree.caption().rule().length() + 1;
  }

  private static int longestLabel(ProofTree tree) {
    int longest = labelWidth(tree);
    for (ProofTree premise : tree.premises()) {
      longest = Math.max(longest, longestLabel(premise));
    }
    return longest;
  }

  private void number(Placed figure) {
    for (List<Placed> row : figure.rows()) {
      for (Placed premise : row) {
        if (premise.apart()) {
          numbers.put(premise.tree(), roots.size());
          roots.add(premise);
        }
        number(premise);
      }
    }
  }
}
