package lkernel.language.marking;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Order;
import lkernel.core.program.Standing;
import lkernel.core.text.Labelled;
import lkernel.core.working.Working;
import lkernel.semantics.exercise.Examiner;
import lkernel.semantics.exercise.ReachableState;
import lkernel.semantics.exercise.Verdict;
import lkernel.semantics.smallstep.TransitionSystem;
import lkernel.syntax.Printout;
import lkernel.terms.analysis.Alpha;
import lkernel.view.VerdictWording;
import org.jspecify.annotations.Nullable;

/**
 * Marks exercises under the settings and definitions in force. A wrong answer fails with
 * CheckFailed.
 */
public abstract class Marking {
  /** The words that {@code %%check} and {@code %checked} take. */
  public enum Option implements Labelled {
    /** A step may take any redex. */
    ANY,
    /** The chain must reach its end. */
    COMPLETE,
    /** No arrow may pass over steps. */
    STEPWISE,
    /** Every step must be the one that the order takes, whatever the arrows allow. */
    ORDERED;
  }

  /**
   * How a test case came out.
   *
   * @param words such as an error's name, or what comes before the term
   */
  public record Trial(boolean passed, String words, @Nullable Printout term) {
    /** The most characters of a term that a table of cases shows. */
    public static final int LONGEST_TERM = 200;
  }

  private final AcceptedChains accepted;
  private final Order order;

  protected Marking(AcceptedChains accepted, Order order) {
    this.accepted = accepted;
    this.order = order;
  }

  public abstract TransitionSystem system();

  public abstract Examiner examiner(Working working, boolean anyRedex);

  /** The settings that decide what a step is. */
  protected abstract Object settings();

  /** All that a chain from this term depends on, besides the settings. */
  protected abstract ReachableState stateOf(Exp start);

  /** Runs a case. With no expected value, it passes if it is stuck. An error is thrown. */
  public abstract Trial test(Exp exp, @Nullable Exp expected);

  /** Whether evaluating the term may come to a check, such as {@code check-equal?}. */
  public boolean mayCheck(Exp exp) {
    return false;
  }

  /** Gives the verdict on a chain that is right. */
  public String check(Working working, Set<Option> options) {
    ReachableState state = stateOf(working.start());
    Examiner examiner = examiner(working, options.contains(Option.ANY));
    for (Working.Line line : working.lines()) {
      Optional<Verdict> verdict = examiner.follow(line.claim(), line.term());
      if (verdict.isPresent()) {
        throw new VerdictWording(line, order, false).failure("", verdict.get());
      }
    }
    Standing last = examiner.standing();
    String undefined = examiner.stopsAt();
    if (last == Standing.REDUCIBLE || !undefined.isEmpty()) {
      return unfinished(working, undefined, options.contains(Option.COMPLETE));
    }
    remember(working, state, examiner.keptToOrder());
    return (working.lines().isEmpty() ? "no step to check: this is " : "correct: ends in ")
        + VerdictWording.describe(last);
  }

  /** Notes a chain that has been checked elsewhere, and has assigned nothing. */
  public final void remember(Working working) {
    remember(working, stateOf(working.start()), false);
  }

  /** Notes a chain that is right and reaches its end, unless there was no work in it. */
  private void remember(Working working, ReachableState state, boolean keptToOrder) {
    if (Alpha.equivalent(working.start(), working.last(), system().budget())) {
      return;
    }
    Set<Option> qualities = EnumSet.noneOf(Option.class);
    if (working.lines().stream().noneMatch(line -> line.claim().relation().jumps())) {
      qualities.add(Option.STEPWISE);
    }
    if (keptToOrder) {
      qualities.add(Option.ORDERED);
    }
    accepted.add(new AcceptedChains.Entry(working.start(), settings(), state, qualities));
  }

  /** Returns if a chain from this term to its end has been accepted. */
  public final void confirm(Exp start, Set<Option> options) {
    TransitionSystem system = system();
    List<AcceptedChains.Entry> found = accepted.entries().toList();
    found =
        narrowed(
            found,
            entry -> system.same(entry.start(), start),
            start,
            "No chain from {} to its end has been accepted.",
            "Run the %%check cell that starts from this term, and take it to its end in at least one step.");
    found =
        narrowed(
            found,
            entry -> entry.settings().equals(settings()),
            start,
            "The chain from {} was accepted under other settings than those in force.",
            "Check it without changing %lang, %order, %reduce, %renaming or %scope.");
    found =
        narrowed(
            found,
            entry -> entry.state().isSame(stateOf(entry.start()), system().budget()),
            start,
            "The chain from {} was accepted under other definitions than those in force.",
            "Run its %%check cell again. What variables and boxes hold counts too.");
    found =
        narrowed(
            found,
            entry ->
                !options.contains(Option.STEPWISE) || entry.qualities().contains(Option.STEPWISE),
            start,
            "The chain from {} jumps over steps, with -->* or an arrow like it.",
            "Write each step.");
    narrowed(
        found,
        entry -> entry.qualities().containsAll(options),
        start,
        "The chain from {} takes a step that the order in force does not.",
        "Check it with plain --> arrows, and without any.");
  }

  private static List<AcceptedChains.Entry> narrowed(
      List<AcceptedChains.Entry> entries,
      Predicate<AcceptedChains.Entry> fits,
      Exp start,
      String otherwise,
      String hint) {
    List<AcceptedChains.Entry> kept = entries.stream().filter(fits).toList();
    if (kept.isEmpty()) {
      throw Failure.of(ErrorKind.CHECK, otherwise, start).hint(hint);
    }
    return kept;
  }

  /** The verdict on a chain that is right so far. {@code undefined} is empty if it can go on. */
  private static String unfinished(Working working, String undefined, boolean mustFinish) {
    String why =
        undefined.isEmpty()
            ? "can still be reduced"
            : "calls " + undefined + ", which is not defined";
    boolean noStep = working.lines().isEmpty();
    if (mustFinish) {
      String start =
          noStep
              ? "There is no step to check, and the term"
              : "The reduction is correct so far, but the last term";
      throw Failure.of(ErrorKind.CHECK, start + " {}.", why);
    }
    return (noStep ? "no step to check: this is a term that " : "correct so far: the last term ")
        + why;
  }
}
