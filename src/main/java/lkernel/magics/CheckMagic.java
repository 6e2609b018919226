package lkernel.magics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lkernel.core.Exp;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.text.Span;
import lkernel.core.text.Words;
import lkernel.language.Settings;
import lkernel.semantics.exercise.Examiner;
import lkernel.semantics.exercise.Verdict;
import lkernel.syntax.Cursor;
import lkernel.view.markup.View;

/** {@code %%check}: reads the rest of the cell as a reduction, and words the verdict on it. */
final class CheckMagic {
  private static final String COMPLETE = "complete";

  /** The longer of two that start alike comes first. Word processors make dashes of two hyphens. */
  private static final List<String> ARROWS = List.of("-->", "—>", "->", "→", "⟶");

  private record Line(Examiner.Claim claim, int start, int termStart) {}

  private record Claimed(Examiner.Claim claim, Exp term, Span span) {}

  private CheckMagic() {}

  static Magic magic() {
    return new Magic(
            "check",
            Magic.Group.EXERCISES,
            "[complete]",
            "Checks a reduction: a term, then lines that start with --> (one step), -->* (any number) or =a (renaming). With complete, one that stops early fails.",
            CheckMagic::run)
        .with(Magic.Forms.CELL)
        .completing((cell, words) -> List.of(COMPLETE));
  }

  private static void run(Invocation call) {
    boolean mustFinish = call.soleWordOf(List.of(COMPLETE)) != null;
    if (!mustFinish && !call.words(1).isEmpty()) {
      throw call.error("%%check takes only the word complete. The term goes on the next line.")
          .abort();
    }
    CurrentCell cell = call.cell();
    Cursor cursor = call.cursor();
    int start = cursor.position();
    List<Line> lines = findLines(cursor);
    int end = cursor.position();
    // In the lambda calculus an arrow would read as a comment, so each part is read on its own.
    Cursor opening = cursor.part(start, lines.isEmpty() ? end : lines.get(0).start());
    Exp first = cell.runUpToExpression(opening);
    if (first == null) {
      throw Failure.of(ErrorKind.UNFINISHED, "%%check needs a term to start from.")
          .at(cursor.spanAt(opening.position()))
          .abort();
    }
    expectEnd(opening, cell);
    List<Claimed> claims = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      Cursor part =
          cursor.part(line.termStart(), i + 1 < lines.size() ? lines.get(i + 1).start() : end);
      claims.add(
          new Claimed(
              line.claim(),
              cell.host().notation().expression(part, cell.host().scope()).orAbort(),
              part.spanFrom(line.start())));
      expectEnd(part, cell);
    }
    cell.show(
        () ->
            View.ofText(
                cell.host().store().withoutEffect(() -> check(first, claims, mustFinish, cell))));
  }

  private static List<Line> findLines(Cursor cursor) {
    List<Line> lines = new ArrayList<>();
    for (cursor.skipToLineEnd(); cursor.next() != Cursor.END; cursor.skipToLineEnd()) {
      cursor.skipSpaces();
      int start = cursor.position();
      if (ARROWS.stream().anyMatch(cursor::accept)) {
        lines.add(
            new Line(
                cursor.accept("*") ? Examiner.Claim.ANY_STEPS : Examiner.Claim.ONE_STEP,
                start,
                cursor.position()));
      } else if ((cursor.accept("=a") || cursor.accept("=α"))
          && !(Character.isLetterOrDigit(cursor.peek()) && cursor.peek() != 'λ')) {
        lines.add(new Line(Examiner.Claim.RENAMING, start, cursor.position()));
      }
    }
    return lines;
  }

  private static void expectEnd(Cursor part, CurrentCell cell) {
    cell.host().notation().skipBlank(part);
    if (part.peek() != Cursor.END) {
      throw Failure.of(
              ErrorKind.SYNTAX,
              "Each term after the first goes on a line that starts with -->, -->* or =a.")
          .at(part.spanAt(part.position()))
          .abort();
    }
  }

  private static String check(
      Exp first, List<Claimed> claims, boolean mustFinish, CurrentCell cell) {
    Examiner examiner = cell.host().language().examiner(first, cell.host());
    for (Claimed line : claims) {
      Optional<Verdict> verdict = examiner.follow(line.claim(), line.term());
      if (verdict.isPresent()) {
        throw failure(verdict.get(), line, cell.host().settings()).at(line.span()).abort();
      }
    }
    Verdict.Standing last = examiner.standing();
    if (last == Verdict.Standing.REDUCIBLE && mustFinish) {
      throw Failure.of(
              ErrorKind.CHECK,
              "The reduction is correct so far, but the last term can still be reduced.")
          .abort();
    }
    return last == Verdict.Standing.REDUCIBLE
        ? "correct so far: the last term can still be reduced"
        : "correct: ends in " + described(last);
  }

  private static String described(Verdict.Standing standing) {
    return standing == Verdict.Standing.STUCK
        ? "a stuck term"
        : standing == Verdict.Standing.VALUE ? "a value" : "a normal form";
  }

  private static Failure failure(Verdict verdict, Claimed line, Settings settings) {
    int number = line.span().line();
    if (verdict instanceof Verdict.GaveUp gaveUp) {
      return Failure.of(
              ErrorKind.LIMIT,
              "The check gave up on line {} after {}, so it may be right or wrong.",
              number,
              Words.count(gaveUp.steps(), "step"))
          .hint("Write a term in between, or search further with %limit shown N.");
    }
    return Failure.of(
        ErrorKind.CHECK,
        "Line {} {}.",
        number,
        reason(verdict, line.claim(), settings.get(Settings.ORDER).label() + " order"));
  }

  private static String reason(Verdict verdict, Examiner.Claim claim, String order) {
    if (verdict instanceof Verdict.NotRenaming) {
      return "is not the term before with its bound variables renamed";
    } else if (verdict instanceof Verdict.NoStepLeft none) {
      return "cannot follow: the term before is " + described(none.before()) + " already";
    } else if (verdict instanceof Verdict.Unchanged) {
      return "takes no step: it is the term before, up to renaming, which is written =a";
    } else if (verdict instanceof Verdict.Captures captures) {
      return "captures "
          + Words.series(captures.names(), "and")
          + ", which was free: rename the bound variable first";
    } else if (verdict instanceof Verdict.OtherOrder other) {
      return (claim == Examiner.Claim.ONE_STEP ? "is the step of " : "is reached in ")
          + other.order().label()
          + " order, but this is "
          + order;
    } else if (verdict instanceof Verdict.Skips) {
      return "skips steps: write each one, or use -->*";
    } else if (verdict instanceof Verdict.OtherRedex other) {
      return other.underLambda()
          ? "reduces inside a body that has not been entered yet"
          : "contracts a redex, but not the one that " + order + " takes next";
    }
    return claim == Examiner.Claim.ONE_STEP
        ? "is not what the term before becomes in one step"
        : "is never reached from the term before";
  }
}
