package lkernel.syntax.lambda;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words of the lambda calculus, with their help. */
public enum LambdaKeyword {
  FUN("fun x y -> e", "A function. Also written λx y. e, \\x y. e or lambda x y. e."),
  LAMBDA("lambda x y. e", "A function. Also written λx y. e, \\x y. e or fun x y -> e."),
  LET(
      "let f x = e in body",
      "Substitutes e for the name in the body. With no in, at the top level, makes an abbreviation,"
          + " which is not evaluated. let _ = a in b evaluates a, then b."),
  IN("let x = e in body", "Starts the body of a let."),
  IF(
      "if test then a else b",
      "Evaluates the test, which must give true or false, then just one branch."),
  THEN("if test then a else b", "Starts the branch for true."),
  ELSE("if test then a else b", "Starts the branch for false."),
  TRUE(
      "true",
      "What a comparison that holds gives. If a definition takes the name over, this is #true."),
  FALSE(
      "false",
      "What a comparison that fails gives. If a definition takes the name over, this is #false.");

  private final String usage;
  private final String help;

  LambdaKeyword(String usage, String help) {
    this.usage = usage;
    this.help = help;
  }

  public static @Nullable LambdaKeyword spelt(String word) {
    return switch (word) {
      case "fun", "lambda", "let", "in", "if", "then", "else", "true", "false" ->
          valueOf(word.toUpperCase(Locale.ROOT));
      default -> null;
    };
  }

  /** Whether no variable can have this name. */
  boolean isReserved() {
    return this != TRUE && this != FALSE;
  }

  public String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String usage() {
    return usage;
  }

  public String help() {
    return help;
  }
}
