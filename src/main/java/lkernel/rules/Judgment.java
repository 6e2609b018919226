package lkernel.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of judgment, by its signs, such as {@code _ |- _ : _}.
 *
 * @param signs the one before each term; empty where there is none
 */
public record Judgment(List<String> signs) {
  public static final Judgment STEP = new Judgment(List.of("", "-->"));
  public static final Judgment EVALUATION = new Judgment(List.of("", "⇓"));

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
      signs.add(SPELLINGS.getOrDefault(word, word));
    }
    return pieces.size() < 2 ? null : new Judgment(signs);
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
        .mapToObj(i -> (signs.get(i) + " " + terms.get(i)).strip())
        .collect(Collectors.joining(" "));
  }

  public String text() {
    return text(Collections.nCopies(signs.size(), "_"));
  }
}
