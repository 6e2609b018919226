package lkernel.view.listing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Splits a proof tree into figures that fit a width, as a textbook does: a premise that would make
 * its figure too wide or too tall becomes a reference to a figure of its own.
 */
final class Figures {
  /** Rule names are set smaller than terms. */
  static final double LABEL_SCALE = 0.75;

  private static final int GAP = 2;
  private static final int REFERENCE_WIDTH = 3;
  private static final int MAX_HEIGHT = 9;

  private record Size(int width, int height) {}

  private final int width;
  private final Set<ProofTree> apart = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<ProofTree, Size> sizes = new IdentityHashMap<>();
  private final IdentityHashMap<ProofTree, Integer> numbers = new IdentityHashMap<>();
  private final List<ProofTree> roots = new ArrayList<>();

  Figures(ProofTree root, int width) {
    this.width = width;
    measure(root);
    roots.add(root);
    number(root);
  }

  /** The whole tree, then the figures that are referred to, in the order of evaluation. */
  List<ProofTree> roots() {
    return roots;
  }

  /** The number of the figure that stands for this premise; null if it is drawn in place. */
  @Nullable Integer reference(ProofTree premise) {
    return numbers.get(premise);
  }

  /** The premises in rows that fit. Only axioms ever need a second row. */
  List<List<ProofTree>> rows(ProofTree tree) {
    List<List<ProofTree>> rows = new ArrayList<>();
    int used = width;
    for (ProofTree premise : tree.premises()) {
      if (rows.isEmpty() || used + widthOf(premise) > width - labelWidth(tree)) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(premise);
      used += widthOf(premise) + GAP;
    }
    return rows;
  }

  /** The room for a judgement's terms; a longer one is broken. */
  int termWidth() {
    return width - 16;
  }

  private static int labelWidth(ProofTree tree) {
    return (int) Math.ceil((tree.caption().rule().length() + 1) * LABEL_SCALE);
  }

  private void measure(ProofTree tree) {
    int above = -GAP;
    List<ProofTree> compound = new ArrayList<>();
    for (ProofTree premise : tree.premises()) {
      measure(premise);
      if (size(premise).height() >= MAX_HEIGHT) {
        apart.add(premise);
      } else if (!premise.premises().isEmpty()) {
        compound.add(premise);
      }
      above += widthOf(premise) + GAP;
    }
    compound.sort(Comparator.comparingInt(premise -> -size(premise).width()));
    int height = 0;
    for (ProofTree widest : compound) {
      if (above + labelWidth(tree) > width) {
        above -= widthOf(widest) - REFERENCE_WIDTH;
        apart.add(widest);
      } else {
        height = Math.max(height, size(widest).height());
      }
    }
    int own = Math.max(above, Math.min(tree.judgementWidth(), termWidth()));
    sizes.put(tree, new Size(Math.min(width, own + labelWidth(tree)), height + 1));
  }

  private void number(ProofTree tree) {
    for (ProofTree premise : tree.premises()) {
      if (apart.contains(premise)) {
        numbers.put(premise, roots.size());
        roots.add(premise);
      }
      number(premise);
    }
  }

  private int widthOf(ProofTree premise) {
    return apart.contains(premise) ? REFERENCE_WIDTH : size(premise).width();
  }

  private Size size(ProofTree tree) {
    return requireNonNull(sizes.get(tree));
  }
}
