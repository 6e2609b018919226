package lkernel.homework.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.budget.Limit;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Standing;
import lkernel.core.value.Cell;
import lkernel.core.working.Claim;
import lkernel.core.working.Working;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Passage;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.marking.Marking;
import lkernel.language.substitution.SubstitutionLanguage;
import lkernel.semantics.Ending;
import lkernel.semantics.exercise.Examiner;
import lkernel.semantics.smallstep.Reduction;
import lkernel.semantics.smallstep.TransitionSystem;
import lkernel.terms.Locations;

/** Asks for a reduction from a term to its end. */
public final class ChainQuestion implements Question {
  private final Exp start;
  private final Set<Marking.Option> options;
  private final Prompt prompt;

  /** Whether the term comes back to an earlier one, which is then as good as an end. */
  private final boolean repeats;

  public ChainQuestion(Exp start, Set<Marking.Option> options, String subject, Host host) {
    this.start = start;
    this.options = options;
    host.language()
        .capability(SubstitutionLanguage.class)
        .ifPresent(language -> language.contexts(host).refuseDynamicScope("%step"));
    Reduction reduction =
        Reduction.from(
            0,
            Limit.NONE,
            start,
            marking(host).system(),
            host.settings().limit(Limit.SHOWN),
            text -> {});
    Ending ending = reduction.ending();
    this.repeats = ending instanceof Ending.Diverges;
    if (options.size() == 2
        && (ending instanceof Ending.Stopped || ending instanceof Ending.Exceeded)) {
      throw Question.tooLarge();
    }
    this.prompt =
        new Prompt(
            "Reduce this to its end"
                + (options.contains(Marking.Option.ORDERED)
                    ? Prompt.manner(host)
                    : ", at any redexes")
                + (options.contains(Marking.Option.STEPWISE) ? ", one step at a time." : "."),
            subject,
            "Write the term, and then --> and the next term for each step."
                + notationIn(reduction.shown(), host),
            subject + "\n--> ");
  }

  /** How to write what no program's text can hold, if the terms have any of it. */
  private static String notationIn(List<Exp> terms, Host host) {
    boolean captures =
        terms.stream()
            .flatMap(term -> term.names().list().stream())
            .anyMatch(name -> name.startsWith("<continuation"));
    String data =
        terms.stream()
            .flatMap(term -> Locations.in(term, host.budget()).stream())
            .filter(location -> Cell.wholeOf(location) != null)
            .findFirst()
            .map(
                cell ->
                    "\nWrite mutable data by a name, as in "
                        + cell.name()
                        + "__1. A pair gets one when it is changed.")
            .orElse("");
    return (captures
            ? "\nWrite a continuation around its hole, as in <continuation (- [] 9)>."
            : "")
        + data;
  }

  static Marking marking(Host host) {
    return host.require(Capability.Marks.class, "%step").marking(host);
  }

  @Override
  public Prompt prompt() {
    return prompt;
  }

  @Override
  public Mark mark(Answer answer) {
    Host host = answer.host();
    Working working = ChainReader.read(answer, start, marking(host).system());
    Result<Mark> inOrder =
        Result.attemptReading(() -> host.store().withoutEffect(() -> follow(working, false, host)));
    return inOrder.failure() == null || options.contains(Marking.Option.ORDERED)
        ? inOrder.orThrow()
        : follow(working, true, host);
  }

  private Mark follow(Working working, boolean anyRedex, Host host) {
    Examiner examiner = marking(host).examiner(working, anyRedex);
    List<Working.Line> steps = new ArrayList<>();
    for (Working.Line written : working.lines()) {
      if (options.contains(Marking.Option.STEPWISE)) {
        ChainReader.refuseJumps(written);
      }
      boolean mayBeStep = written.claim().arrow().equals("=");
      if (mayBeStep && examiner.follow(written.claim(), written.term()).isEmpty()) {
        continue;
      }
      Working.Line line = mayBeStep ? asStep(written) : written;
      examiner
          .follow(line.claim(), line.term())
          .ifPresent(
              verdict -> {
                throw ChainReader.fault(line, verdict, host);
              });
      if (line.claim().relation() != Claim.Relation.SAME) {
        steps.add(line);
      }
      if (options.contains(Marking.Option.ORDERED) && !examiner.keptToOrder()) {
        throw Passage.wrong(
            line.span(), "is a valid reduction, but not the step that the order in force takes.");
      }
    }
    if (examiner.standing() != Standing.REDUCIBLE
        || (repeats && comesBack(working, steps, marking(host).system()))) {
      return Mark.CORRECT;
    }
    throw working.lines().isEmpty()
        ? Passage.missing("The answer has no step.")
        : Passage.wrong(
            working.lines().get(working.lines().size() - 1).span(),
            "is right, but it can still be reduced.");
  }

  /** Many books write = for a step too. */
  private Working.Line asStep(Working.Line line) {
    Claim.Relation relation =
        options.contains(Marking.Option.STEPWISE) ? Claim.Relation.STEP : Claim.Relation.STEPS;
    return new Working.Line(new Claim("=", relation), line.term(), line.span());
  }

  private static boolean comesBack(
      Working working, List<Working.Line> steps, TransitionSystem system) {
    return !steps.isEmpty()
        && Stream.concat(
                Stream.of(working.start()),
                steps.stream().limit(steps.size() - 1L).map(Working.Line::term))
            .anyMatch(earlier -> system.same(earlier, working.last()));
  }
}
