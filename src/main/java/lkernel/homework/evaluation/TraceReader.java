package lkernel.homework.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Passage;
import lkernel.homework.written.Sketch;

/**
 * Reads a trace as its evaluations, arrows and results, one after another. Indentation does not
 * count.
 */
final class TraceReader {
  private static final Pattern EVAL =
      Pattern.compile("(?i)(?:[a-z]{1,12}[-_ ]){0,3}(?:eval|e) ?(?=\\[)");
  private static final Pattern ARROW =
      Pattern.compile("(?<![^\\s\\])])(?:=+>|-+>|[⇒⟹→⟶])\\*?|(?<=^|\\] )=(?=\\s|$)");
  private static final Pattern REDUCE = Pattern.compile("(?i)reduce ?:");
  private static final Pattern REMARK =
      Pattern.compile(
          "(?is)(substitute|sub ?\\[|renam(e|ing)[ :]|prints |the \\w+ holds |the stack is |k\\d+ (is a copy|replaces) |diverges|stuck:|[^\\s\\[(\"]+ :?= ).*");
  private static final Pattern FRAME = Pattern.compile("(?s)[A-Z]\\w* *[=:]? *\\{.*");

  /** What a piece of a trace is. */
  enum Kind {
    EVALUATION,
    RESULT,
    /** The arrow ==>*. */
    JUMP,
    FRAME,
    /** What follows "reduce:", if it is no evaluation. */
    ASIDE
  }

  /** {@code isAlone} says that no evaluation stands before it on its line. */
  record Piece(Kind kind, Passage text, boolean isAlone) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final Comparer comparer;

  private TraceReader(Comparer comparer) {
    this.comparer = comparer;
  }

  static List<Piece> read(Passage text, Comparer comparer) {
    TraceReader reader = new TraceReader(comparer);
    for (Passage numbered : text.lines()) {
      Passage line = numbered.without(Passage.NUMBER);
      line = line.startsWith(EVAL) || line.startsWith(ARROW) ? line : numbered;
      if (line.is(FRAME)) {
        reader.pieces.add(new Piece(Kind.FRAME, line, true));
      } else if (!line.is(REMARK)) {
        reader.line(line.without(REDUCE), line.startsWith(REDUCE));
      }
    }
    return reader.pieces;
  }

  private void line(Passage line, boolean isAside) {
    Passage rest = line;
    boolean isAlone = true;
    for (Passage arrow : line.find(ARROW)) {
      isAlone &= !piece(rest.before(arrow), isAlone, isAside);
      if (arrow.text().endsWith("*")) {
        pieces.add(new Piece(Kind.JUMP, arrow, isAlone));
      }
      rest = rest.after(arrow);
    }
    piece(rest, isAlone, isAside);
  }

  /** Tells whether it is an evaluation. */
  private boolean piece(Passage text, boolean isAlone, boolean isAside) {
    Passage bracketed = text.without(EVAL);
    if (text.startsWith(EVAL)) {
      if (bracketed.inside('[').equals(bracketed)) {
        throw text.unreadable("An arrow is expected after the ] of an evaluation.");
      }
      pieces.add(new Piece(Kind.EVALUATION, bracketed.inside('['), isAlone));
      return true;
    }
    if (text.isEmpty() || text.is(REMARK)) {
      return false;
    }
    boolean isOne =
        comparer.valuesAreTerms() ? comparer.isTerm(text) : Sketch.count(Sketch.read(text)) == 1;
    if (!isOne && !isAside && !text.is(ValueQuestion.ERROR)) {
      throw text.unreadable("This is neither an evaluation nor a result.");
    }
    pieces.add(new Piece(isAside ? Kind.ASIDE : Kind.RESULT, text, isAlone));
    return false;
  }
}
