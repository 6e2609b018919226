package lkernel.syntax;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import lkernel.core.exp.Exp;
import lkernel.terms.analysis.Program;
import org.jspecify.annotations.Nullable;

/** Reads {@code E o {x = E, …}}, {@code [E/x]E} and {@code {…} o {…}}, in either notation. */
public final class SubstitutionParser {
  /** What was written. */
  public sealed interface Phrase {}

  /** An expression, a definition or a program. */
  public record Term(Program program) implements Phrase {}

  /** A substitution in braces. */
  public record Bindings(Map<String, Exp> bindings) implements Phrase {}

  /** {@code left o right}, where the right side is a substitution or a composition of them. */
  public record Then(Phrase left, Phrase right) implements Phrase {}

  private static final int LONGEST_BRACKET = 10_000;
  private static final int MOST_PARENTHESES = 8;

  private final Notation notation;
  private final Cursor cursor;
  private final Scope scope;
  private final Set<String> variables = new HashSet<>();

  private SubstitutionParser(Notation notation, Cursor cursor, Scope scope) {
    this.notation = notation;
    this.cursor = cursor;
    this.scope = scope;
  }

  /**
   * Reads it twice, since in {@code (xx) o {x = y}} it takes the variables to make sense of the
   * term.
   */
  public static Phrase parse(Notation notation, Cursor cursor, Scope scope) {
    int start = cursor.position();
    SubstitutionParser first = new SubstitutionParser(notation, cursor, scope.quiet());
    first.phrase();
    cursor.moveTo(start);
    return new SubstitutionParser(notation, cursor, scope.substituting(first.variables)).phrase();
  }

  /** Whether {@code o} comes next as the operator, and not as a variable. */
  public static boolean atOperator(Cursor cursor) {
    int start = cursor.position();
    boolean found = acceptOperator(cursor);
    cursor.moveTo(start);
    return found;
  }

  private static boolean acceptOperator(Cursor cursor) {
    return "o∘◦○".indexOf(cursor.next()) >= 0 && opensBraces(cursor);
  }

  private static boolean opensBraces(Cursor cursor) {
    int start = cursor.position();
    cursor.takeWhile(c -> c == ' ' || c == '\n' || c == '(');
    boolean found = cursor.peek() == '{';
    cursor.moveTo(start);
    return found;
  }

  private Phrase phrase() {
    cursor.enter();
    Phrase phrase = primary();
    for (int length = 1; acceptOperatorAfterBlank(); length++) {
      cursor.checkNesting(length);
      phrase = new Then(phrase, primary());
    }
    cursor.leave();
    return phrase;
  }

  private boolean acceptOperatorAfterBlank() {
    int end = cursor.position();
    notation.skipBlank(cursor);
    if (acceptOperator(cursor)) {
      return true;
    }
    cursor.moveTo(end);
    return false;
  }

  private Phrase primary() {
    notation.skipBlank(cursor);
    if (cursor.peek() == '{') {
      return bindings();
    }
    Phrase slashed = cursor.peek() == '[' ? slashed() : null;
    if (slashed != null) {
      return slashed;
    }
    if (cursor.peek() == '(' && groupsPhrase()) {
      cursor.next();
      Phrase inner = phrase();
      expect(")");
      return inner;
    }
    return new Term(new Program(notation.formsAmidText(cursor, scope)));
  }

  /** A parenthesis groups a phrase if what it closes on is a brace, which no term holds. */
  private boolean groupsPhrase() {
    String inside = bracketed('(', ')');
    return inside != null
        && inside.replaceFirst("[\\s)]{0," + MOST_PARENTHESES + "}$", "").endsWith("}");
  }

  /** The text between the bracket at the cursor and its mate, if that is not far off. */
  private @Nullable String bracketed(char opener, char closer) {
    int start = cursor.position();
    int open = 0;
    do {
      int c = cursor.next();
      open += c == opener || c == closer ? Typography.nesting(c) : 0;
    } while (open > 0
        && cursor.peek() != Cursor.END
        && cursor.position() - start < LONGEST_BRACKET);
    String text = cursor.textFrom(start + 1);
    cursor.moveTo(start);
    return open == 0 ? text.substring(0, text.length() - 1) : null;
  }

  /** Null if the brackets are just L's other kind of parentheses. */
  private @Nullable Phrase slashed() {
    String inside = bracketed('[', ']');
    int slash = inside == null ? -1 : inside.lastIndexOf('/');
    if (inside == null
        || slash < 1
        || !inside.substring(slash + 1).strip().matches("[^\\s()\\[\\]\"]+")) {
      return null;
    }
    int start = cursor.position() + 1;
    Cursor replacement = cursor.part(start, start + slash);
    Exp exp = notation.expression(replacement, scope);
    notation.skipBlank(replacement);
    if (replacement.peek() != Cursor.END) {
      throw cursor.errorAt(
          replacement.position(), "One expression goes before the slash, as in [E/x].");
    }
    cursor.moveTo(start + slash + 1);
    String variable = variable();
    expect("]");
    cursor.enter();
    Phrase target = primary();
    cursor.leave();
    return new Then(target, new Bindings(Map.of(variable, exp)));
  }

  private Phrase bindings() {
    cursor.next();
    Map<String, Exp> bindings = new LinkedHashMap<>();
    notation.skipBlank(cursor);
    while (!cursor.accept("}")) {
      if (!bindings.isEmpty()) {
        expect(",");
      }
      notation.skipBlank(cursor);
      int start = cursor.position();
      String variable = variable();
      expect("=");
      if (bindings.put(variable, notation.expression(cursor, scope)) != null) {
        throw cursor.errorAt(start, variable + " is bound twice, so this is no substitution.");
      }
      notation.skipBlank(cursor);
    }
    return new Bindings(bindings);
  }

  private String variable() {
    notation.skipBlank(cursor);
    int start = cursor.position();
    cursor.takeWhile(c -> notation.isNamePart(c) && c != '=');
    Exp named =
        cursor.position() == start
            ? null
            : notation.expression(cursor.part(start, cursor.position()), scope);
    String name = named == null ? null : notation.variableName(named);
    if (name == null) {
      throw cursor.errorAt(start, "A variable's name is expected here.");
    }
    variables.add(name);
    return name;
  }

  private void expect(String token) {
    notation.skipBlank(cursor);
    if (!cursor.accept(token)) {
      throw cursor.error(
          token.equals(",")
              ? "A comma or a closing brace is expected here."
              : "A " + token + " is expected here.");
    }
  }
}
