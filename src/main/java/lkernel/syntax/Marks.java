package lkernel.syntax;

import lkernel.core.exp.Exp;
import lkernel.terms.analysis.Spot;
import org.jspecify.annotations.Nullable;

/** Finds, while a term is printed from the root down, the places that are to be marked. */
public final class Marks {
  public static final Marks NONE = new Marks(null, null);

  private static final int OFF_PATH = -1;

  private final @Nullable Spot result;
  private final @Nullable Spot redex;
  private final int resultDepth;
  private final int redexDepth;

  /** Marks for a whole term: what the last step made, and where the next is taken. */
  public Marks(@Nullable Spot result, @Nullable Spot redex) {
    this(result, redex, result == null ? OFF_PATH : 0, redex == null ? OFF_PATH : 0);
  }

  private Marks(@Nullable Spot result, @Nullable Spot redex, int resultDepth, int redexDepth) {
    this.result = result;
    this.redex = redex;
    this.resultDepth = resultDepth;
    this.redexDepth = redexDepth;
  }

  /** The marks for a child of the term that these are for. */
  public Marks child(int index) {
    return moved(down(result, resultDepth, index), down(redex, redexDepth, index));
  }

  /** The same marks, and those that the term has for being a copy of a marked operand. */
  public Marks within(Exp term) {
    Marks marks = this;
    for (Exp exp = term; exp instanceof Exp.Shared copy; exp = copy.operand()) {
      marks = moved(into(copy, result, marks.resultDepth), into(copy, redex, marks.redexDepth));
    }
    return marks;
  }

  private Marks moved(int newResultDepth, int newRedexDepth) {
    return newResultDepth == resultDepth && newRedexDepth == redexDepth
        ? this
        : new Marks(result, redex, newResultDepth, newRedexDepth);
  }

  private static int down(@Nullable Spot spot, int depth, int index) {
    return spot != null
            && depth != OFF_PATH
            && depth < spot.path().length
            && spot.path()[depth] == index
        ? depth + 1
        : OFF_PATH;
  }

  private static int into(Exp.Shared copy, @Nullable Spot spot, int depth) {
    return spot != null && depth == OFF_PATH && copy.thunk() == spot.shared()
        ? spot.sharedDepth()
        : depth;
  }

  boolean atResult() {
    return result != null && resultDepth == result.path().length;
  }

  boolean atRedex() {
    return redex != null && redexDepth == redex.path().length;
  }
}
