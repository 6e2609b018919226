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
import lkernel.semantics.exercise.Verdict;
import lkernel.semantics.smallstep.TransitionSystem;
import lkernel.syntax.Printout;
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

  protected abstract TransitionSystem system();

  protected abstract Examiner examiner(Working working, boolean anyRedex);

  /** The settings that decide what a step is. */
  protected abstract Object settings();

  /** What a term depends on. Two are equal if a chain from it means the same under both. */
  protected abstract Object definitionsOf(Exp start);

  /** Runs a case. With no expected value, it is meant to fail. */
  public abstract Trial test(Exp exp, @Nullable Exp expected);

  /** Gives the verdict on a chain that is right. */
  public String check(Working working, Set<Option> options) {
    Examiner examiner = examiner(working, options.contains(Option.ANY));
    for (Working.Line line : working.lines()) {
      Optional<Verdict> verdict = examiner.follow(line.claim(), line.term());
      if (verdict.isPresent()) {
        throw new VerdictWording(line, order, false).failure("", verdict.get());
      }
    }
    Standing last = examiner.standing();
    if (last != Standing.REDUCIBLE) {
      remember(working, examiner.keptToOrder());
    }
    return verdict(working, last, options);
  }

  /** Notes a chain that is right, and that reaches its end. */
  public final void remember(Working working, boolean keptToOrder) {
    Set<Option> qualities = EnumSet.noneOf(Option.class);
    if (working.lines().stream().noneMatch(line -> line.claim().relation().jumps())) {
      qualities.add(Option.STEPWISE);
    }
    if (keptToOrder) {
      qualities.add(Option.ORDERED);
    }
    accepted.add(
        new AcceptedChains.Entry(
            working.start(), settings(), definitionsOf(working.start()), qualities));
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
            "Run the %%check cell that starts from this term, and take it to its end.");
    found =
        narrowed(
            found,
            entry -> entry.settings().equals(settings()),
            start,
            "The chain from {} was accepted under other settings than those in force.",
            "Check it without changing %order, %reduce or %renaming.");
    found =
        narrowed(
            found,
            entry -> entry.definitions().equals(definitionsOf(entry.start())),
            start,
            "The chain from {} was accepted under other definitions than those in force.",
            "Run its %%check cell again.");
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

  private static String verdict(Working working, Standing last, Set<Option> options) {
    boolean noStep = working.lines().isEmpty();
    if (last == Standing.REDUCIBLE && options.contains(Option.COMPLETE)) {
      throw Failure.of(
          ErrorKind.CHECK,
          noStep
              ? "There is no step to check, and the term can still be reduced."
              : "The reduction is correct so far, but the last term can still be reduced.");
    }
    if (noStep) {

      return "no step to check: this is " + VerdictWording.describe(last);
    }
    return last == Standing.REDUCIBLE
        ? "correct so far: the last term can still be reduced"
        : "correct: ends in " + VerdictWording.describe(last);
  }
}
