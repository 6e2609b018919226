package lkernel.magics.exercises;

import java.util.List;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.text.Words;
import lkernel.language.marking.ExpectedError;
import lkernel.language.marking.TestCase;
import lkernel.magics.call.Invocation;
import lkernel.syntax.Cursor;
import lkernel.syntax.StringLiterals;

/** Reads what one test case expects. */
final class CaseReader {
  private static final List<String> ARROWS = List.of("=>", "⇒", "==>");

  private final Invocation call;
  private final Cursor cursor;

  CaseReader(Invocation call) {
    this.call = call;
    this.cursor = call.cursor();
  }

  /** Reads the arrow after an expression, and what the case expects. */
  TestCase restOfCase(Exp exp) {
    call.host().notation().skipBlank(cursor);
    int arrow = cursor.position();
    if (ARROWS.stream().noneMatch(cursor::accept)) {
      throw Failure.syntax("Each case needs => and then its value, or the word error.")
          .at(cursor.here());
    }
    ExpectedError error = call.wordOf(List.of("error")) == null ? null : expectedError();
    Exp expected = error == null ? call.expressionAfterArrow() : null;
    return new TestCase(exp, expected, error, cursor.spanFrom(arrow));
  }

  /** A name and words count only at the end of the line, since another case may follow on it. */
  private ExpectedError expectedError() {
    int start = cursor.position();
    cursor.skipSpaces();
    int nameStart = cursor.position();
    String name = Character.isUpperCase(cursor.peek()) ? cursor.takeWhile(Character::isLetter) : "";
    cursor.skipSpaces();
    String words = cursor.peek() == '"' ? StringLiterals.read(cursor) : "";
    if (!call.atEnd() || startsArrow()) {
      cursor.moveTo(start);
      return new ExpectedError(null, "");
    }
    ErrorKind kind =
        ExpectedError.KINDS.stream()
            .filter(each -> each.label().equalsIgnoreCase(name))
            .findFirst()
            .orElse(null);
    if (kind == null && !name.isEmpty()) {
      String names =
          Words.series(ExpectedError.KINDS.stream().map(ErrorKind::label).toList(), "or");
      throw Failure.syntax("{} is not an error that a case can ask for.", name)
          .at(cursor.spanFrom(nameStart))
          .hint("Choose " + names + ".");
    }
    return new ExpectedError(kind, words);
  }

  private boolean startsArrow() {
    int start = cursor.position();
    call.host().notation().skipBlank(cursor);
    boolean found = ARROWS.stream().anyMatch(cursor::sees);
    cursor.moveTo(start);
    return found;
  }
}
