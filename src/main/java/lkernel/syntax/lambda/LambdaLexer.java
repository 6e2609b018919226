package lkernel.syntax.lambda;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lkernel.core.primitive.Primitive;
import lkernel.syntax.Arrows;
import lkernel.syntax.Cursor;
import lkernel.syntax.SubstitutionParser;
import lkernel.syntax.Typography;
import org.jspecify.annotations.Nullable;

/** Splits the lambda calculus into tokens. It looks one ahead without moving the cursor. */
final class LambdaLexer {
  /** What a token is. */
  enum Kind {
    NAME,
    INTEGER,
    /** A reserved word or a sign. Every way to start a function is "λ". */
    SYMBOL,
    /** The end of the text, a magic, the o of a substitution, or an arrow between steps. */
    END
  }

  /** Where a token stands on its line. */
  enum Place {
    AFTER_ANOTHER,
    INDENTED,
    AT_MARGIN
  }

  /**
   * A token.
   *
   * @param remark what follows a semicolon that comes before it, on the line of the token before;
   *     mostly empty
   */
  record Token(Kind kind, String text, int start, int end, Place place, String remark) {
    boolean is(String symbol) {
      return kind == Kind.SYMBOL && text.equals(symbol);
    }

    boolean isWord() {
      return kind == Kind.NAME || kind == Kind.INTEGER;
    }
  }

  private final Cursor cursor;
  private @Nullable Token ahead;

  LambdaLexer(Cursor cursor) {
    this.cursor = cursor;
  }

  static boolean isNamePart(int c) {
    return c != 'λ'
        && c != Cursor.END
        && (Character.isLetterOrDigit(c)
            || "_'?".indexOf(c) >= 0
            || Character.getType(c) == Character.NON_SPACING_MARK
            || Character.getType(c) == Character.COMBINING_SPACING_MARK
            || Character.getType(c) == Character.OTHER_NUMBER);
  }

  static boolean startsComment(Cursor cursor) {
    return switch (cursor.peek()) {
      case ';' -> true;
      // A word processor makes a long dash of two hyphens.
      case '—' -> !atArrow(cursor);
      case '-' -> cursor.sees("--") && !atArrow(cursor);
      case '(', '{', '/' -> cursor.sees("(*") || cursor.sees("{-") || cursor.sees("//");
      case '#' -> startsHashComment(cursor);
      default -> false;
    };
  }

  /** After a term, # needs a space, so that a misspelt #true is an error and not a comment. */
  private static boolean startsHashComment(Cursor cursor) {
    String word = cursor.ahead(8).toLowerCase(Locale.ROOT) + " ";
    return !word.startsWith(Primitive.PREFIX)
        && (!isNamePart(word.codePointAt(1))
            || (cursor.startsLine() && !word.matches("(?s)#(t|f|true|false|\\d+)\\W.*")));
  }

  private static boolean atArrow(Cursor cursor) {
    return cursor.isIn(Cursor.Mode.AMONG_STEPS) && Arrows.looksLikeOne(cursor);
  }

  static void skipBlank(Cursor cursor) {
    while (cursor.peek() == ' ' || cursor.peek() == '\n' || startsComment(cursor)) {
      int start = cursor.position();
      if (cursor.accept("(*")) {
        cursor.skipNestedComment("(*", "*)", start);
      } else if (cursor.accept("{-")) {
        cursor.skipNestedComment("{-", "-}", start);
      } else if (startsComment(cursor)) {
        cursor.skipToLineEnd();
      } else {
        cursor.next();
      }
    }
  }

  Token peek() {
    if (ahead == null) {
      cursor.budget().poll();
      int before = cursor.position();
      skipBlank(cursor);
      ahead = read(Typography.clean(cursor.textFrom(before)));
      cursor.moveTo(before);
    }
    return ahead;
  }

  Token next() {
    Token token = peek();
    moveTo(token.end());
    return token;
  }

  void moveTo(int position) {
    cursor.moveTo(position);
    ahead = null;
  }

  /**
   * Takes a name together with the parts that hyphens join to it, as far as the whole passes the
   * test.
   */
  String nextName(Predicate<String> isOneName) {
    StringBuilder longer = new StringBuilder(next().text());
    String name = longer.toString();
    int end = cursor.position();
    while (cursor.accept("-") && isNamePart(cursor.peek())) {
      longer.append('-').append(cursor.takeWhile(LambdaLexer::isNamePart));
      if (isOneName.test(longer.toString())) {
        name = longer.toString();
        end = cursor.position();
      }
    }
    moveTo(end);
    return name;
  }

  private Token read(String blank) {
    int lineEnd = blank.lastIndexOf('\n');
    Place first = blank.startsWith(" ", lineEnd + 1) ? Place.INDENTED : Place.AT_MARGIN;
    Place place = lineEnd < 0 ? Place.AFTER_ANOTHER : first;
    String remark =
        blank.replace(" ", "").startsWith(";")
            ? blank.substring(blank.indexOf(';') + 1).split("\n", 2)[0].strip()
            : "";
    int start = cursor.position();
    Kind kind = kindAhead();
    String text =
        switch (kind) {
          case END -> "";
          case SYMBOL -> sign();
          case NAME, INTEGER ->
              Stream.of("#%", "#").filter(cursor::accept).findFirst().orElse("")
                  + cursor.takeWhile(LambdaLexer::isNamePart);
        };
    LambdaKeyword keyword = LambdaKeyword.spelt(text);
    if (keyword != null && keyword.isReserved()) {
      kind = Kind.SYMBOL;
      text = keyword == LambdaKeyword.FUN || keyword == LambdaKeyword.LAMBDA ? "λ" : text;
    }
    return new Token(kind, text, start, cursor.position(), place, remark);
  }

  private Kind kindAhead() {
    int c = cursor.peek();
    // The short arrow also follows a function's variables, and ≡ a name that is being defined.
    boolean endsTerm = atArrow(cursor) && !cursor.sees("->") && c != '→' && c != '≡';
    if (c == Cursor.END
        || endsTerm
        || (c == '%' && cursor.startsLine())
        || SubstitutionParser.atOperator(cursor)) {
      return Kind.END;
    }
    if (c >= '0' && c <= '9') {
      return Kind.INTEGER;
    }
    return isNamePart(c) || c == '#' ? Kind.NAME : Kind.SYMBOL;
  }

  private String sign() {
    if (cursor.accept("->") || cursor.accept("→")) {
      return "->";
    }
    if (cursor.accept(":=") || cursor.accept("≔") || cursor.accept("≝") || cursor.accept("≜")) {
      return ":=";
    }
    if (cursor.ahead(8).matches("(?s)\\\\lambda\\W")) {
      cursor.accept("\\lambda");
      return "λ";
    }
    int c = cursor.next();
    return c == '\\' ? "λ" : Character.toString(c);
  }
}
