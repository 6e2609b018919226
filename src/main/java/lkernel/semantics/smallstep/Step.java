package lkernel.semantics.smallstep;

import java.util.List;
import java.util.Locale;
import lkernel.core.Exp;
import lkernel.terms.Rename;
import lkernel.terms.Spot;

/**
 * One step of reduction.
 *
 * @param label the rule's name, or the procedure's for a call that is passed over
 * @param redex where the step is taken; the same place in the new term holds its result
 * @param route the congruence rules that lead to the redex, outermost first
 * @param term the whole term after the step
 */
public record Step(
    Step.Rule rule,
    String label,
    Spot redex,
    List<Congruence> route,
    List<Rename> renames,
    String output,
    Exp term) {
  /** The rules that contract a redex. */
  public enum Rule {
    BETA,
    ETA,
    PRIMITIVE,
    LOOKUP,
    IF,
    COND,
    LET,
    BEGIN,
    /** A whole call, taken as one step. */
    OVER;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
