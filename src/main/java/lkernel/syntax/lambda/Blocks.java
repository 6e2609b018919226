package lkernel.syntax.lambda;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.text.Span;
import lkernel.core.working.Block;
import lkernel.core.working.Claim;
import lkernel.core.working.Working;
import lkernel.syntax.Arrows;
import lkernel.syntax.Cursor;
import lkernel.syntax.Notation;
import lkernel.syntax.Scope;
import lkernel.syntax.Typography;

/** Reads Elsa's blocks: {@code eval name : term =b> term …}, and the same with {@code conf}. */
public final class Blocks {
  static final int LONGEST_HEADING = 200;
  private static final Pattern HEADING =
      Pattern.compile("(eval|conf)\\s+([\\p{L}\\d][\\p{L}\\d_#'-]*)\\s*:(?!=)");

  private Blocks() {}

  public static boolean startsAt(Cursor cursor) {
    return (cursor.sees("eval") || cursor.sees("conf"))
        && HEADING.matcher(cursor.ahead(LONGEST_HEADING)).lookingAt();
  }

  /** Whether a line of the text starts a block. */
  public static boolean occurIn(String text) {
    return text.lines()
        .anyMatch(line -> HEADING.matcher(Typography.clean(line).stripLeading()).lookingAt());
  }

  /** Reads a block in a cell, whose terms are in the cell's notation. */
  public static Block read(Cursor cursor, Notation notation, Scope scope) {
    cursor.set(Cursor.Mode.AMONG_STEPS, true);
    Block block =
        read(cursor, () -> notation.expression(cursor, scope), () -> notation.skipBlank(cursor));
    if (cursor.peek() != Cursor.END
        && (Arrows.looksLikeOne(cursor) || cursor.peek() == '=' || !cursor.startsLine())) {
      throw arrowExpected(cursor);
    }
    cursor.set(Cursor.Mode.AMONG_STEPS, false);
    return block;
  }

  static Failure arrowExpected(Cursor cursor) {
    return Failure.syntax(
            cursor.peek() == ')'
                ? "This ) closes nothing."
                : "One of Elsa's arrows is expected here.")
        .at(cursor.here())
        .hint("The arrows are =a> =d> =b> =e> =n> =p> =*> =n*> =p*> and =~>.");
  }

  /** Leaves the cursor at whatever follows the block. */
  static Block read(Cursor cursor, Supplier<Exp> term, Runnable skipBlank) {
    Matcher heading = HEADING.matcher(cursor.ahead(LONGEST_HEADING));
    int start = cursor.position();
    if (!heading.lookingAt()) {
      throw Failure.syntax("A block starts with eval or conf, a name and a colon.")
          .at(cursor.spanAt(start));
    }
    cursor.skip(heading.group());
    Span span = cursor.spanFrom(start);
    Exp first = term.get();
    List<Working.Line> lines = new ArrayList<>();
    for (skipBlank.run(); Arrows.isElsas(cursor); skipBlank.run()) {
      int lineStart = cursor.position();
      Claim claim = Arrows.readElsas(cursor);
      lines.add(new Working.Line(claim, term.get(), cursor.spanFrom(lineStart)));
    }
    return new Block(
        heading.group(2), heading.group(1).equals("eval"), new Working(first, lines), span);
  }
}
