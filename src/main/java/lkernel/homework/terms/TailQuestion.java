package lkernel.homework.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Passage;
import lkernel.syntax.Printer;
import lkernel.terms.control.Subexpression;

/** Asks whether a term is in tail form, and if not, which calls offend. */
public record TailQuestion(List<Subexpression> positions, String subject) implements Question {
  private static final Pattern TAIL_FORM =
      Pattern.compile("(?i)(yes[,.]? ?)?((it is |it's )?(in )?tail[- ]form)?\\.?|none|true");
  private static final Pattern LEAD =
      Pattern.compile(
          "(?i)(no\\b[,.:]? ?)?((it is |it's )?not (in )?tail[- ]form[,.:]?)?( ?because( of)?)?");
  private static final Pattern PROSE =
      Pattern.compile(
          "(?i),|\\.\\z|(?<!\\S)(and|(is|are) (in head|not in tail) position)(?![^\\s.,])");
  private static final Pattern BETWEEN = Pattern.compile("(?=\\()|\n");

  @Override
  public Prompt prompt() {
    return new Prompt(
        "Is this in tail form? If not, which calls keep it from being so?",
        subject,
        "Write tail form, or each call in head position that is not of a primitive.");
  }

  @Override
  public Mark mark(Answer answer) {
    Passage text = answer.text();
    Comparer comparer = new Comparer(answer);
    Printer printer = answer.host().printer();
    List<String> left =
        new ArrayList<>(
            positions.stream()
                .filter(Subexpression::offends)
                .map(position -> printer.text(position.exp()))
                .toList());
    if (text.is(TAIL_FORM)) {
      return left.isEmpty()
          ? Mark.CORRECT
          : Mark.none(
              text.wrong(
                  "is not so. Look at each operand, test and initial value: does something wait there for a call?"));
    }
    Passage rest = text.without(LEAD).inside('{');
    List<Passage> calls = rest.overwriting(rest.find(PROSE), "").split(BETWEEN);
    if (calls.isEmpty()) {
      throw text.wrong("names no call. Write tail form, or the calls that offend.");
    }
    for (Passage call : calls) {
      List<Subexpression> alike =
          positions.stream()
              .filter(position -> comparer.sameTerm(printer.text(position.exp()), call))
              .toList();
      if (alike.stream().noneMatch(Subexpression::offends)) {
        comparer.term(call);
        throw call.wrong(": " + call.quoted() + reason(alike));
      }
      left.removeIf(offender -> comparer.sameTerm(offender, call));
    }
    return left.isEmpty()
        ? Mark.CORRECT
        : Mark.none(text.wrong("is right as far as it goes, but another call offends too."));
  }

  private static String reason(List<Subexpression> alike) {
    if (alike.isEmpty()) {
      return " is not a subexpression of the term.";
    }
    if (alike.get(0).exp().operator() == null) {
      return " is no call.";
    }
    return alike.get(0).isTail()
        ? " is in tail position, so nothing waits for it."
        : " applies a primitive, which tail form allows anywhere.";
  }
}
