package lkernel.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.text.Source;
import lkernel.core.type.Type;

/**
 * Reads type expressions, in either notation. Within what one parser reads, a name is one variable.
 */
public final class TypeParser {
  private static final Set<String> ATOMS =
      Set.of(Type.NUMBER, Type.BOOLEAN, Type.STRING, Type.SYMBOL, Type.VOID);
  private static final Map<String, String> OTHER_SPELLINGS =
      Map.of(
          "Bool",
          Type.BOOLEAN,
          "Int",
          Type.NUMBER,
          "Integer",
          Type.NUMBER,
          "Nat",
          Type.NUMBER,
          "Real",
          Type.NUMBER);

  /**
   * What shows that a * or = before it ends a name, as in the T* and T<= of %infer: no type starts
   * so.
   */
  private static final Pattern AFTER_SIGNED_NAME =
      Pattern.compile("(?s)[?!_].*|\\s*([-*×=→)\\]},;].*)?");

  private static final int LOOK_AHEAD = 40;
  private static final Map<String, String> CONSTRUCTORS =
      Map.of("pair", Type.PAIR, "list", Type.LIST, "box", Type.BOX);
  private static final String EMPTY = "Empty";

  /** Besides those that start with a capital: ML's 'a, and the Greek letters but λ. */
  private static final String VARIABLE = "('[a-z]\\w*|[α-κμ-ω])[\\d₀-₉']*";

  private static final Pattern USUAL_VARIABLE = Pattern.compile(VARIABLE);
  private static final Pattern ANY_LETTER = Pattern.compile(VARIABLE + "|[a-z][\\d₀-₉']*");

  private final Map<String, Type.Variable> variables = new HashMap<>();
  private boolean isLoose;

  /**
   * Where nothing but a type can stand, a small letter is a variable too, and parameters may have
   * brackets: (a * b) -> a.
   */
  public void readLoosely() {
    isLoose = true;
  }

  /**
   * A type that stands alone, so that a procedure's needs no brackets. It ends with its line,
   * unless a sign leads on.
   */
  public Type type(Cursor cursor) {
    return typeOrParameters(cursor, false).get(0);
  }

  /** One type, or if {@code mayBeSeveral}, perhaps the parameters before an arrow. */
  private List<Type> typeOrParameters(Cursor cursor, boolean mayBeSeveral) {
    cursor.enter();
    skipBlank(cursor);
    int start = cursor.position();
    List<Type> parameters = new ArrayList<>();
    boolean none = acceptEmpty(cursor);
    if (!none) {
      parameters.addAll(
          isLoose && opensBracket(cursor) ? bracketed(cursor, true) : List.of(primary(cursor)));
      boolean isClosed = parameters.size() > 1;
      while (!isClosed && accept(cursor, "*", "×")) {
        parameters.add(primary(cursor));
      }
    }
    boolean arrow = accept(cursor, "->", "→");
    if (!arrow && (none || (parameters.size() > 1 && !mayBeSeveral))) {
      throw cursor
          .error("An arrow and the result's type are expected here.")
          .hint(
              "A procedure's type is written (A * B -> C), or (Empty -> C). A pair's is (Pair A B).");
    }
    List<Type> types =
        arrow
            ? List.of(Type.procedure(parameters, type(cursor), origin(cursor, start)))
            : parameters;
    cursor.leave();
    return types;
  }

  private static boolean opensBracket(Cursor cursor) {
    return cursor.peek() == '(' || cursor.peek() == '[';
  }

  private List<Type> bracketed(Cursor cursor, boolean mayBeSeveral) {
    String closer = cursor.next() == '(' ? ")" : "]";
    List<Type> inside = typeOrParameters(cursor, mayBeSeveral);
    expect(cursor, closer);
    return inside;
  }

  private static boolean acceptEmpty(Cursor cursor) {
    int start = cursor.position();
    if (cursor.sees("->") || cursor.sees("→") || word(cursor, false).equalsIgnoreCase(EMPTY)) {
      return true;
    }
    cursor.moveTo(start);
    return false;
  }

  /** A name, a type in brackets, or a constructor with its parts. */
  public Type primary(Cursor cursor) {
    return primary(cursor, false);
  }

  /** {@code beforeType} says that another type follows, with no sign between the two. */
  private Type primary(Cursor cursor, boolean beforeType) {
    skipBlank(cursor);
    int start = cursor.position();
    if (opensBracket(cursor)) {
      return bracketed(cursor, false).get(0);
    }
    String word = word(cursor, beforeType);
    String usual =
        isLoose && word.matches("int|bool")
            ? Character.toUpperCase(word.charAt(0)) + word.substring(1)
            : word;
    String lower = OTHER_SPELLINGS.getOrDefault(usual, word.toLowerCase(Locale.ROOT));
    if (ATOMS.contains(lower)) {
      return Type.of(lower, origin(cursor, start));
    }
    if (CONSTRUCTORS.containsKey(lower)) {
      return constructed(CONSTRUCTORS.get(lower), cursor, start);
    }
    if (word.isEmpty()
        || word.equalsIgnoreCase(EMPTY)
        || !(Character.isUpperCase(word.codePointAt(0))
            || (isLoose ? ANY_LETTER : USUAL_VARIABLE).matcher(word).matches())) {
      cursor.moveTo(start);
      throw cursor
          .error("{}", word.isEmpty() ? "A type is expected here." : word + " is no type.")
          .hint(
              "The types are number, boolean, string, symbol, void, (A * B -> C), (Pair A B), (List A) and (Box A). A variable starts with a capital.");
    }
    return variable(word);
  }

  /** The variable that a name is for this parser. */
  public Type variable(String name) {
    return variables.computeIfAbsent(name, key -> new Type.Variable(key, true));
  }

  /** Pair A B, or Pair(A, B). */
  private Type constructed(String constructor, Cursor cursor, int start) {
    cursor.enter();
    boolean withCommas = cursor.accept("(");
    List<Type> parts =
        new ArrayList<>(
            List.of(withCommas ? type(cursor) : primary(cursor, constructor.equals(Type.PAIR))));
    if (constructor.equals(Type.PAIR)) {
      boolean commaFollows = withCommas && accept(cursor, ",");
      if (withCommas && !commaFollows) {
        expect(cursor, ")");
        withCommas = false;
      }
      parts.add(commaFollows ? type(cursor) : primary(cursor));
    }
    if (withCommas) {
      expect(cursor, ")");
    }
    cursor.leave();
    return new Type.Constructed(constructor, parts, origin(cursor, start));
  }

  private static Type.Origin origin(Cursor cursor, int start) {
    return new Type.Origin("the written type", cursor.spanFrom(start));
  }

  private static String word(Cursor cursor, boolean beforeType) {
    int start = cursor.position();
    while (cursor.peek() != Cursor.END && isNamePart(cursor, start, beforeType)) {
      cursor.next();
    }
    return Typography.clean(cursor.textFrom(start));
  }

  private static boolean isNamePart(Cursor cursor, int start, boolean beforeType) {
    return switch (cursor.peek()) {
      case '*', '=' ->
          cursor.textFrom(start).startsWith("T")
              && (beforeType
                  || AFTER_SIGNED_NAME.matcher(cursor.ahead(LOOK_AHEAD).substring(1)).matches());
      case '.' -> cursor.textFrom(start).startsWith("Tnum") && cursor.ahead(2).matches("[.]\\d");
      default -> " \n()[]{},;:×→|⊢".indexOf(cursor.peek()) < 0 && !cursor.sees("->");
    };
  }

  /** Whether a variable of this name would be read as one. */
  public static boolean isReadable(String name) {
    return word(new Cursor(new Source("", name), Budget.unlimited()), false).equals(name);
  }

  private static void skipBlank(Cursor cursor) {
    while (cursor.peek() == ' ' || cursor.peek() == '\n' || cursor.peek() == ';') {
      if (cursor.next() == ';') {
        cursor.skipToLineEnd();
      }
    }
  }

  /** Passes over one of the signs, if that is what comes after any blanks. */
  public static boolean accept(Cursor cursor, String... signs) {
    int start = cursor.position();
    skipBlank(cursor);
    if (Stream.of(signs).anyMatch(cursor::accept)) {
      return true;
    }
    cursor.moveTo(start);
    return false;
  }

  public static void expect(Cursor cursor, String sign) {
    if (!accept(cursor, sign)) {
      skipBlank(cursor);
      throw cursor.error("A " + sign + " is expected here.");
    }
  }
}
