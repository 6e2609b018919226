package lkernel.rules.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
import lkernel.syntax.Typography;

/** Reads the text of a {@code %%rules} cell: declarations, and rules that blank lines set apart. */
final class RuleReader {
  private static final Pattern PRODUCTION = Pattern.compile("[^\\s(]+( *, *[^\\s(]+)* *::=");
  private static final int LOOKAHEAD = 120;
  private final Cursor cursor;
  private final SheetSyntax syntax;
  private final PieceReader reader;
  private final Map<String, List<Piece>> productions = new LinkedHashMap<>();
  private final Set<String> contexts;
  private final List<Piece> values;
  private final List<Sheet.Binds> binders;
  private final Sheet base;

  RuleReader(Cursor cursor, Sheet base) {
    this.cursor = cursor;
    this.base = base;
    this.syntax = base.syntax().keeping(base.words()).andThoseOf(cursor);
    this.reader = new PieceReader(cursor, syntax);
    base.productions().forEach((sort, pieces) -> productions.put(sort, new ArrayList<>(pieces)));
    this.contexts = new HashSet<>(base.contexts());
    this.values = new ArrayList<>(base.values());
    this.binders = new ArrayList<>(base.binders());
  }

  Sheet read() {
    List<WrittenRule> rules = new ArrayList<>();
    List<WrittenRule> claims = new ArrayList<>();
    for (reader.skipBlank(); cursor.peek() != Cursor.END; reader.skipBlank()) {
      if (sees(PRODUCTION)) {
        production(false);
      } else if (sees(SheetSyntax.CONTEXT)) {
        cursor.accept("context");
        production(true);
      } else if (sees(SheetSyntax.BINDS)) {
        binders.add(binds());
      } else if (cursor.accept("values ")) {
        alternatives(values, false);
      } else {
        WrittenRule rule = new WrittenRuleReader(cursor, reader, syntax).read();
        (rule.isClaim() ? claims : rules).add(rule);
      }
    }
    if (productions.isEmpty()) {
      throw error(
          ErrorKind.UNFINISHED, "A language needs a grammar, such as e ::= number | (plus e e).");
    }
    return new Sheet(
        syntax,
        productions,
        contexts,
        values,
        binders,
        merged(base.rules(), rules),
        merged(base.claims(), claims));
  }

  /** A rule with an inherited rule's name takes its place. */
  private static List<WrittenRule> merged(List<WrittenRule> inherited, List<WrittenRule> added) {
    Map<String, WrittenRule> all = new LinkedHashMap<>();
    inherited.forEach(rule -> all.put(rule.name(), rule));
    Map<String, Span> bars = new HashMap<>();
    for (WrittenRule rule : added) {
      Span earlier = bars.put(rule.name(), rule.bar());
      if (earlier != null) {
        throw Failure.syntax(
                "There is a rule {} already, in {}, line {}.",
                rule.name(),
                earlier.source().name(),
                earlier.line())
            .at(rule.bar());
      }
      all.put(rule.name(), rule);
    }
    return List.copyOf(all.values());
  }

  private boolean sees(Pattern pattern) {
    return pattern.matcher(cursor.ahead(LOOKAHEAD).split("\n", -1)[0]).lookingAt();
  }

  private Sheet.Binds binds() {
    int start = cursor.position();
    cursor.accept("binds");
    List<Piece> names = piecesUpTo("in");
    List<Piece> scopes = piecesUpTo("of");
    cursor.skipSpaces();
    Piece form = reader.piece();
    Span span = cursor.spanFrom(start);
    if (names.isEmpty() || scopes.isEmpty() || !reader.atLineEnd()) {
      throw Failure.syntax("A binder is declared as in: binds x in t of (λ x t)").at(span);
    }
    return new Sheet.Binds(names, scopes, form, span);
  }

  private List<Piece> piecesUpTo(String word) {
    List<Piece> pieces = new ArrayList<>();
    while (!reader.atLineEnd() && !cursor.accept(word + " ")) {
      if (!cursor.accept(",") && !cursor.accept("and ")) {
        pieces.add(reader.piece());
      }
    }
    return pieces;
  }

  /** In {@code x, y ::= symbol} the later names are other names for the first. */
  private void production(boolean isContext) {
    List<Piece> names = new ArrayList<>();
    do {
      cursor.skipSpaces();
      int start = cursor.position();
      while (PieceReader.isNamePart(cursor.peek()) && !cursor.sees("::=")) {
        cursor.next();
      }
      names.add(
          Piece.atom(
              new Value.Symbol(Typography.clean(cursor.textFrom(start))), cursor.spanFrom(start)));
      cursor.skipSpaces();
    } while (cursor.accept(","));
    if (!cursor.accept("::=")) {
      throw error(ErrorKind.SYNTAX, "A sort's name and ::= are expected here.");
    }
    String sort = names.get(0).word();
    for (Piece name : names) {
      if (Sheet.BUILT_IN.contains(name.word())) {
        throw name.error("{} is built in, so it cannot have productions.", name.word());
      }
      productions
          .computeIfAbsent(name.word(), key -> new ArrayList<>())
          .addAll(name.word().equals(sort) ? List.of() : names.subList(0, 1));
      if (isContext) {
        contexts.add(name.word());
      }
    }
    alternatives(requireNonNull(productions.get(sort)), contexts.contains(sort));
  }

  private void alternatives(List<Piece> into, boolean isContext) {
    do {
      reader.skipBlank();
      cursor.accept("| ");
      cursor.skipSpaces();
      Piece piece = reader.piece();
      // An extension may write dots for what the sort has already.
      if (!((piece.isDots() || piece.word().equals("....")) && !into.isEmpty())) {
        into.add(
            isContext && piece.span().text().matches("\\[[ ·.]?\\]")
                ? Piece.atom(Tag.HOLE, piece.span())
                : piece);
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

  private Failure error(ErrorKind kind, String message) {
    return Failure.of(kind, message).at(cursor.here());
  }
}
