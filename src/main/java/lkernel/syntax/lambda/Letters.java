package lkernel.syntax.lambda;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Names that may be variables run together, as textbooks write them: fx, SKK, x₁x₂, xx'. */
final class Letters {
  private static final Pattern LETTER =
      Pattern.compile("\\p{L}(?:\\p{M}|\\p{Nd}|\\p{Nl}|\\p{No}|'|_++\\d++)*+");
  private static final Pattern PLURAL = Pattern.compile("[a-hk-nt-z]s'*");
  private static final Set<String> SHORT_WORDS =
      Set.of("fn op id hd tl lo hi ok lst cnt cmp ctx fst snd lhs rhs str".split(" "));

  private Letters() {}

  /** Each letter with its primes and subscripts; none if the name has anything else in it. */
  static List<String> of(String name) {
    List<String> letters = LETTER.matcher(name).results().map(MatchResult::group).toList();
    return String.join("", letters).equals(name) ? letters : List.of();
  }

  /** Whether programmers use it for one variable, and nobody for several: acc, xs, fn. */
  static boolean isSurelyOneName(String name) {
    List<String> letters = of(name);
    return Set.copyOf(letters).size() < letters.size()
        || PLURAL.matcher(name).matches()
        || SHORT_WORDS.contains(name);
  }

  /** Whether it has the look of a word: list and env have, and fx, nfx and abc have not. */
  static boolean looksLikeWord(String name) {
    return isSurelyOneName(name)
        || (of(name).size() > 2 && name.matches(".*[aeio].*") && !"abcdefgh".contains(name));
  }
}
