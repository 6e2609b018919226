package lkernel.primitives;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.text.Source;
import lkernel.core.type.Type;
import lkernel.syntax.Cursor;
import lkernel.syntax.TypeParser;
import org.jspecify.annotations.Nullable;

/**
 * The type of each built-in name that has one. Nothing that changes a pair has, nor anything whose
 * result depends on more than the types of its operands. Any stands for a variable of its own at
 * each place.
 */
public final class Signatures {
  public static final String ANY = "Any";

  private static final Map<String, String> BY_NAME =
      table(
          "+ - * / min max quotient remainder modulo gcd lcm expt : number * number -> number",
          "< > = <= >= : number * number -> boolean",
          "zero? even? odd? positive? negative? exact? inexact? : number -> boolean",
          "abs sqrt exp log sin cos tan atan floor round ceiling truncate add1 sub1 sqr square numerator denominator exact->inexact inexact->exact : number -> number",
          "not : boolean -> boolean",
          "and or : boolean * boolean -> boolean",
          "eq? eqv? equal? : Any * Any -> boolean",
          "number? boolean? symbol? string? procedure? pair? list? null? empty? box? void? integer? : Any -> boolean",
          "display displayln print write check-true check-false : Any -> void",
          "check-equal? check-eq? : Any * Any -> void",
          "void newline : Empty -> void",
          "print_int : number -> void",
          "error : Any -> A",
          "identity : A -> A",
          "cons : A * B -> (Pair A B)",
          "list : A -> (List A)",
          "empty nil null : (List A)",
          "true false : boolean",
          "pi : number",
          "first second third fourth last : (List A) -> A",
          "rest reverse : (List A) -> (List A)",
          "length : (List A) -> number",
          "append : (List A) * (List A) -> (List A)",
          "list-ref : (List A) * number -> A",
          "take drop list-tail : (List A) * number -> (List A)",
          "remove : Any * (List A) -> (List A)",
          "range : number -> (List number)",
          "map : (A -> B) * (List A) -> (List B)",
          "filter : (A -> boolean) * (List A) -> (List A)",
          "foldl foldr : (A * B -> B) * B * (List A) -> B",
          "for-each : (A -> B) * (List A) -> void",
          "andmap ormap : (A -> boolean) * (List A) -> boolean",
          "build-list : number * (number -> A) -> (List A)",
          "sort : (List A) * (A * A -> boolean) -> (List A)",
          "compose : (B -> C) * (A -> B) -> (A -> C)",
          "string=? string<? : string * string -> boolean",
          "string-append : string * string -> string",
          "string-length : string -> number",
          "number->string : number -> string",
          "symbol->string : symbol -> string",
          "string->symbol : string -> symbol",
          "substring : string * number * number -> string",
          "box : A -> (Box A)",
          "unbox : (Box A) -> A",
          "set-box! : (Box A) * A -> void",
          "symbol=? : symbol * symbol -> boolean",
          "cons? false? natural? vector? char? hash? : Any -> boolean",
          "inc dec 1+ -1+ asin acos exact-round : number -> number",
          "string-upcase string-downcase : string -> string",
          "remove-duplicates : (List A) -> (List A)",
          "filter-not : (A -> boolean) * (List A) -> (List A)",
          "make-list : number * A -> (List A)");

  private static final Pattern SELECTOR = Pattern.compile("c([ad]+)r");

  private Signatures() {}

  private static Map<String, String> table(String... rows) {
    Map<String, String> types = new HashMap<>();
    for (String row : rows) {
      String[] sides = row.split(" : ", -1);
      Stream.of(sides[0].split(" ", -1)).forEach(name -> types.put(name, sides[1]));
    }
    return types;
  }

  /** The name's type, with variables of its own. Null if it has none. */
  public static @Nullable Type of(String name) {
    Matcher selector = SELECTOR.matcher(name);
    String type = selector.matches() ? selector(selector.group(1)) : BY_NAME.get(name);
    return type == null
        ? null
        : new TypeParser().type(new Cursor(new Source(name, type), Budget.unlimited()));
  }

  private static String selector(String path) {
    String operand = "A";
    for (int i = 0; i < path.length(); i++) {
      operand = path.charAt(i) == 'a' ? "(Pair " + operand + " Any)" : "(Pair Any " + operand + ")";
    }
    return operand + " -> A";
  }
}
