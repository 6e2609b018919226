package lkernel.syntax.lambda;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Span;
import lkernel.core.value.Value;
import lkernel.syntax.Numerals;
import lkernel.syntax.Scope;
import lkernel.terms.analysis.BoundNames;
import org.jspecify.annotations.Nullable;

/** Decides what a name in the lambda calculus stands for, allowing for how textbooks write. */
final class LambdaNames {
  private static final int MOST_GUESSED_LETTERS = 3;
  private static final Pattern WORD = Pattern.compile("[^\\s()+*<=-]+");

  private final Scope scope;
  private final BoundNames bound = new BoundNames();
  private final List<String> warnings = new ArrayList<>();
  private String defining = "";

  LambdaNames(Scope scope) {
    this.scope = scope;
    scope.variables().forEach(bound::bind);
  }

  /** The warnings so far. Whoever reads a part again removes those of the first reading. */
  List<String> warnings() {
    return warnings;
  }

  /** The name counts as defined in its own definition. */
  void defining(String name) {
    defining = name;
  }

  String defining() {
    return defining;
  }

  void bind(String name) {
    bound.bind(name);
  }

  void unbind(String name) {
    bound.unbind(name);
  }

  boolean isBound(String name) {
    return bound.contains(name);
  }

  boolean isKnown(String name) {
    return bound.contains(name) || name.equals(defining) || scope.defined().test(name);
  }

  /** One expression, or one for each letter if the name is variables run together, as in λx.xx. */
  List<Exp> resolve(String name, Span span) {
    Exp constant = isKnown(name) ? null : constant(name, span);
    if (constant != null) {
      return List.of(constant);
    }
    return (isKnown(name) ? List.of(name) : reading(name))
        .stream().<Exp>map(part -> new Exp.VarRef(part, null, span)).toList();
  }

  private List<String> reading(String unknown) {
    List<String> letters = Letters.of(unknown);
    if (letters.size() > 1 && letters.stream().allMatch(this::isKnown)) {
      return letters;
    }
    if (letters.stream().noneMatch(bound::contains)) {
      return List.of(unknown);
    }
    if (letters.size() > MOST_GUESSED_LETTERS) {
      warnings.add(
          unknown + " is read as one name. If its letters are variables, put spaces between them.");
      return List.of(unknown);
    }
    warnings.add(
        unknown
            + " is neither bound nor defined, so it is read as "
            + String.join(" ", letters)
            + ".");
    return letters;
  }

  private @Nullable Exp constant(String name, Span span) {
    String spelling = name.startsWith("#") ? name.toLowerCase(Locale.ROOT) : name;
    if (List.of("true", "#true", "#t", "false", "#false", "#f").contains(spelling)) {
      return new Exp.Lit(Value.Bool.of(spelling.contains("t")));
    }
    if (name.matches("#\\d+")) {
      return new Exp.Lit(requireNonNull(Numerals.parse(name.substring(1), Budget.unlimited())));
    }
    String builtin = name.replace(Primitive.PREFIX, "");
    Primitive primitive = bound.contains(builtin) ? null : scope.vocabulary().primitive(builtin);
    if (primitive == null && name.startsWith("#")) {
      throw Failure.syntax("{} is not part of the lambda calculus.", name).at(span);
    }
    return primitive == null ? null : new Exp.PrimOp(primitive);
  }

  /**
   * Whether a λ's binder is several variables, as in λfx.f(fx). It warns if that is a guess, either
   * way.
   *
   * @param body as it reads if the binder is one variable
   * @param inThatStyle whether the author is known to run letters together, and has not here set
   *     variables apart
   */
  boolean isSeveral(String binder, Exp body, boolean inThatStyle) {
    List<String> letters = Letters.of(binder);
    boolean usesWhole = body.names().contains(binder);
    if (letters.size() < 2 || (usesWhole && Letters.isSurelyOneName(binder))) {
      return false;
    }
    boolean isWord = Letters.looksLikeWord(binder);
    boolean onlyItself = binder.equals(Exp.nameOf(body)) && letters.size() <= MOST_GUESSED_LETTERS;
    boolean usesLetter =
        body.names().list().stream().anyMatch(name -> usesLetter(name, letters, usesWhole));
    boolean several = usesLetter || (inThatStyle && (!isWord || onlyItself));
    String apart = "λ" + String.join(" ", letters);
    if (several && isWord && usesWhole) {
      warnings.add("λ" + binder + " is read as " + apart + ".");
    } else if (!several && (!isWord || onlyItself)) {
      warnings.add(
          "λ"
              + binder
              + " binds one variable, named "
              + binder
              + ". For several, write "
              + apart
              + ".");
    }
    return several;
  }

  /** Whether a name in the body makes sense only if the letters are variables. */
  private boolean usesLetter(String name, List<String> letters, boolean binderIsUsed) {
    List<String> unknown =
        isKnown(name)
            ? List.of()
            : Letters.of(name).stream().filter(letter -> !isKnown(letter)).toList();
    boolean mayGuess =
        !binderIsUsed
            && Letters.of(name).size() <= MOST_GUESSED_LETTERS
            && !Letters.looksLikeWord(name);
    return unknown.stream().anyMatch(letters::contains)
        && (letters.containsAll(unknown) || mayGuess);
  }

  /** A semicolon starts a comment, but in other notations it joins two terms. */
  void checkRemark(String remark) {
    List<String> words =
        remark.isEmpty()
            ? List.of()
            : WORD.matcher(remark)
                .results()
                .map(MatchResult::group)
                .filter(word -> !word.matches("\\d+;?"))
                .map(word -> word.replace(";", ""))
                .toList();
    String warning =
        "A semicolon starts a comment, so "
            + remark
            + " is skipped. To evaluate one term after another, write let _ = a in b.";
    if (!words.isEmpty()
        && words.stream()
            .allMatch(word -> isKnown(word) || scope.vocabulary().primitive(word) != null)
        && !warnings.contains(warning)) {
      warnings.add(warning);
    }
  }
}
