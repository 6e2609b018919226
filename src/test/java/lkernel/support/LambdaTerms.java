package lkernel.support;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Writes random terms of the lambda calculus, over so few names that capture is common. */
public final class LambdaTerms {
  /** Abbreviations whose names, and whose free variables, the terms also use as bound variables. */
  public static final String PRELUDE = "let i = λx. x\nlet k = λx z. x y\nlet z = i (λi. k i)";

  private static final List<String> NAMES = List.of("x", "y", "z", "x__1");

  private final Random random;

  public LambdaTerms(long seed) {
    random = new Random(seed);
  }

  public String pure() {
    return "(" + term(4, false) + ") (" + term(3, false) + ")";
  }

  /** Also has integers, printing, if, let, and the names of the prelude. */
  public String withArithmetic() {
    return term(5, true);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String term(int depth, boolean rich) {
    if (depth == 0) {
      return pick(
          rich && random.nextBoolean()
              ? List.of("1", "2", "(-3)", "i", "k", "true", "(print_int 7)")
              : NAMES);
    }
    String template =
        rich && random.nextInt(3) == 0
            ? pick(
                List.of(
                    "(T) + (T)",
                    "(T) * (T) - (T)",
                    "if (T) < 2 then T else T",
                    "let V = T in T",
                    "let _ = print_int 1 in T",
                    "let _ = T in T"))
            : pick(
                List.of(
                    "λV. T",
                    "λV. T",
                    "(T) (T)",
                    "(λV. T) (T)",
                    "(λV. T) (λV. T)",
                    "(λV. λV. T) (T) (T)",
                    "V (T)",
                    "(λx. x (x (T))) (T)"));
    return Pattern.compile("[TV]")
        .matcher(template)
        .replaceAll(
            hole ->
                hole.group().equals("V")
                    ? pick(NAMES)
                    : term(random.nextInt(3) == 0 ? 0 : depth - 1, rich));
  }
}
