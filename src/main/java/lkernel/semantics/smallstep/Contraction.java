package lkernel.semantics.smallstep;

import java.util.List;
import lkernel.core.exp.Exp;
import lkernel.terms.Rename;

/** What a redex becomes, by which rule, and what was renamed and printed on the way. */
record Contraction(Step.Rule rule, Exp result, List<Rename> renames, String output) {
  Contraction(Step.Rule rule, Exp result) {
    this(rule, result, List.of(), "");
  }
}
