package lkernel.repl;

import java.util.List;
import java.util.function.BiFunction;
import lkernel.core.Exp;
import lkernel.semantics.smallstep.ReductionGraph;
import lkernel.terms.Sharing;
import lkernel.view.GraphView;
import lkernel.view.markup.View;
import lkernel.view.picture.PairsPicture;

/** {@code %graph} and {@code %draw}. */
final class PictureMagics {
  private PictureMagics() {}

  static List<Magic> all() {
    return List.of(
        magic(
            "graph",
            "Draws every term that any redex leads to, up to "
                + ReductionGraph.MOST_TERMS
                + ", with the applicative and normal paths marked.",
            (exp, cell) ->
                GraphView.of(ReductionGraph.of(exp, ViewKind.contextFor(cell)), cell.printer())),
        magic(
            "draw",
            "Draws the value as boxes and pointers, up to " + PairsPicture.MOST_PAIRS + " pairs.",
            (exp, cell) ->
                PairsPicture.of(
                    Sharing.settle(new PlainRun(cell).value(exp), cell.budget()), cell.printer())));
  }

  private static Magic magic(String name, String help, BiFunction<Exp, Cell, View> draw) {
    return Magic.onExpression(
        name, Magic.Group.PICTURES, help, (exp, cell) -> cell.show(() -> draw.apply(exp, cell)));
  }
}
