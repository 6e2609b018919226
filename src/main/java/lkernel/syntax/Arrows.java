package lkernel.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lkernel.core.error.Failure;
import lkernel.core.working.Claim;
import lkernel.core.working.Claim.Relation;
import org.jspecify.annotations.Nullable;

/** Reads the arrows between the terms of a written reduction. */
public final class Arrows {
  private static final int LONGEST = 24;
  private static final String FIRST_CHARACTERS = "-—→⟶↠⇒⟹↦⇝~=<≡";

  /** A word processor makes a long dash of two hyphens. */
  private static final String SHAFT = "(?:-->|—>|->|→|⟶)";

  /** A plain b is a variable unless a term follows it. */
  private static final String BETA = "(?:_?[βᵦ]|_?b(?=[*]| +[^-\\s→⟶;=]))";

  private static final String STAR = "\\^?[*]";
  private static final String ELSA = "([=<])([abdenp~]|[np]?[*])(?::([swh]))?([>=])";

  /** The first that matches counts, so the longer of two that start alike comes first. */
  private static final List<Map.Entry<Pattern, Relation>> MEANINGS =
      List.of(
          meaning(
              "(?:↠|--?>>)" + BETA + "?|" + SHAFT + "(?:" + BETA + STAR + "|" + STAR + "_?[βᵦ])",
              Relation.BETAS),
          meaning(SHAFT + STAR, Relation.STEPS),
          meaning(SHAFT + BETA + "|=_?[βᵦ]", Relation.BETA),
          meaning("(?:" + SHAFT + "|=)_?η", Relation.ETA),
          meaning("(?:" + SHAFT + "|=|≡)_?α|=a(?![\\p{L}\\d&&[^λ]])|≡|=(?=\\s)", Relation.SAME),
          meaning(SHAFT, Relation.STEP));

  /** What may not come straight after an arrow, since it would be read as the start of the term. */
  private static final Pattern UNKNOWN_SUFFIX =
      Pattern.compile("[>βηδια⁺^_][\\s>*]|[*] ++[^-\\s;→]");

  private static final Pattern ELSA_ARROW = Pattern.compile(ELSA);
  private static final Pattern ARROW_LIKE =
      Pattern.compile(
          "[-—]+ ?>|[-—]+[\\p{L}*]+-+>|[→⟶↠⇒⟹↦⇝≡]|[~=]+>|=_?[αβᵦη]|=a(?![\\p{L}\\d&&[^λ]])|"
              + ELSA);
  private static final Pattern LABELLED_ARROW = Pattern.compile("-- ?[\\p{L}*]+ ?-->");
  private static final Map<String, Relation> ELSA_RELATIONS =
      Map.of(
          "a",
          Relation.RENAMING,
          "d",
          Relation.SAME,
          "b",
          Relation.BETA,
          "e",
          Relation.ETA,
          "n",
          Relation.NORMAL_STEP,
          "p",
          Relation.APPLICATIVE_STEP,
          "*",
          Relation.BETAS,
          "n*",
          Relation.NORMAL_STEPS,
          "p*",
          Relation.APPLICATIVE_STEPS,
          "~",
          Relation.NORMAL_FORM);
  private static final Map<String, Claim.NormalForm> DEMANDS =
      Map.of("s", Claim.NormalForm.STRONG, "w", Claim.NormalForm.WEAK, "h", Claim.NormalForm.HEAD);

  private Arrows() {}

  private static Map.Entry<Pattern, Relation> meaning(String pattern, Relation relation) {
    return Map.entry(Pattern.compile(pattern), relation);
  }

  /**
   * Whether a reader would take what comes next for an arrow, whether or not it is one that we
   * know.
   */
  public static boolean looksLikeOne(Cursor cursor) {
    if (FIRST_CHARACTERS.indexOf(cursor.peek()) < 0) {
      return false;
    }
    String ahead = cursor.ahead(LONGEST);
    return ARROW_LIKE.matcher(ahead).lookingAt()
        || (LABELLED_ARROW.matcher(ahead).lookingAt() && cursor.startsLine());
  }

  /** Reads an arrow of {@code %%check}. Anything else is an error. */
  public static Claim read(Cursor cursor) {
    String ahead = cursor.ahead(LONGEST);
    if (isElsas(cursor)) {
      throw refusal(
          cursor,
          "This is one of Elsa's arrows, which belong in an eval or conf block of %lang lambda.");
    }
    for (Map.Entry<Pattern, Relation> meaning : MEANINGS) {
      Matcher arrow = meaning.getKey().matcher(ahead);
      if (arrow.lookingAt()) {
        if (UNKNOWN_SUFFIX.matcher(ahead.substring(arrow.end())).lookingAt()) {
          break;
        }
        cursor.skip(arrow.group());
        return new Claim(arrow.group(), meaning.getValue());
      }
    }
    throw refusal(
        cursor,
        looksLikeOne(cursor)
            ? "This is not an arrow that %%check knows."
            : "Each term after the first follows an arrow: -->, -->* or =a.");
  }

  private static Failure refusal(Cursor cursor, String message) {
    return Failure.syntax(message)
        .at(cursor.here())
        .hint(
            "--> is one step, -->* any number, and =a a renaming. At any redex, →β and →η are one step and ↠ any number.");
  }

  public static boolean isElsas(Cursor cursor) {
    return elsas(cursor) != null;
  }

  private static @Nullable Matcher elsas(Cursor cursor) {
    Matcher arrow = ELSA_ARROW.matcher(cursor.ahead(LONGEST));
    return arrow.lookingAt() && arrow.group(1).equals("=") == arrow.group(4).equals(">")
        ? arrow
        : null;
  }

  /** Reads one of Elsa's arrows, such as {@code =b>}, {@code =*:s>} or {@code <b=}. */
  public static Claim readElsas(Cursor cursor) {
    Matcher arrow = requireNonNull(elsas(cursor));
    cursor.skip(arrow.group());
    return new Claim(
        arrow.group(),
        requireNonNull(ELSA_RELATIONS.get(arrow.group(2))),
        arrow.group(1).equals("<"),
        arrow.group(3) == null ? null : DEMANDS.get(arrow.group(3)));
  }
}
