package lkernel.homework.evaluation;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Passage;
import lkernel.view.listing.ProofTree;
import org.jspecify.annotations.Nullable;

/**
 * How the lines of one kind of derivation are compared. One of these serves one try at a whole
 * derivation.
 */
public interface Judgments {
  /** What stands before a term, and says which variables are in scope. */
  Pattern TURNSTILE = Pattern.compile("⊢|├|\\|-");

  /** The sign before what the judgment concludes, in all its spellings. */
  Pattern sign(ProofTree ours);

  /** Whether it is a judgment about the same term. */
  boolean isAbout(ProofTree ours, Passage left);

  /** For judgments with an environment before their term. */
  static boolean haveOneTerm(ProofTree ours, Passage left, Comparer comparer) {
    return comparer.sameTerm(term(Passage.of(ours.left().text())).text(), term(left));
  }

  /** The same as {@link #fault}, for what a line hands down to its premises. */
  default @Nullable String faultOfScope(ProofTree ours, Passage left) {
    return null;
  }

  /** What is wrong with a line about that term, as the rest of a sentence; null if nothing is. */
  @Nullable String fault(ProofTree ours, Passage left, Passage right);

  /** The same for the whole, once each line has passed. */
  default @Nullable String lastFault() {
    return null;
  }

  /** Whether it is a constant or a lookup. */
  boolean mayBeLeftOut(ProofTree ours);

  /** What follows the turnstile, or else all of it. */
  static Passage term(Passage left) {
    Passage sign = left.last(TURNSTILE);
    return sign == null ? left : left.after(sign);
  }

  /** What comes before the turnstile; empty if there is none. */
  static Passage environment(Passage left) {
    return left.before(requireNonNullElse(left.last(TURNSTILE), left));
  }
}
