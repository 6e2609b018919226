package lkernel.homework.evaluation;

import java.util.List;
import java.util.Set;
import lkernel.core.exp.Exp;
import lkernel.core.text.Span;
import lkernel.core.working.Claim;
import lkernel.core.working.Working;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Passage;
import lkernel.language.Host;
import lkernel.language.marking.Marking;
import lkernel.semantics.exercise.Examiner;
import lkernel.semantics.smallstep.TransitionSystem;

/**
 * Asks for a chain from one term to another, at any redexes, and with assumptions such as an
 * induction hypothesis.
 */
public record ProofQuestion(
    Exp start, Exp goal, List<Assumption> assumptions, Set<Marking.Option> options, String subject)
    implements Question {
  @Override
  public Prompt prompt() {
    return new Prompt(
        "Show that the first term leads to the second"
            + (options.contains(Marking.Option.STEPWISE) ? ", one step at a time." : "."),
        subject,
        "Write --> before the term after one step"
            + (options.contains(Marking.Option.STEPWISE) ? "" : ", -->* after several")
            + ", and = for an equal term, as by an assumption.");
  }

  @Override
  public Mark mark(Answer answer) {
    Host host = answer.host();
    Marking marking = ChainQuestion.marking(host);
    Working working = ChainReader.read(answer, start, marking.system());
    Examiner examiner =
        marking.examiner(new Working(start, List.of()), !options.contains(Marking.Option.ORDERED));
    Exp before = start;
    boolean hasWork = false;
    for (Working.Line line : working.lines()) {
      if (options.contains(Marking.Option.STEPWISE)) {
        ChainReader.refuseJumps(line);
      }
      if (line.claim().relation() == Claim.Relation.SAME) {
        equate(before, line, examiner, answer);
      } else {
        examiner
            .follow(line.claim(), line.term())
            .ifPresent(
                verdict -> {
                  throw ChainReader.fault(line, verdict, host);
                });
      }
      before = line.term();
      hasWork |= !marking.system().same(before, start) && !marking.system().same(before, goal);
    }
    if (working.lines().isEmpty()) {
      throw Passage.missing("The answer has no step.");
    }
    Span last = working.lines().get(working.lines().size() - 1).span();
    if (!marking.system().same(before, goal)) {
      throw Passage.wrong(last, "is right, but it is not yet the term that is asked for.");
    }
    if (!hasWork
        && !leads(start, goal, Claim.Relation.STEP, examiner)
        && !isAssumed(start, goal, answer)) {
      throw Passage.wrong(last, "says again what is to be shown. Write the terms in between.");
    }
    return Mark.CORRECT;
  }

  /** Two terms are equal by renaming, by an assumption, or if one reduces to the other. */
  private void equate(Exp before, Working.Line line, Examiner examiner, Answer answer) {
    Claim.Relation steps =
        options.contains(Marking.Option.STEPWISE) ? Claim.Relation.STEP : Claim.Relation.STEPS;
    if (!ChainQuestion.marking(answer.host()).system().same(before, line.term())
        && !isAssumed(before, line.term(), answer)
        && !leads(before, line.term(), steps, examiner)
        && !leads(line.term(), before, steps, examiner)) {
      throw Passage.wrong(
          line.span(),
          "is not equal to the term before: no assumption says so, and neither reduces to the other"
              + (steps == Claim.Relation.STEP ? " in one step." : "."));
    }
    examiner.moveTo(line.term());
  }

  private boolean isAssumed(Exp a, Exp b, Answer answer) {
    TransitionSystem system = ChainQuestion.marking(answer.host()).system();
    return assumptions.stream().anyMatch(assumption -> assumption.equates(a, b, system));
  }

  private static boolean leads(Exp from, Exp to, Claim.Relation relation, Examiner examiner) {
    examiner.moveTo(from);
    return examiner.follow(new Claim("=", relation), to).isEmpty();
  }
}
