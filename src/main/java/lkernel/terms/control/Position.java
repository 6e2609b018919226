package lkernel.terms.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;

/**
 * A subexpression, and whether it is in tail position: that of the lambda around it, or else of the
 * whole term.
 *
 * @param depth how many forms are around it
 * @param offends whether it is a call of something other than a primitive, in head position
 */
public record Position(Exp exp, int depth, boolean isTail, boolean offends) {
  /**
   * Those of a form, from the outside in and from left to right. {@code resolve} tells a primitive
   * from a definition of its name.
   */
  public static List<Position> in(Form form, UnaryOperator<Exp> resolve, Budget budget) {
    List<Position> positions = new ArrayList<>();
    add(form.exp(), 0, form instanceof Form.Evaluate, resolve, positions, budget);
    return positions;
  }

  private static void add(
      Exp exp,
      int depth,
      boolean isTail,
      UnaryOperator<Exp> resolve,
      List<Position> positions,
      Budget budget) {
    budget.poll();
    positions.add(new Position(exp, depth, isTail, !isTail && isCall(exp, resolve)));
    List<Exp> children = exp.children();
    for (int i = 0; i < children.size(); i++) {
      add(
          children.get(i),
          depth + 1,
          (isTail || exp instanceof Exp.Lambda) && exp.accept(new TailChildren(i)),
          resolve,
          positions,
          budget);
    }
  }

  /** Whether this may enter a closure. apply does, unless it is given a primitive. */
  static boolean isCall(Exp exp, UnaryOperator<Exp> resolve) {
    if (!(exp instanceof Exp.App app)) {
      return false;
    }
    return !(resolve.apply(app.operator()) instanceof Exp.PrimOp op)
        || (op.primitive().redirects()
            && !(app.children().size() > 1
                && resolve.apply(app.children().get(1)) instanceof Exp.PrimOp first
                && !first.primitive().redirects()));
  }
}
