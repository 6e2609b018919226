package lkernel.semantics.smallstep;

import java.util.List;
import lkernel.core.exp.Exp;
import lkernel.terms.Rename;
import org.jspecify.annotations.Nullable;

/**
 * What a redex becomes, by which rule, and what was renamed and printed on the way. A jump puts it
 * {@code into} another place.
 */
record Contraction(
    Step.Rule rule, Exp result, List<Rename> renames, String output, @Nullable Focus into) {
  Contraction(Step.Rule rule, Exp result, List<Rename> renames, String output) {
    this(rule, result, renames, output, null);
  }

  Contraction(Step.Rule rule, Exp result) {
    this(rule, result, List.of(), "");
  }
}
