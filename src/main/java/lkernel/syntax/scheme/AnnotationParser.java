package lkernel.syntax.scheme;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lkernel.core.budget.Budget;
import lkernel.core.primitive.Level;
import lkernel.core.type.Annotations;
import lkernel.core.type.Type;
import lkernel.syntax.Cursor;
import lkernel.syntax.Scope;
import lkernel.syntax.TypeParser;
import lkernel.syntax.scheme.datum.Datum;
import org.jspecify.annotations.Nullable;

/**
 * Reads the annotations of L5: {@code (x : T)} for a variable, and {@code : T} after a lambda's
 * parameters.
 */
final class AnnotationParser {
  private static final String BELOW_L5 =
      " looks like a type annotation, but those come with L5. Here the colon is a variable.";

  private final Scope scope;
  private final Budget budget;
  private final TypeParser types = new TypeParser();

  /** The annotation of a lambda's result, and what follows it. */
  record Returning(@Nullable Type type, List<Datum> body) {}

  AnnotationParser(Scope scope, Budget budget) {
    this.scope = scope;
    this.budget = budget;
  }

  private boolean hasTypes() {
    return scope.level().includes(Level.L5);
  }

  private static boolean isAnnotated(Datum datum) {
    return datum instanceof Datum.Group group
        && group.items().size() > 1
        && ":".equals(group.items().get(1).name());
  }

  /** Whether the head of a define is an annotated name, and no procedure's header. */
  boolean declaresVariable(Datum header) {

    return isAnnotated(header) && hasTypes();
  }

  /** The name in a declaration. */
  Datum name(Datum declaration) {
    if (hasTypes()
        && (declaration instanceof Datum.Group group
            ? !isAnnotated(group)
            : ":".equals(declaration.name()))) {
      throw declaration
          .error(
              "An annotated variable has parentheses of its own, and a space on each side of its colon.")
          .hint("Write (lambda ((x : number) (y : number)) : number …).");
    }
    if (!isAnnotated(declaration)) {
      if (":".equals(declaration.name())) {
        scope.warn().accept("A colon among the parameters" + BELOW_L5);
      }
      return declaration;
    }
    if (!hasTypes()) {
      throw Resolver.lacking(Level.L5, scope.level(), declaration, "A type annotation");
    }
    return ((Datum.Group) declaration).items().get(0);
  }

  /** The type in a declaration that {@link #name} has accepted, if it has one. */
  @Nullable Type type(Datum declaration) {
    if (!isAnnotated(declaration) || !hasTypes()) {
      return null;
    }
    Cursor cursor =
        between(
            ((Datum.Group) declaration).items().get(1).span().end(),
            declaration.span().end(),
            declaration);
    Type type = types.type(cursor);
    TypeParser.expect(cursor, text(declaration).endsWith("]") ? "]" : ")");
    return type;
  }

  Annotations of(List<Datum> declarations, @Nullable Type result) {
    Map<Integer, Type> variables = new HashMap<>();
    for (int i = 0; i < declarations.size(); i++) {
      Type type = type(declarations.get(i));
      if (type != null) {
        variables.put(i, type);
      }
    }
    return variables.isEmpty() && result == null
        ? Annotations.NONE
        : new Annotations(variables, result);
  }

  Returning returning(List<Datum> body, Datum form) {
    boolean colon = !body.isEmpty() && ":".equals(body.get(0).name());
    if (!colon || !hasTypes()) {
      if (colon && body.size() > 1) {
        scope.warn().accept(": " + text(body.get(1)) + BELOW_L5);
      }
      return new Returning(null, body);
    }
    Cursor cursor = between(body.get(0).span().end(), form.span().end(), form);
    Type type = types.primary(cursor);
    return new Returning(
        type, body.stream().filter(datum -> datum.span().start() >= cursor.position()).toList());
  }

  private Cursor between(int from, int to, Datum around) {
    return new Cursor(around.span().source(), budget).part(from, to);
  }

  private static String text(Datum datum) {
    return datum.span().text();
  }
}
