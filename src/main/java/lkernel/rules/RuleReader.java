package lkernel.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Span;
import lkernel.core.value.Value;
import lkernel.syntax.Cursor;
import lkernel.syntax.StringLiterals;
import lkernel.syntax.Typography;

/**
 * Reads the text of a {@code %%rules} cell: productions, the values, and rules that blank lines set
 * apart.
 */
final class RuleReader {
  private static final Pattern PRODUCTION = Pattern.compile("[^\\s(]+( *, *[^\\s(]+)* *::=");
  private static final Pattern BAR = Pattern.compile("([-—─]{3,}+|[—─]++)(?!>)");
  private static final int LOOKAHEAD = 120;
  private static final int SPACES_BETWEEN_PREMISES = 3;

  private final Cursor cursor;
  private final PieceReader reader;
  private final Map<String, List<Piece>> productions = new LinkedHashMap<>();
  private final List<Piece> values;
  private final List<WrittenRule> rules;

  RuleReader(Cursor cursor, RuleSet base) {
    this.cursor = cursor;
    this.reader = new PieceReader(cursor);
    base.grammar()
        .written()
        .forEach((sort, pieces) -> productions.put(sort, new ArrayList<>(pieces)));
    this.values = new ArrayList<>(base.grammar().writtenValues());
    this.rules = new ArrayList<>(base.written());
  }

  Grammar grammar() {
    return new Grammar(productions, values);
  }

  List<WrittenRule> rules() {
    return rules;
  }

  void readAll() {
    for (reader.skipBlank(); cursor.peek() != Cursor.END; reader.skipBlank()) {
      if (sees(PRODUCTION)) {
        production();
      } else if (cursor.accept("values ")) {
        alternatives(values);
      } else {
        rules.add(rule());
      }
    }
    if (productions.isEmpty()) {
      throw error(
          ErrorKind.UNFINISHED, "A language needs a grammar, such as e ::= number | (plus e e).");
    }
  }

  private boolean sees(Pattern pattern) {
    return pattern.matcher(cursor.ahead(LOOKAHEAD)).lookingAt();
  }

  /** In {@code x, y ::= symbol} the later names are other names for the first. */
  private void production() {
    List<Piece> names = new ArrayList<>();
    do {
      cursor.skipSpaces();
      int start = cursor.position();
      while (PieceReader.isNamePart(cursor.peek()) && !cursor.sees("::=")) {
        cursor.next();
      }
      names.add(
          new Piece(
              new Value.Symbol(Typography.clean(cursor.textFrom(start))),
              List.of(),
              null,
              cursor.spanFrom(start)));
      cursor.skipSpaces();
    } while (cursor.accept(","));
    if (!cursor.accept("::=")) {
      throw error(ErrorKind.SYNTAX, "A sort's name and ::= are expected here.");
    }
    for (Piece name : names) {
      if (Grammar.BUILT_IN.contains(name.word())) {
        throw name.error("{} is built in, so it cannot have productions.", name.word());
      }
      productions
          .computeIfAbsent(name.word(), key -> new ArrayList<>())
          .addAll(name.word().equals(names.get(0).word()) ? List.of() : names.subList(0, 1));
    }
    alternatives(requireNonNull(productions.get(names.get(0).word())));
  }

  private void alternatives(List<Piece> into) {
    do {
      reader.skipBlank();
      cursor.accept("| ");
      cursor.skipSpaces();
      Piece piece = reader.piece();
      // An extension may write ... for what the sort has already.
      if (!(Set.of("...", "…").contains(piece.word()) && !into.isEmpty())) {
        into.add(piece);
      }
      if (piece.word().matches("\\.\\.\\.|…|.+[|].*") && into.contains(piece)) {
        throw piece
            .error("Each alternative is one term, with spaces around the | between them.")
            .hint("The sorts number, symbol and any are built in.");
      }
      if (!reader.atLineEnd() && cursor.peek() != '|') {
        throw error(ErrorKind.SYNTAX, "A | or the end of the line is expected here.")
            .hint("A form with several parts is written in parentheses, as in (e + e).");
      }
    } while (acceptBar());
  }

  private boolean acceptBar() {
    int start = cursor.position();
    reader.skipBlank();
    if (!cursor.sees("|-") && cursor.accept("|")) {
      return true;
    }
    cursor.moveTo(start);
    return false;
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

  private WrittenRule rule() {
    int start = cursor.position();
    List<WrittenRule.Line> premises = new ArrayList<>();
    while (!sees(BAR)) {
      premises.add(premise());
      if (reader.atLineEnd() && !nextLine()) {
        throw cursor
            .errorAt(start, "This rule has no bar.")
            .hint(
                "Write its premises, if any, then --- and its name, then its conclusion, with no blank line between.");
      }
    }
    int barStart = cursor.position();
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
    return new WrittenRule(name, bar, premises, conclusion(bar));
  }

  private WrittenRule.Line conclusion(Span bar) {
    List<Piece> pieces = new ArrayList<>();
    while (!reader.atLineEnd() || nextLine()) {
      if (sees(BAR)) {
        throw error(
            ErrorKind.SYNTAX,
            "This rule needs a blank line before it, to set it apart from the one above.");
      }
      pieces.add(reader.piece());
    }
    if (pieces.isEmpty()) {
      throw Failure.of(
              cursor.peek() == Cursor.END ? ErrorKind.UNFINISHED : ErrorKind.SYNTAX,
              "This rule has no conclusion under its bar.")
          .at(bar);
    }
    return new WrittenRule.Line(
        pieces,
        null,
        new Span(
            bar.source(),
            pieces.get(0).span().start(),
            pieces.get(pieces.size() - 1).span().end()));
  }

  private WrittenRule.Line premise() {
    int start = cursor.position();
    List<Piece> pieces = new ArrayList<>();
    do {
      Piece piece = reader.piece();
      if (piece.word().equals(pieces.isEmpty() ? "if" : "=") && pieces.size() < 2) {
        Span expression = expression();
        return new WrittenRule.Line(
            pieces, expression, new Span(expression.source(), start, expression.end()));
      }
      pieces.add(piece);
    } while (!atPremiseEnd());
    return new WrittenRule.Line(
        pieces,
        null,
        new Span(pieces.get(0).span().source(), start, pieces.get(pieces.size() - 1).span().end()));
  }

  private boolean atPremiseEnd() {
    String blank = cursor.takeWhile(c -> c == ' ');
    return reader.atLineEnd()
        || blank.length() >= SPACES_BETWEEN_PREMISES
        || cursor.textFrom(cursor.position() - blank.length()).contains("\t");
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
    Span span = cursor.spanFrom(start);
    if (cursor.position() == start || !atPremiseEnd()) {
      throw error(ErrorKind.SYNTAX, "A side condition has one expression of L3.")
          .hint("Write n = (+ n1 n2) or if (< n1 n2). Three spaces set premises apart.");
    }
    return span;
  }

  private Failure error(ErrorKind kind, String message) {
    return Failure.of(kind, message).at(cursor.here());
  }
}
