package lkernel.syntax.lambda;

import java.util.List;
import java.util.Locale;
import lkernel.core.Exp;
import lkernel.core.Primitive;
import lkernel.core.Reach;
import lkernel.core.Value;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Span;
import lkernel.syntax.Scope;
import lkernel.syntax.Vocabulary;
import lkernel.terms.BoundNames;
import org.jspecify.annotations.Nullable;

/** Decides what a name in the lambda calculus stands for, allowing for how slides write. */
final class LambdaNames {
  private static final int MOST_GUESSED_LETTERS = 3;

  private final Scope scope;
  private final BoundNames bound = new BoundNames();
  private String defining = "";

  LambdaNames(Scope scope) {
    this.scope = scope;
    scope.variables().forEach(bound::bind);
  }

  /** The name counts as defined in its own definition. */
  void defining(String name) {
    defining = name;
  }

  void bind(String name) {
    bound.bind(name);
  }

  void unbind(String name) {
    bound.unbind(name);
  }

  private boolean isKnown(String name) {
    return bound.contains(name) || name.equals(defining) || scope.defined().test(name);
  }

  /** One expression, or one for each letter if the name is variables run together, as in λx.xx. */
  List<Exp> resolve(String name, Span span) {
    Exp constant = isKnown(name) ? null : constant(name, span);
    if (constant != null) {
      return List.of(constant);
    }
    List<String> letters = letters(name);
    long boundLetters = letters.stream().filter(bound::contains).count();
    if (isKnown(name) || boundLetters == 0) {
      return List.of(new Exp.VarRef(name, Reach.DEFINITIONS, span));
    }
    if (boundLetters < letters.size() && letters.size() > MOST_GUESSED_LETTERS) {
      scope
          .warn()
          .accept(
              name
                  + " is read as one name. If its letters are variables, put spaces between them.");
      return List.of(new Exp.VarRef(name, Reach.DEFINITIONS, span));
    }
    if (boundLetters < letters.size()) {
      scope
          .warn()
          .accept(
              name
                  + " is neither bound nor defined, so it is read as "
                  + String.join(" ", letters)
                  + ".");
    }
    return letters.stream()
        .<Exp>map(letter -> new Exp.VarRef(letter, Reach.DEFINITIONS, span))
        .toList();
  }

  private @Nullable Exp constant(String name, Span span) {
    String spelling = name.startsWith("#") ? name.toLowerCase(Locale.ROOT) : name;
    if (List.of("true", "#true", "#t", "false", "#false", "#f").contains(spelling)) {
      return new Exp.Lit(Value.Bool.of(spelling.contains("t")));
    }
    String builtin = name.replace(Vocabulary.BUILTIN_PREFIX, "");
    Primitive primitive = bound.contains(builtin) ? null : scope.vocabulary().primitive(builtin);
    if (primitive == null && name.startsWith("#")) {
      throw Failure.of(ErrorKind.SYNTAX, "{} is not part of the lambda calculus.", name)
          .at(span)
          .abort();
    }
    return primitive == null ? null : new Exp.PrimOp(primitive);
  }

  /** None, unless the name is all letters. */
  private static List<String> letters(String name) {
    return name.codePoints().allMatch(Character::isLetter)
        ? name.codePoints().mapToObj(Character::toString).toList()
        : List.of();
  }

  /** Warns of λxy.x, whose body uses a letter of the one variable and never the variable itself. */
  void checkBinder(String binder, Exp body) {
    List<String> letters = letters(binder);
    if (letters.size() > 1
        && !body.names().contains(binder)
        && body.names().list().stream()
            .anyMatch(
                name ->
                    !isKnown(name) && name.codePoints().allMatch(c -> binder.indexOf(c) >= 0))) {
      scope
          .warn()
          .accept(
              "λ"
                  + binder
                  + " binds one variable, named "
                  + binder
                  + ". For several, write λ"
                  + String.join(" ", letters)
                  + ".");
    }
  }
}
