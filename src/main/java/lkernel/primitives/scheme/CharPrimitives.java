package lkernel.primitives.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import lkernel.core.data.Char;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import lkernel.primitives.procedures.Arguments;
import lkernel.primitives.procedures.PrimitiveTable;

/** Characters, and the order of characters and of strings. */
final class CharPrimitives {
  private CharPrimitives() {}

  static void addTo(PrimitiveTable table) {
    table.addTest("char?", "a character", value -> value instanceof Char);
    table.add("(char->integer c)", "Its number in Unicode.", args -> Num.Int.of(code(args, 0)));
    table.add(
        "(integer->char n)",
        "The character with that number in Unicode.",
        args -> {
          int code = args.position(0, Character.MAX_CODE_POINT + 1L);
          if (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE) {
            throw args.wrong(0, "the number of a character");
          }
          return new Char(code);
        });
    table.add(
        "(char-upcase c)", "Its capital.", args -> new Char(Character.toUpperCase(code(args, 0))));
    table.add(
        "(char-downcase c)",
        "Its small letter.",
        args -> new Char(Character.toLowerCase(code(args, 0))));
    addClass(table, "alphabetic", Character::isLetter);
    addClass(table, "numeric", Character::isDigit);
    addClass(
        table, "whitespace", code -> Character.isWhitespace(code) || Character.isSpaceChar(code));
    addClass(table, "upper-case", Character::isUpperCase);
    addClass(table, "lower-case", Character::isLowerCase);
    for (String kind : List.of("char", "char-ci", "string", "string-ci")) {
      for (String sign :
          kind.equals("string") ? List.of(">", "<=", ">=") : List.of("=", "<", ">", "<=", ">=")) {
        table.add(
            "(" + kind + sign + "? a b …)",
            "Whether "
                + sign
                + " holds from each to the next"
                + (kind.endsWith("ci") ? ", in any case." : "."),
            args -> inOrder(kind, sign, args));
      }
    }
  }

  private static void addClass(PrimitiveTable table, String adjective, IntPredicate test) {
    table.add(
        "(char-" + adjective + "? c)",
        "Whether the character is " + adjective + ".",
        args -> Value.Bool.of(test.test(code(args, 0))));
  }

  static int code(Arguments args, int index) {
    return args.get(index, Char.class, "a character").code();
  }

  private static Value inOrder(String kind, String sign, Arguments args) {
    boolean holds = true;
    int[] before = null;
    for (int i = 0; i < args.count(); i++) {
      String text = kind.startsWith("char") ? Character.toString(code(args, i)) : args.string(i);
      int[] codes =
          (kind.endsWith("ci") ? text.toLowerCase(Locale.ROOT) : text).codePoints().toArray();
      holds &=
          before == null
              || sign.indexOf("<=>".charAt(Integer.signum(Arrays.compare(before, codes)) + 1)) >= 0;
      before = codes;
    }
    return Value.Bool.of(holds);
  }
}
