package lkernel.terms.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Position;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Form;

/**
 * A subexpression, and whether it is in tail position: that of the lambda around it, or else of the
 * whole term.
 *
 * @param depth how many forms are around it
 * @param offends whether it is a call of something other than a primitive, in head position
 */
public record Subexpression(Exp exp, int depth, boolean isTail, boolean offends) {
  /**
   * The subexpressions of a form, outermost and leftmost first. {@code resolve} tells a primitive
   * from a definition of its name.
   */
  public static List<Subexpression> in(Form form, UnaryOperator<Exp> resolve, Budget budget) {
    List<Subexpression> positions = new ArrayList<>();
    add(form.exp(), 0, form instanceof Form.Evaluate, resolve, positions, budget);
    return positions;
  }

  private static void add(
      Exp exp,
      int depth,
      boolean isTail,
      UnaryOperator<Exp> resolve,
      List<Subexpression> positions,
      Budget budget) {
    budget.poll();
    positions.add(new Subexpression(exp, depth, isTail, !isTail && isCall(exp, resolve)));
    List<Exp> children = exp.children();
    for (int i = 0; i < children.size(); i++) {
      Position position = exp.position(i);
      boolean endsBody =
          position.isTail() && (isTail || position.timing() == Position.Timing.DELAYED);
      add(children.get(i), depth + 1, endsBody, resolve, positions, budget);
    }
  }

  /** Whether this may enter a closure. apply does, unless it is given a primitive. */
  static boolean isCall(Exp exp, UnaryOperator<Exp> resolve) {
    Exp operator = exp.operator();
    if (operator == null || !(resolve.apply(operator).asValue() instanceof Primitive primitive)) {
      return operator != null;
    }
    return primitive.redirects()
        && !(exp.children().size() > 1
            && resolve.apply(exp.children().get(1)).asValue() instanceof Primitive first
            && !first.redirects());
  }
}
