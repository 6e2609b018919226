package lkernel.semantics.exercise;

import java.util.Optional;
import lkernel.core.exp.Exp;
import lkernel.core.program.Standing;
import lkernel.core.working.Claim;

/** Follows the lines of a written reduction, from its first term on. */
public interface Examiner {
  /** Moves on to the line's term, or else says what is wrong with it. */
  Optional<Verdict> follow(Claim claim, Exp written);

  /** Goes on from a term that needs no reason, as after a step by an assumption. */
  void moveTo(Exp term);

  /** How far the last term is from the end. */
  Standing standing();

  /** Whether every line so far is also what the order in force gives. */
  boolean keptToOrder();

  /** The undefined name that keeps the last term from its end; empty if there is none. */
  default String stopsAt() {
    return "";
  }
}
