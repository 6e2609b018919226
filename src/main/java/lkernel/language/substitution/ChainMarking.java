package lkernel.language.substitution;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import lkernel.core.error.Abort;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.working.Working;
import lkernel.language.Host;
import lkernel.language.Marking;
import lkernel.language.Settings;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.semantics.exercise.Examiner;
import lkernel.semantics.exercise.Likeness;
import lkernel.semantics.exercise.Standing;
import lkernel.semantics.exercise.Verdict;
import lkernel.view.VerdictWording;
import lkernel.view.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Marks reductions by the small-step rules, and remembers those that reached their end. */
public final class ChainMarking implements Marking {
  /** How the language runs a test case. */
  interface Tester {
    Trial test(Exp exp, @Nullable Exp expected, Contexts contexts);
  }

  private final Contexts contexts;
  private final Host host;
  private final Ledger ledger;
  private final Tester tester;

  ChainMarking(Contexts contexts, Ledger ledger, Tester tester) {
    this.contexts = contexts;
    this.host = contexts.host();
    this.ledger = ledger;
    this.tester = tester;
  }

  @Override
  public String check(Working working, Set<Option> options) {
    Standing last = host.store().withoutEffect(() -> follow(working, options.contains(Option.ANY)));
    String verdict = Marking.verdict(working, last, options);
    if (working.lines().isEmpty()) {
      host.console().voiceSuspicions();
    }
    return verdict;
  }

  private Standing follow(Working working, boolean anyRedex) {
    Examiner examiner = new Examiner(working.start(), anyRedex, contexts);
    for (Working.Line line : working.lines()) {
      Optional<Verdict> verdict = examiner.follow(line.claim(), line.term());
      if (verdict.isPresent()) {
        throw new VerdictWording(line, host.settings().get(Settings.ORDER), false)
            .failure("", verdict.get())
            .abort();
      }
    }
    Standing last = examiner.standing();
    if (last != Standing.REDUCIBLE) {
      remember(working, examiner.keptToOrder());
    }
    return last;
  }

  /** Notes a chain that is right, and that reaches its end. */
  public void remember(Working working, boolean keptToOrder) {
    Set<Option> qualities = EnumSet.noneOf(Option.class);
    if (working.lines().stream().noneMatch(line -> line.claim().relation().jumps())) {
      qualities.add(Option.STEPWISE);
    }
    if (keptToOrder) {
      qualities.add(Option.ORDERED);
    }
    ledger.add(
        new Ledger.Entry(
            working.start(),
            Ledger.Rules.of(contexts.context()),
            digest(working.start()),
            qualities));
  }

  private Map<String, Integer> digest(Exp start) {
    return Ledger.digest(start, contexts.globals(), host.printer());
  }

  @Override
  public void confirm(Exp start, Set<Option> options) {
    Context context = contexts.context();
    Likeness likeness = new Likeness(context);
    List<Ledger.Entry> found =
        ledger.entries().filter(entry -> likeness.same(entry.start(), start)).toList();
    found =
        narrowed(
            found,
            entry -> true,
            start,
            "No chain from {} to its end has been accepted.",
            "Run the %%check cell that starts from this term, and take it to its end.");
    found =
        narrowed(
            found,
            entry -> entry.rules().equals(Ledger.Rules.of(context)),
            start,
            "The chain from {} was accepted under other settings than those in force.",
            "Check it without changing %order, %reduce or %renaming.");
    found =
        narrowed(
            found,
            entry -> entry.definitions().equals(digest(entry.start())),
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

  private static List<Ledger.Entry> narrowed(
      List<Ledger.Entry> entries,
      Predicate<Ledger.Entry> fits,
      Exp start,
      String otherwise,
      String hint) {
    List<Ledger.Entry> kept = entries.stream().filter(fits).toList();
    if (kept.isEmpty()) {
      throw Failure.of(ErrorKind.CHECK, otherwise, start).hint(hint).abort();
    }
    return kept;
  }

  @Override
  public Trial test(Exp exp, @Nullable Exp expected) {
    try {
      return tester.test(exp, expected, contexts);
    } catch (Abort abort) {
      Failure failure = abort.failure();
      if (failure.kind() == ErrorKind.MAGIC) {
        throw abort;
      }
      // A procedure that was never written is not the error that a test asks for.
      boolean unwritten =
          failure.kind() == ErrorKind.UNBOUND && failure.subjects().get(0) == exp.operator();
      boolean passed =
          Ending.of(failure) instanceof Ending.Failed && expected == null && !unwritten;
      return new Trial(
          passed, failure.kind().label() + ": " + Wording.message(failure, host.printer()), null);
    }
  }
}
