package lkernel.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.rules.sheet.Piece;
import lkernel.rules.sheet.Tag;
import org.jspecify.annotations.Nullable;

/**
 * A kind of judgment, by its signs, such as {@code _ |- _ : _}.
 *
 * @param signs the one before each term; empty where there is none
 * @param isPredicate whether it ends with a sign, as {@code n nat} does. Its result is {@link
 *     Tag#HOLDS}.
 */
public record Judgment(List<String> signs, boolean isPredicate) {
  public static final Judgment STEP = new Judgment(List.of("", "-->"), false);
  public static final Judgment EVALUATION = new Judgment(List.of("", "⇓"), false);

  private static final Map<String, String> SPELLINGS =
      Map.of("->", "-->", "⟶", "-->", "—>", "-->", "==>", "⇓", "⊢", "|-");

  /** Terms and signs take turns, and a term comes last. Null if these pieces do not. */
  public static @Nullable Judgment of(List<Piece> pieces) {
    List<String> signs = new ArrayList<>(pieces.size() % 2 == 1 ? List.of("") : List.of());
    for (int i = pieces.size() % 2; i < pieces.size(); i += 2) {
      String word = pieces.get(i).word();
      if (word.isEmpty()) {
        return null;
      }
      signs.add(usual(word));
    }
    return pieces.size() < 2
        ? null
        : new Judgment(signs, pieces.get(pieces.size() - 1).value() == Tag.HOLDS);
  }

  /** The pieces of a predicate, with its result after them. */
  public static List<Piece> holding(List<Piece> pieces) {
    return Stream.concat(
            pieces.stream(), Stream.of(Piece.atom(Tag.HOLDS, pieces.get(pieces.size() - 1).span())))
        .toList();
  }

  /** The usual spelling of a sign. */
  public static String usual(String sign) {
    return SPELLINGS.getOrDefault(sign, sign);
  }

  public static List<Piece> terms(List<Piece> pieces) {
    return IntStream.range(0, pieces.size())
        .filter(i -> i % 2 != pieces.size() % 2)
        .mapToObj(pieces::get)
        .toList();
  }

  /** With the given texts for its terms. */
  public String text(List<String> terms) {
    return IntStream.range(0, terms.size())
        .mapToObj(
            i ->
                (signs.get(i) + " " + (isPredicate && i == signs.size() - 1 ? "" : terms.get(i)))
                    .strip())
        .collect(Collectors.joining(" "));
  }

  public String text() {
    return text(Collections.nCopies(signs.size(), "_"));
  }
}
