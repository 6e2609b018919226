package lkernel.syntax.scheme;

import java.util.HashMap;
import java.util.Map;
import lkernel.core.primitive.Level;
import org.jspecify.annotations.Nullable;

/** The core forms, with the level that brings each and its help. */
public enum Keyword implements SpecialForm {
  DEFINE(
      "define",
      Level.L1,
      "(define name expression)",
      "Evaluates the expression and binds the name to its value, in front of the chain. From L2 on,"
          + " (define (f x …) body …) defines a procedure."),
  IF(
      "if",
      Level.L2,
      "(if test then else)",
      "Evaluates the test, then just one branch. Only #f is false."),
  LAMBDA(
      "lambda",
      Level.L2,
      "(lambda (x …) body …)",
      "Makes a closure; the body waits until it is applied. Also spelt λ."),
  COND(
      "cond",
      Level.L2,
      "(cond (test body …) … (else body …))",
      "Evaluates the body of the first clause whose test is true."),
  ELSE(
      "else",
      Level.L2,
      "(cond … (else body …))",
      "Starts the last clause of a cond, which is taken when no test is true."),
  QUOTE(
      "quote",
      Level.L3,
      "(quote datum)",
      "Gives the datum itself, unevaluated. 'datum is short for it."),
  LET(
      "let",
      Level.L3,
      "(let ((x expression) …) body …)",
      "Applies (lambda (x …) body …) to the expressions."),
  LET_STAR(
      "let*",
      Level.L3,
      "(let* ((x expression) …) body …)",
      "Like let, but each expression sees the variables before it."),
  BEGIN(
      "begin",
      Level.L3,
      "(begin expression …)",
      "Evaluates the expressions in turn, and gives the last one's value."),
  LETREC(
      "letrec",
      Level.L4,
      "(letrec ((x expression) …) body …)",
      "Like let, but each expression sees all the variables, so that procedures can be recursive. The expressions are evaluated from left to right."),
  SET(
      "set!",
      Level.L4,
      "(set! name expression)",
      "Changes the value of a variable that exists, and gives void."),
  AND(
      "and",
      Level.SCHEME,
      "(and expression …)",
      "Stops at the first operand that is #f. Otherwise it gives the last one's value."),
  OR(
      "or",
      Level.SCHEME,
      "(or expression …)",
      "Stops at the first operand that is not #f, and gives its value.");

  private static final Map<String, Keyword> BY_SPELLING = bySpelling();

  private final String spelling;
  private final Level level;
  private final String usage;
  private final String help;

  Keyword(String spelling, Level level, String usage, String help) {
    this.spelling = spelling;
    this.level = level;
    this.usage = usage;
    this.help = help;
  }

  private static Map<String, Keyword> bySpelling() {
    Map<String, Keyword> keywords = new HashMap<>();
    for (Keyword keyword : values()) {
      keywords.put(keyword.spelling, keyword);
    }
    keywords.put("λ", LAMBDA);
    return keywords;
  }

  public static @Nullable Keyword spelt(@Nullable String name) {
    return BY_SPELLING.get(name);
  }

  /** Whether no variable can have its name. L4's words are free, since L3 programs may use them. */
  boolean isReserved() {
    return Level.L3.includes(level);
  }

  @Override
  public String spelling() {
    return spelling;
  }

  @Override
  public Level level() {
    return level;
  }

  @Override
  public String usage() {
    return usage;
  }

  @Override
  public String help() {
    return help;
  }
}
