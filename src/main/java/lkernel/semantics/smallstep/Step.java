package lkernel.semantics.smallstep;

import java.util.List;
import java.util.Locale;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Position;
import lkernel.semantics.Note;
import lkernel.terms.Rename;
import lkernel.terms.analysis.Spot;

/**
 * One step of reduction.
 *
 * @param label the rule's name, or the abbreviation's, or the procedure's for a call that is passed
 *     over
 * @param redex where the step is taken; the same place in the new term holds its result
 * @param route the congruence rules that lead to the redex, outermost first
 * @param term the whole term after the step
 */
public record Step(
    Step.Rule rule,
    String label,
    Spot redex,
    List<Position.Part> route,
    List<Rename> renames,
    String output,
    Exp term,
    Stored stored) {
  /**
   * What a step did to the store.
   *
   * @param notes the locations that it made or changed
   * @param live those that the new term can reach
   * @param assigned whether anything was assigned, even unseen in a call that was passed over
   */
  public record Stored(List<Note> notes, List<Note> live, boolean assigned) {}

  /** The rules that contract a redex. */
  public enum Rule {
    BETA,
    ETA,
    PRIMITIVE,
    LOOKUP,
    IF,
    COND,
    LET,
    LETREC,
    SET,
    BEGIN,
    AND,
    OR,
    /** An abbreviation gives way to what it stands for. */
    EXPAND,
    /** Another continuation takes the place of the forms around the redex. */
    JUMP,
    /** A whole call, taken as one step. */
    OVER,

    /** One of a language that {@code %%rules} has defined. */
    DEFINED;

    public String label() {
      return this == SET ? "set!" : name().toLowerCase(Locale.ROOT);
    }
  }
}
