package lkernel.syntax.lambda;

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
    /** The end of the text, a magic, or the o of a substitution. */
    END
  }

  /**
   * A token.
   *
   * @param atMargin whether it is the first on a later line that has no indentation
   */
  record Token(Kind kind, String text, int start, int end, boolean atMargin) {
    boolean is(String symbol) {
      return kind == Kind.SYMBOL && text.equals(symbol);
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
    // A word processor makes a long dash of two hyphens.
    return cursor.peek() == ';' || cursor.peek() == '—' || cursor.sees("--") || cursor.sees("(*");
  }

  static void skipBlank(Cursor cursor) {
    while (cursor.peek() == ' ' || cursor.peek() == '\n' || startsComment(cursor)) {
      int start = cursor.position();
      if (cursor.accept("(*")) {
        cursor.skipNestedComment("(*", "*)", start);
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
      ahead = read(isAtMargin(cursor.textFrom(before)));
      cursor.moveTo(before);
    }
    return ahead;
  }

  Token next() {
    Token token = peek();
    cursor.moveTo(token.end());
    ahead = null;
    return token;
  }

  private static boolean isAtMargin(String blank) {
    int lineEnd = Typography.clean(blank).lastIndexOf('\n');
    return lineEnd >= 0 && !Typography.clean(blank).startsWith(" ", lineEnd + 1);
  }

  private Token read(boolean atMargin) {
    int c = cursor.peek();
    int start = cursor.position();
    if (c == Cursor.END
        || (c == '%' && cursor.startsLine())
        || SubstitutionParser.atOperator(cursor)) {
      return new Token(Kind.END, "", start, start, atMargin);
    }
    Kind kind = Kind.SYMBOL;
    String text;
    if (c >= '0' && c <= '9') {
      kind = Kind.INTEGER;
      text = cursor.takeWhile(LambdaLexer::isNamePart);
    } else if (isNamePart(c) || c == '#') {
      text =
          (cursor.accept("#%") ? "#%" : cursor.accept("#") ? "#" : "")
              + cursor.takeWhile(LambdaLexer::isNamePart);
      LambdaKeyword keyword = LambdaKeyword.spelt(text);
      kind = keyword != null && keyword.isReserved() ? Kind.SYMBOL : Kind.NAME;
      text = keyword == LambdaKeyword.FUN || keyword == LambdaKeyword.LAMBDA ? "λ" : text;
    } else {
      text = sign();
    }
    return new Token(kind, text, start, cursor.position(), atMargin);
  }

  private String sign() {
    if (cursor.accept("->") || cursor.accept("→")) {
      return "->";
    }
    int c = cursor.next();
    return c == '\\' ? "λ" : Character.toString(c);
  }
}
