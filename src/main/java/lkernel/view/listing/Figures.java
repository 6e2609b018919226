package lkernel.view.listing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Fits a proof tree to a width. Premises that do not fit side by side stand one above another.
 * Where even that leaves too little room, or the tree grows too tall, premises become figures of
 * their own, as in a textbook. Premises that are alike are always treated alike.
 */
final class Figures {
  private static final int GAP = 2;
  private static final int TIE_WIDTH = 1;
  private static final int REFERENCE_WIDTH = 4;
  private static final int MOST_ROWS = 18;

  /** A premise with so few rows is not worth a figure of its own. */
  private static final int FEWEST_ROWS_APART = 4;

  private static final int LEAST_ROOM = 52;

  /**
   * A tree as it is set.
   *
   * @param termWidth the room for its judgement; a longer one is broken
   * @param apart whether it is a figure of its own, and so only a reference where it is a premise
   */
  record Placed(
      ProofTree tree,
      List<List<Placed>> rows,
      int termWidth,
      int width,
      int height,
      boolean apart) {
    int widthInRow() {
      return apart ? REFERENCE_WIDTH : width;
    }

    int heightInRow() {
      return apart ? 1 : height;
    }
  }

  private final int width;
  private final IdentityHashMap<ProofTree, Map<Integer, Placed>> placed = new IdentityHashMap<>();
  private final IdentityHashMap<ProofTree, Integer> numbers = new IdentityHashMap<>();
  private final List<Placed> roots = new ArrayList<>();

  Figures(ProofTree root, int width) {
    this.width = width;
    roots.add(place(root, width));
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

  /** The width of the widest figure, with its name. */
  int widest() {
    return roots.stream()
        .mapToInt(root -> root.width() + (root.apart() ? REFERENCE_WIDTH + 1 : 0))
        .max()
        .orElseThrow();
  }

  private Placed place(ProofTree tree, int room) {
    Map<Integer, Placed> byRoom = placed.computeIfAbsent(tree, key -> new HashMap<>());
    Placed known = byRoom.get(room);
    if (known == null) {
      int inner = room - labelWidth(tree) - TIE_WIDTH;
      known = arrange(tree, inner, premise -> inner < LEAST_ROOM && !premise.premises().isEmpty());
      if (known.height() > MOST_ROWS) {
        known =
            arrange(
                tree,
                inner,
                premise ->
                    !premise.premises().isEmpty()
                        && (inner < LEAST_ROOM
                            || place(premise, inner).height() >= FEWEST_ROWS_APART));
      }
      byRoom.put(room, known);
    }
    return known;
  }

  private Placed arrange(ProofTree tree, int room, Predicate<ProofTree> goesApart) {
    List<List<Placed>> rows = new ArrayList<>();
    int widest = Math.min(tree.judgementWidth(), room);
    int used = room;
    for (ProofTree premise : tree.premises()) {
      Placed part = goesApart.test(premise) ? apart(premise) : place(premise, room);
      if (rows.isEmpty() || used + part.widthInRow() > room) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(part);
      widest = Math.max(widest, used + part.widthInRow());
      used += part.widthInRow() + GAP;
    }
    int above =
        rows.stream()
            .mapToInt(row -> row.stream().mapToInt(Placed::heightInRow).max().orElseThrow())
            .sum();
    return new Placed(
        tree,
        rows,
        room,
        widest + labelWidth(tree) + (rows.size() > 1 ? TIE_WIDTH : 0),
        above + 1,
        false);
  }

  private Placed apart(ProofTree premise) {
    Placed figure = place(premise, width - REFERENCE_WIDTH - 1);
    return new Placed(
        premise, figure.rows(), figure.termWidth(), figure.width(), figure.height(), true);
  }

  private static int labelWidth(ProofTree tree) {
    return tree.caption().rule().length() + 1;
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
