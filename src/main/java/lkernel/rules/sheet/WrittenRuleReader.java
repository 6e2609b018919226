package lkernel.rules.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Span;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;
import lkernel.syntax.StringLiterals;
import lkernel.syntax.Typography;

/** Reads one rule or claim: its premises, its bar and name, and what follows from them. */
record WrittenRuleReader(Cursor cursor, PieceReader reader, SheetSyntax syntax) {
  private static final Pattern BAR = Pattern.compile("([-—─]{3,}+|[—─]++|={4,}+|═++)(?!>)");
  private static final Pattern TERM = Pattern.compile("[⟨{∅\\[]|[^\\s(\\['`#]+[(\\[]");
  private static final int LOOKAHEAD = 120;
  private static final int SPACES_BETWEEN_PREMISES = 3;

  private boolean sees(Pattern pattern) {
    return pattern.matcher(cursor.ahead(LOOKAHEAD)).lookingAt();
  }

  /**
   * Moves to the next line that has more than a comment. False if a blank line, or the end, comes
   * first.
   */
  private boolean nextLine() {
    do {
      cursor.next();
      cursor.skipSpaces();
    } while (cursor.peek() == ';' && reader.atLineEnd());
    return !cursor.atLineEnd();
  }

  WrittenRule read() {
    int start = cursor.position();
    List<WrittenRule.Line> premises = new ArrayList<>();
    while (!sees(BAR)) {
      premises.add(premise(false));
      if (reader.atLineEnd() && !nextLine()) {
        throw cursor
            .errorAt(start, "This rule has no bar.")
            .hint(
                "Write its premises, if any, then --- and its name, then its conclusion, with no blank line between.");
      }
    }
    int barStart = cursor.position();
    boolean isClaim = !cursor.takeWhile(c -> c == '=' || c == '═').isEmpty();
    cursor.takeWhile(c -> "-—─".indexOf(c) >= 0);
    String name =
        cursor
            .takeWhile(c -> c != '\n' && c != ';')
            .strip()
            .replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
    Span bar = cursor.spanFrom(barStart);
    if (name.isEmpty() || name.contains("---")) {
      throw Failure.syntax(
              name.isEmpty()
                  ? "This rule needs a name after its bar."
                  : "Rules stand one under another, not side by side.")
          .at(bar);
    }
    return new WrittenRule(
        name, bar, premises, isClaim ? alternatives(bar) : List.of(List.of(conclusion(bar))));
  }

  private boolean goesOn() {
    if (reader.atLineEnd() && !nextLine()) {
      return false;
    }
    if (sees(BAR)) {
      throw Failure.syntax(
              "This rule needs a blank line before it, to set it apart from the one above.")
          .at(cursor.here());
    }
    return true;
  }

  private Failure noConclusion(Span bar) {
    return Failure.of(
            cursor.peek() == Cursor.END ? ErrorKind.UNFINISHED : ErrorKind.SYNTAX,
            "This rule has no conclusion under its bar.")
        .at(bar);
  }

  private WrittenRule.Line conclusion(Span bar) {
    List<Piece> pieces = new ArrayList<>();
    while (goesOn()) {
      pieces.add(reader.pieceOfJudgment());
    }
    if (pieces.isEmpty()) {
      throw noConclusion(bar);
    }
    return new WrittenRule.Line(
        pieces,
        null,
        false,
        new Span(
            bar.source(),
            pieces.get(0).span().start(),
            pieces.get(pieces.size() - 1).span().end()));
  }

  private List<List<WrittenRule.Line>> alternatives(Span bar) {
    List<List<WrittenRule.Line>> alternatives = new ArrayList<>();
    alternatives.add(new ArrayList<>());
    while (goesOn()) {
      if (seesOr()) {
        cursor.accept("or");
        alternatives.add(new ArrayList<>());
      } else {
        alternatives.get(alternatives.size() - 1).add(premise(true));
      }
    }
    if (alternatives.stream().anyMatch(List::isEmpty)) {
      throw noConclusion(bar);
    }
    return alternatives;
  }

  private boolean seesOr() {
    return cursor.ahead(3).strip().equals("or");
  }

  private WrittenRule.Line premise(boolean isClaimed) {
    int start = cursor.position();
    List<Piece> pieces = new ArrayList<>();
    Span expression = null;
    Span last;
    do {
      Piece piece = reader.pieceOfJudgment();
      if (startsCondition(pieces, piece)) {
        expression = expression();
      } else {
        pieces.add(piece);
      }
      last = requireNonNullElse(expression, piece.span());
    } while (expression == null && !endsPremise(isClaimed));
    if (expression != null && !endsPremise(isClaimed)) {
      throw notOneExpression();
    }
    boolean repeats = cursor.accept("...") || cursor.accept("…");
    return new WrittenRule.Line(
        pieces,
        expression,
        repeats,
        new Span(last.source(), start, repeats ? cursor.position() : last.end()));
  }

  /** With a lookup or a substitution on either side, an = is between two terms. */
  private boolean startsCondition(List<Piece> before, Piece piece) {
    if (before.size() != 1 || !piece.word().equals("=")) {
      return before.isEmpty() && piece.word().equals("if");
    }
    cursor.skipSpaces();
    Value left = before.get(0).value();
    return !syntax.brackets()
        || !(sees(TERM) || Stream.of(Tag.LOOKUP, Tag.UPDATE).anyMatch(tag -> tag.starts(left)));
  }

  private boolean endsPremise(boolean isClaimed) {
    String blank = cursor.takeWhile(c -> c == ' ');
    return reader.atLineEnd()
        || blank.length() >= SPACES_BETWEEN_PREMISES
        || cursor.textFrom(cursor.position() - blank.length()).contains("\t")
        || cursor.ahead(4).matches("(?s)(\\.\\.\\.|…)(\\s.*)?")
        || (isClaimed && seesOr());
  }

  /** The place of a side condition's L3, which is read later. */
  private Span expression() {
    cursor.skipSpaces();
    int start = cursor.position();
    int open = 0;
    while (cursor.peek() != Cursor.END
        && (open > 0 || (cursor.peek() != ' ' && cursor.peek() != ';' && !cursor.atLineEnd()))) {
      if (cursor.peek() == '"') {
        StringLiterals.read(cursor);
      } else if (cursor.peek() == ';') {
        cursor.skipToLineEnd();
      } else {
        open += Typography.nesting(cursor.next());
      }
    }
    if (cursor.position() == start) {
      throw notOneExpression();
    }
    return cursor.spanFrom(start);
  }

  private Failure notOneExpression() {
    return Failure.syntax("A side condition has one expression of L3.")
        .at(cursor.here())
        .hint("Write n = (+ n1 n2) or if (< n1 n2). Three spaces set premises apart.");
  }
}
