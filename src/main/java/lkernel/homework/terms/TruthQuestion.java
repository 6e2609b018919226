package lkernel.homework.terms;

import java.util.regex.Pattern;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Passage;

/**
 * Asks whether a statement is true. A reason may follow the answer, and is not marked.
 *
 * @param advice how to find out, which is the same whether or not it is true
 */
public record TruthQuestion(boolean isTrue, String task, String subject, String advice)
    implements Question {
  private static final Pattern TRUE =
      Pattern.compile("(?is)(true|#t|yes|correct|(alpha-|α-)?equivalent|נכון)([\\s:,.!(-].*)?");
  private static final Pattern FALSE =
      Pattern.compile(
          "(?is)(false|#f|no|incorrect|not (true|(alpha-|α-)?equivalent)|לא נכון)([\\s:,.!(-].*)?");
  private static final Pattern BOTH =
      Pattern.compile("(?is)(true|false)\\W+(or\\W+)?(true|false)\\W*");

  @Override
  public Prompt prompt() {
    return new Prompt(task, subject, "Write true or false.");
  }

  @Override
  public Mark mark(Answer answer) {
    Passage text = answer.text();
    if (text.is(BOTH) || (!text.is(TRUE) && !text.is(FALSE))) {
      throw text.unreadable("This is neither true nor false.");
    }
    return text.is(TRUE) == isTrue ? Mark.CORRECT : Mark.none(text.wrong("is not so. " + advice));
  }
}
