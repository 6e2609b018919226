package lkernel.language.rules;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.text.Source;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.rules.Judgment;
import lkernel.rules.RuleSet;
import lkernel.rules.grammar.Matching;
import lkernel.rules.grammar.TermCheck;
import lkernel.rules.sheet.Piece;
import lkernel.rules.sheet.PieceReader;
import lkernel.rules.sheet.Tag;
import lkernel.syntax.Cursor;
import lkernel.syntax.Notation;
import lkernel.syntax.Printer;
import lkernel.syntax.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a lecturer's language. A term is a constant, and a judgment that is asked for is an
 * application of its signs.
 */
record TermNotation(String language, RuleSet rules) implements Notation {
  private static final int MOST_PIECES = 16;
  private static final String WANTED = "?";

  /** A judgment with its terms. The last is null if it is to be found. */
  record Question(Judgment judgment, List<Value> inputs, @Nullable Value claimed) {
    static @Nullable Question of(Exp exp) {
      if (!(exp instanceof Exp.App app) || !(app.operator().asValue() instanceof Pair)) {
        return null;
      }
      List<Value> terms = app.operands().stream().map(TermNotation::term).toList();
      Value last = terms.get(terms.size() - 1);
      return new Question(
          new Judgment(
              Pair.items(term(app.operator())).stream()
                  .map(sign -> ((Value.Str) sign).text())
                  .toList(),
              last == Tag.HOLDS),
          terms.subList(0, terms.size() - 1),
          last.equals(new Value.Symbol(WANTED)) ? null : last);
    }
  }

  static Value term(Exp exp) {
    if (exp instanceof Exp.Lit lit) {
      return lit.value();
    }
    throw Failure.magic("A term is needed here, not a judgment. %derive takes one.");
  }

  @Override
  public void skipBlank(Cursor cursor) {
    reader(cursor).skipBlank();
  }

  @Override
  public @Nullable String variableName(Exp exp) {
    return exp.asValue() instanceof Value.Symbol symbol
            && !rules.grammar().words().contains(symbol.name())
        ? symbol.name()
        : null;
  }

  @Override
  public boolean startsComment(Cursor cursor) {
    return cursor.peek() == ';';
  }

  @Override
  public boolean isNamePart(int c) {
    return PieceReader.isNamePart(c);
  }

  @Override
  public Printer printer(Budget budget) {
    return new TermPrinter(budget);
  }

  @Override
  public List<Form> forms(Cursor cursor, Scope scope) {
    return List.of(new Form.Evaluate(expression(cursor, scope)));
  }

  @Override
  public Exp expression(Cursor cursor, Scope scope) {
    PieceReader reader = reader(cursor);
    reader.skipBlank();
    List<Piece> pieces = longestJudgment(reader, cursor);
    if (rules.grammar().sheet().productions().isEmpty()) {
      throw Failure.magic("The rules of {} have been undone.", language)
          .hint("Run their cell again, or choose another language with %lang.");
    }
    cursor.moveTo(pieces.get(pieces.size() - 1).span().end());
    Judgment judgment = Judgment.of(pieces);
    TermCheck check =
        new TermCheck(
            language,
            rules.grammar(),
            rules.configurations(),
            new Matching(rules.grammar(), cursor.budget()));
    List<Exp> parts = new ArrayList<>();
    for (Piece term : Judgment.terms(pieces)) {
      boolean isWanted =
          judgment != null
              && term.word().equals(WANTED)
              && parts.size() == judgment.signs().size() - 1;
      if (!isWanted && term.value() != Tag.HOLDS) {
        check.require(term);
      }
      parts.add(new Exp.Lit(term.value(), term.span()));
    }
    if (judgment == null) {
      return parts.get(0);
    }
    parts.add(
        0,
        new Exp.Lit(
            Pair.list(
                judgment.signs().stream().map(Value.Str::new).toList(), Value.Constant.EMPTY)));
    return new Exp.App(parts, null);
  }

  /**
   * The pieces of the judgment that starts here, or else the one term. Among the steps of a chain,
   * only a ? makes a judgment.
   */
  private List<Piece> longestJudgment(PieceReader reader, Cursor cursor) {
    List<Piece> pieces = new ArrayList<>(List.of(reader.pieceOfJudgment()));
    List<Piece> longest = List.of(result(pieces.get(0)));
    while (pieces.size() < MOST_PIECES
        && !reader.atLineEnd()
        && Result.attempt(() -> pieces.add(reader.pieceOfJudgment())).orElse(false)) {
      Judgment judgment = Judgment.of(pieces);
      Judgment predicate = Judgment.of(Judgment.holding(pieces));
      boolean known =
          judgment != null
              && (rules.concludes(judgment)
                  || judgment.equals(Judgment.STEP)
                  || judgment.equals(Judgment.EVALUATION));
      if (known
          && (!cursor.isIn(Cursor.Mode.AMONG_STEPS)
              || pieces.get(pieces.size() - 1).word().equals(WANTED))) {
        longest = List.copyOf(pieces);
      } else if (predicate != null && rules.concludes(predicate)) {
        longest = Judgment.holding(pieces);
      }
    }
    return longest;
  }

  /** Up to renaming, the order of a map's entries, and the spelling of signs. */
  boolean spellsTheSame(String ours, String theirs, Budget budget) {
    return Result.attemptReading(
            () ->
                new Matching(rules.grammar(), budget)
                    .same(items(ours, budget), items(theirs, budget)))
        .orElse(false);
  }

  private Value items(String text, Budget budget) {
    Cursor cursor = new Cursor(new Source("an answer", text), budget);
    PieceReader reader = reader(cursor);
    List<Value> items = new ArrayList<>();
    for (reader.skipBlank(); cursor.peek() != Cursor.END; reader.skipBlank()) {
      Piece piece = reader.pieceOfJudgment();
      items.add(
          piece.word().isEmpty() ? piece.value() : new Value.Symbol(Judgment.usual(piece.word())));
    }
    return Pair.list(items);
  }

  private PieceReader reader(Cursor cursor) {
    return new PieceReader(cursor, rules.grammar().syntax());
  }

  /** A test case may expect the result of a predicate. */
  private Piece result(Piece piece) {
    boolean holds =
        piece.word().equals(Tag.HOLDS.text())
            && !rules.grammar().words().contains(piece.word())
            && rules.concluding().keySet().stream().anyMatch(Judgment::isPredicate);
    return holds ? Piece.atom(Tag.HOLDS, piece.span()) : piece;
  }
}
