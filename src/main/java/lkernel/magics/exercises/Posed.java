package lkernel.magics.exercises;

import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.text.Span;
import lkernel.core.text.Words;
import lkernel.homework.Mark;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Passage;
import lkernel.language.Host;
import lkernel.magics.call.CurrentCell;
import lkernel.magics.call.Moment;
import lkernel.view.Wording;
import lkernel.view.markup.View;

/**
 * A question, with the session as it was then.
 *
 * @param view the question in words
 * @param moment what an answer is marked against
 * @param solution a cell that shows the right answer, if it is run at {@code solutionMoment}; empty
 *     if there is none
 */
public record Posed(
    Question question, View view, Moment moment, String solution, Moment solutionMoment) {
  /** The most characters in an answer. */
  public static final int LONGEST_ANSWER = 100_000;

  Mark mark(Span typed, CurrentCell cell) {
    if (typed.end() - typed.start() > LONGEST_ANSWER) {
      return Mark.none(
          Passage.missing(
              "The answer is longer than " + Words.number(LONGEST_ANSWER) + " characters."));
    }
    return cell.visit(
        moment,
        then -> {
          Answer answer = new Answer(typed, then.host(), then.timeline()::temporarily);
          Result<Mark> result =
              Result.attempt(
                  () ->
                      answer.isEmpty()
                          ? Mark.none(Passage.missing("This is not answered."))
                          : question.mark(answer));
          Mark mark =
              result instanceof Result.Failed<Mark> failed
                  ? Mark.none(failed.failure())
                  : result.orThrow();
          Failure fault = mark.fault();
          return fault == null
              ? mark
              : new Mark(mark.earned(), mark.parts(), worded(fault.finished(), then.host()), "");
        });
  }

  /** Terms print in the question's language, which may no longer be in force. */
  private Failure worded(Failure fault, Host host) {
    if (fault.kind() == ErrorKind.INTERRUPTED) {
      throw fault;
    }
    String message = Wording.message(fault, host.printer());
    return switch (fault.kind()) {
      case CHECK, LIMIT -> fault.worded(message);
      case SYNTAX -> fault.worded(message).hint(question.prompt().notation().replace('\n', ' '));
      default -> Passage.missing(message).at(fault.span());
    };
  }
}
