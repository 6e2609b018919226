package lkernel.homework.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.homework.written.Passage;
import lkernel.view.listing.ProofTree;
import org.jspecify.annotations.Nullable;

/** The judgments of a lecturer's rules, whose terms are compared word by word. */
public final class RuleJudgments implements Judgments {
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
    return words(
            Passage.of(ours.sign().text().isEmpty() ? text.substring(0, text.length() - 1) : text))
        .equals(words(left));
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
    return words(Passage.of(requireNonNull(ours.right()).text())).equals(words(right))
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
