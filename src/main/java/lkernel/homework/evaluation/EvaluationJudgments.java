package lkernel.homework.evaluation;

import java.util.regex.Pattern;
import lkernel.core.exp.Exp;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Correspondence;
import lkernel.homework.written.Passage;
import lkernel.syntax.Printout;
import lkernel.view.listing.ProofTree;
import org.jspecify.annotations.Nullable;

/** Lines such as {@code E1 ⊢ e ⇓ v}. */
public final class EvaluationJudgments implements Judgments {
  static final Pattern EVALUATES = Pattern.compile("⇓ʰ?|↓|(?<![^\\s)])(?:=+>|⇒|⟹)");

  private final Comparer comparer;
  private final Correspondence names = new Correspondence();

  public EvaluationJudgments(Exp root, Answer answer) {
    this.comparer = Comparer.along(root, answer);
  }

  @Override
  public Pattern sign(ProofTree ours) {
    return EVALUATES;
  }

  @Override
  public boolean isAbout(ProofTree ours, Passage left) {
    return Judgments.haveOneTerm(ours, left, comparer);
  }

  @Override
  public @Nullable String fault(ProofTree ours, Passage left, Passage right) {
    String frame = Judgments.environment(Passage.of(ours.left().text())).text();
    if (!names.attempt(same -> same.test(frame, Judgments.environment(left).text()))) {
      return "has the right expression in the wrong environment.";
    }
    Printout value = ours.right();
    boolean fits =
        value == null
            ? right.text().equals("?") || right.is(ValueQuestion.ERROR)
            : names.attempt(same -> comparer.sameValue(value.text(), right, same));
    return fits
        ? null
        : ": " + right.quoted() + " is not the value of " + Judgments.term(left).quoted() + ".";
  }

  @Override
  public boolean mayBeLeftOut(ProofTree ours) {
    return TraceQuestion.PLAIN.stream()
        .anyMatch(rule -> rule.label().equals(ours.caption().rule()));
  }
}
