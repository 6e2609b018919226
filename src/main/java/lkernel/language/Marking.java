package lkernel.language;

import java.util.Locale;
import java.util.Set;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.working.Working;
import lkernel.semantics.exercise.Standing;
import lkernel.syntax.Printout;
import lkernel.view.VerdictWording;
import org.jspecify.annotations.Nullable;

/**
 * Marks exercises under the settings and definitions in force. A wrong answer aborts with
 * CheckFailed.
 */
public interface Marking {
  /** The words that {@code %%check} and {@code %checked} take. */
  enum Option {
    /** A step may take any redex. */
    ANY,
    /** The chain must reach its end. */
    COMPLETE,
    /** No arrow may pass over steps. */
    STEPWISE,
    /** Every step must be the one that the order takes, whatever the arrows allow. */
    ORDERED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * How a test case came out.
   *
   * @param words such as an error's name, or what comes before the term
   */
  record Trial(boolean passed, String words, @Nullable Printout term) {
    /** The most characters of a term that a table of cases shows. */
    public static final int LONGEST_TERM = 200;
  }

  /** Gives the verdict on a chain that is right. */
  String check(Working working, Set<Option> options);

  /** Returns if a chain from this term to its end has been accepted. */
  void confirm(Exp start, Set<Option> options);

  /** Runs a case. With no expected value, it is meant to fail. */
  Trial test(Exp exp, @Nullable Exp expected);

  /** The verdict on a chain whose every line is right. */
  static String verdict(Working working, Standing last, Set<Option> options) {
    boolean noStep = working.lines().isEmpty();
    if (last == Standing.REDUCIBLE && options.contains(Option.COMPLETE)) {
      throw Failure.of(
              ErrorKind.CHECK,
              noStep
                  ? "There is no step to check, and the term can still be reduced."
                  : "The reduction is correct so far, but the last term can still be reduced.")
          .abort();
    }
    if (noStep) {

      return "no step to check: this is " + VerdictWording.describe(last);
    }
    return last == Standing.REDUCIBLE
        ? "correct so far: the last term can still be reduced"
        : "correct: ends in " + VerdictWording.describe(last);
  }
}
