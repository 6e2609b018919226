package lkernel.homework.typing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import lkernel.core.budget.Budget;
import lkernel.core.error.Result;
import lkernel.core.type.Type;
import lkernel.homework.written.Passage;
import lkernel.syntax.Cursor;
import lkernel.syntax.TypeParser;
import lkernel.types.unification.Solving;
import lkernel.types.unification.Unifier;
import org.jspecify.annotations.Nullable;

/** Reads and compares the types of one answer. In it, a name is one variable. */
final class WrittenTypes {
  static final Pattern NO_TYPE =
      Pattern.compile(
          "(?is)(it |this |the expression |there is )?(has no type|no type|none|(is )?(not (well[- ])?typ(e?able|ed)|untyp(e?able|ed)|ill[- ]?typed)|(type )?error|fail(s|ure)?|no (mgu|unifier|solution)|not unifiable|(cannot|can't) be (typed|unified))([\\s:,.!(].*)?");

  private static final Pattern FOR_ALL =
      Pattern.compile("(?:(?:∀|forall )[^.()\\[\\]]{1,60}[.] *){1,9}");

  private static final Pattern SLASH = Pattern.compile("(?<!\\bT)/(?= *\\p{L})");

  /** How a written type stands to the right one. */
  enum Fit {
    SAME,
    TOO_SPECIFIC,
    TOO_GENERAL,
    UNRELATED
  }

  private final TypeParser parser = new TypeParser();
  private final Budget budget;

  WrittenTypes(Budget budget) {
    this.budget = budget;
  }

  Type variable(String name) {
    return parser.variable(name);
  }

  /** A type of the kernel's, whose variables are those of their names here. */
  Type adopt(Type type) {
    return type.replacing(variable -> variable(variable.name()));
  }

  Type type(Passage passage) {
    return whole(passage, parser::type);
  }

  /** A type that is all of an answer, and may name its variables first. */
  Type scheme(Passage passage) {
    parser.readLoosely();
    return type(passage.without(FOR_ALL));
  }

  private <T> T whole(Passage passage, Function<Cursor, T> reader) {
    Cursor cursor = passage.cursor(budget);
    T read = reader.apply(cursor);
    TypeParser.accept(cursor, ".", ",");
    if (!passage.from(Math.min(cursor.position(), passage.end()) - passage.start()).isEmpty()) {
      throw cursor.error("The type has ended, but more follows it.");
    }
    return read;
  }

  /** {@code A = B}, or {@code A := B}. A chain {@code A = B = C} gives two. */
  List<Solving.Sides> equations(Passage passage) {
    return whole(
        passage,
        cursor -> {
          List<Solving.Sides> equations = new ArrayList<>();
          Type left = parser.type(cursor);
          do {
            if (!TypeParser.accept(cursor, ":=", "↦", "≔")) {
              TypeParser.expect(cursor, "=");
            }
            Type right = parser.type(cursor);
            equations.add(new Solving.Sides(left, right));
            left = right;
          } while (passage
              .from(Math.min(cursor.position(), passage.end()) - passage.start())
              .text()
              .matches("(?s):?=.*"));
          return equations;
        });
  }

  /** A binding of a substitution, which may also be written {@code T -> A} or {@code A/T}. */
  List<Solving.Sides> binding(Passage passage) {
    Passage slash = passage.last(SLASH);
    if (slash != null && !passage.text().contains("=")) {
      return List.of(new Solving.Sides(type(passage.after(slash)), type(passage.before(slash))));
    }
    Result<List<Solving.Sides>> equations = Result.attemptReading(() -> equations(passage));
    Type arrow =
        equations.failure() == null
            ? null
            : Result.attemptReading(() -> Optional.of(type(passage)))
                .orElse(Optional.empty())
                .orElse(null);
    return arrow != null && arrow.is(Type.ARROW) && arrow.parts().size() == 2
        ? List.of(new Solving.Sides(arrow.parts().get(0), arrow.parts().get(1)))
        : equations.orThrow();
  }

  static Type tuple(List<Type> types) {
    return new Type.Constructed("tuple", types, null);
  }

  /** The type with a constant for each variable, so that unifying cannot change it. */
  static Type frozen(Type type, Map<Type, Type> constants) {
    return type.replacing(
        variable ->
            constants.computeIfAbsent(variable, key -> Type.of(" " + constants.size(), null)));
  }

  boolean isEqual(Type a, Type b) {
    Map<Type, Type> constants = new HashMap<>();
    return new Unifier(budget).unify(frozen(a, constants), frozen(b, constants)) == null;
  }

  boolean isInstance(Type specific, Type general) {
    return new Unifier(budget).unify(frozen(specific, new HashMap<>()), general) == null;
  }

  Fit fit(Type written, Type right) {
    boolean isSpecific = isInstance(written, right);
    if (isInstance(right, written)) {
      return isSpecific ? Fit.SAME : Fit.TOO_GENERAL;
    }
    return isSpecific ? Fit.TOO_SPECIFIC : Fit.UNRELATED;
  }

  /**
   * The rest of a sentence on a line that has a type; null if it is right. {@code right} is null if
   * there is no type.
   */
  @Nullable String fault(Type written, @Nullable Type right) {
    return switch (right == null ? Fit.UNRELATED : fit(written, right)) {
      case SAME -> null;
      case TOO_SPECIFIC ->
          "is too specific: the term has this type, but also a more general one. Fix only what the code forces.";
      case TOO_GENERAL ->
          "is too general: the code forces more than this says."
              + variables(written).stream()
                  .map(Type::name)
                  .filter(name -> name.matches("[A-SU-Z][a-z]{2,}"))
                  .findFirst()
                  .map(name -> " " + name + " is read as a type variable.")
                  .orElse("");
      case UNRELATED ->
          "is not a type of the term. Go through each application, and see what it demands of its operator and operands.";
    };
  }

  static Set<Type> variables(Type type) {
    Set<Type> variables = new LinkedHashSet<>();
    type.replacing(
        variable -> {
          variables.add(variable);
          return variable;
        });
    return variables;
  }
}
