package lkernel.homework.practice;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lkernel.core.number.Dice;

/** Fills the slots of one pattern. The top of practice.txt lists them. */
final class Filler {
  private static final Pattern CHOICE = Pattern.compile("⟨([^⟨⟩]*)⟩");
  private static final Pattern SUM = Pattern.compile("«([^«»]*)»");
  private static final Pattern SLOT = Pattern.compile("@([xyzwfgh1-7A-D])");

  private final Dice dice;
  private final Map<String, String> slots = new HashMap<>();

  Filler(Dice dice) {
    this.dice = dice;
    deal("xyzw", dice.oneOf(List.of("x y z w", "a b c d", "x y u v", "m n p q")), false);
    deal("fgh", "f g h", false);
    deal("1234567", "2 3 4 5 6 7 8", true);
    deal("ABCD", "T1 T2 T3 T4", true);
  }

  private void deal(String names, String words, boolean isShuffled) {
    List<String> hand = List.of(words.split(" ", -1));
    hand = isShuffled ? dice.shuffled(hand) : hand;
    for (int i = 0; i < names.length(); i++) {
      slots.put(names.substring(i, i + 1), hand.get(i));
    }
  }

  String fill(String pattern) {
    String text = pattern;
    while (text.contains("⟨")) {
      text = replace(text, CHOICE, found -> dice.oneOf(List.of(found.group(1).split("\\|", -1))));
    }
    while (text.contains("«")) {
      text =
          replace(
              text,
              SUM,
              found -> arithmetic(dice.shuffled(List.of(found.group(1).split(",", -1)))));
    }
    return replace(text, SLOT, found -> requireNonNull(slots.get(found.group(1))));
  }

  /** Mostly sums, so that the numbers stay small. */
  private String arithmetic(List<String> operands) {
    if (operands.size() == 1) {
      return operands.get(0);
    }
    int cut = 1 + dice.below(operands.size() - 1);
    return "("
        + dice.oneOf(List.of("+", "+", "-", "*"))
        + " "
        + arithmetic(operands.subList(0, cut))
        + " "
        + arithmetic(operands.subList(cut, operands.size()))
        + ")";
  }

  static String replace(String text, Pattern pattern, Function<MatchResult, String> replacement) {
    return pattern
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(replacement.apply(found)));
  }
}
