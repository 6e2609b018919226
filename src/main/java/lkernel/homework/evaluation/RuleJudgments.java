package lkernel.homework.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Passage;
import lkernel.view.listing.ProofTree;
import org.jspecify.annotations.Nullable;

/** The judgments of a lecturer's rules, which are compared as terms, or else word by word. */
public record RuleJudgments(Answer answer) implements Judgments {
  private static final Pattern STEPS = Pattern.compile("(?<![^\\s)])(?:[-—]+>|→|⟶)");

  @Override
  public Pattern sign(ProofTree ours) {
    return switch (ours.sign().text()) {
      case "⇓" -> EvaluationJudgments.EVALUATES;
      case "-->" -> STEPS;
      // A side condition has no sign, so all of its line is the left side.
      case "" -> Pattern.compile("(?s).\\z");
      default ->
          Pattern.compile("(?<![^\\s)])" + Pattern.quote(ours.sign().text()) + "(?![^\\s(])");
    };
  }

  @Override
  public boolean isAbout(ProofTree ours, Passage left) {
    String text = ours.left().text();
    return isSame(ours.sign().text().isEmpty() ? text.substring(0, text.length() - 1) : text, left);
  }

  private boolean isSame(String ours, Passage theirs) {
    return words(Passage.of(ours)).equals(words(theirs)) || answer.spells(ours, theirs);
  }

  private static List<String> words(Passage passage) {
    String plain =
        STEPS
            .matcher(EvaluationJudgments.EVALUATES.matcher(passage.text()).replaceAll("⇓"))
            .replaceAll("→");
    return Stream.of(
            TURNSTILE
                .matcher(plain)
                .replaceAll("⊢")
                .replace('[', '(')
                .replace(']', ')')
                .replaceAll("[()⊢⇓→]", " $0 ")
                .split("[\\s,]+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  @Override
  public @Nullable String fault(ProofTree ours, Passage left, Passage right) {
    return isSame(requireNonNull(ours.right()).text(), right)
        ? null
        : ": no rule gives " + right.quoted() + " from the lines under it.";
  }

  @Override
  public boolean mayBeLeftOut(ProofTree ours) {
    return ours.sign().text().isEmpty()
        || (ours.premises().stream().allMatch(premise -> premise.sign().text().isEmpty())
            && !ours.left().text().endsWith(")"));
  }
}
