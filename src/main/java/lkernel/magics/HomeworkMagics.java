package lkernel.magics;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.text.Source;
import lkernel.core.text.Span;
import lkernel.core.text.Words;
import lkernel.homework.practice.Practice;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.magics.call.CurrentCell;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;
import lkernel.magics.exercises.Gradebook;
import lkernel.magics.exercises.Posed;
import lkernel.syntax.Cursor;
import lkernel.view.markup.View;

/** The magics that pose questions, and mark what is written by hand. */
final class HomeworkMagics {
  private static final Pattern POINTS = Pattern.compile("\\d{1,6}(\\.\\d\\d?)?|\\.\\d\\d?");
  private static final Magic.Completions QUESTIONS =
      (cell, words) -> words.isEmpty() ? Gradebook.of(cell.host()).names() : List.of();
  private static final int SEEDS = 100_000;

  private HomeworkMagics() {}

  static List<Magic> all() {
    return List.of(
        Magic.forMarks(
            "%%question NAME [POINTS]",
            "Poses a question. The cell holds definitions and settings, which last for the question alone, and then an expression, a magic such as %step or %type, or %test and cases.",
            HomeworkMagics::question),
        Magic.forMarks(
                "%%answer NAME",
                "Marks the rest of the cell as the answer to a question.", HomeworkMagics::answer)
            .completing(QUESTIONS),
        Magic.forMarks(
                "%marks [NAME]",
                "Lists the questions and the points so far. With a name, its result is the points of that question.",
                HomeworkMagics::marks)
            .completing(QUESTIONS),
        Magic.of(
                "%solution NAME",
                "Shows the view that a question asks for.", HomeworkMagics::solution)
            .completing(QUESTIONS),
        Magic.of(
                "%practice KIND [easy|medium|hard] [SEED]",
                "Poses a new question named practice, and offers a cell for its answer. The kinds are "
                    + Words.series(Practice.KINDS, "and")
                    + ".",
                HomeworkMagics::practice)
            .completing((cell, words) -> words.isEmpty() ? Practice.KINDS : Practice.LEVELS));
  }

  private static String name(Invocation call) {
    if (call.atEnd()) {
      throw call.error("{} needs the name of a question.", call.spelling());
    }
    return call.word();
  }

  private static void question(Invocation call) {
    String name = name(call);
    String written = call.atEnd() ? "1" : call.word();
    if (!POINTS.matcher(written).matches() || !call.atEnd()) {
      throw call.error(
          "%%question takes a name, and points such as 3 or 2.5. The question goes on the next line.");
    }
    BigDecimal points = new BigDecimal(written);
    Span text = call.rest();
    CurrentCell cell = call.cell();
    String heading =
        name
            + " ("
            + Gradebook.decimal(points)
            + (points.compareTo(BigDecimal.ONE) == 0 ? " point)" : " points)");
    cell.show(
        () -> {
          Posed posed =
              cell.visit(cell.now(), then -> QuestionReader.pose(then, text, heading, true));
          Gradebook.of(call.host()).pose(name, points, posed);
          return posed.view();
        });
  }

  private static void answer(Invocation call) {
    String name = name(call);
    Span place = call.span();
    Span typed = call.rest();
    Gradebook book = Gradebook.of(call.host());
    call.cell().show(() -> View.ofText(book.mark(book.named(name, place), typed, call.cell())));
  }

  private static void marks(Invocation call) {
    List<String> words = call.words(1);
    Gradebook book = Gradebook.of(call.host());
    if (words.isEmpty()) {
      call.cell().show(book::view);
    } else {
      call.cell()
          .answer(
              () -> {
                String points = Gradebook.decimal(book.named(words.get(0), call.span()).earned());
                return new Language.Answer(() -> points, call.host().budget());
              });
    }
  }

  private static void solution(Invocation call) {
    String name = name(call);
    if (!call.atEnd()) {
      throw call.error("%solution takes one name.");
    }
    call.cell()
        .perform(
            () -> {
              Posed posed = Gradebook.of(call.host()).named(name, call.span()).posed();
              if (posed.solution().isEmpty()) {
                throw call.error(
                    "The kernel can mark an answer to {}, but cannot write one.", name);
              }
              call.cell()
                  .replay(
                      posed.solutionMoment(),
                      new Source("the solution of " + name, posed.solution()));
            });
  }

  private static void practice(Invocation call) {
    String kind = call.wordOf(Practice.KINDS);
    String level = requireNonNullElse(call.wordOf(Practice.LEVELS), "medium");
    String digits = call.atEnd() ? "" : call.word();
    if (kind == null || !digits.matches("\\d{0,18}") || !call.atEnd()) {
      throw call.error(
              "%practice takes a kind, and then a level and a whole number if you like, as in %practice step easy 7.")
          .hint(
              "The kinds are "
                  + Words.series(Practice.KINDS, "and")
                  + ", and the levels "
                  + Words.series(Practice.LEVELS, "and")
                  + ".");
    }
    CurrentCell cell = call.cell();
    cell.perform(
        () -> {
          long seed = digits.isEmpty() ? new Random().nextInt(SEEDS) : Long.parseLong(digits);
          Posed posed = practice(call, new Practice(kind, level, seed, call.host()));
          Gradebook.of(call.host()).pose(Gradebook.PRACTICE, BigDecimal.ONE, posed);
          call.host().console().display(posed.view());
          call.host().console().offer("%%answer practice\n" + posed.question().prompt().skeleton());
        });
  }

  /**
   * The first of the drafts that the language in force can read. The session's definitions have no
   * part in it.
   */
  private static Posed practice(Invocation call, Practice practice) {
    for (String draft : practice.drafts()) {
      Result<Posed> posed =
          Result.attempt(
              () ->
                  call.cell()
                      .visit(
                          call.cell().now(),
                          then -> {
                            then.timeline().clear();
                            String text =
                                Practice.completed(draft, program -> value(program, then));
                            return QuestionReader.pose(
                                then,
                                new Span(new Source(Gradebook.PRACTICE, text), 0, text.length()),
                                practice.heading(),
                                false);
                          }));
      Failure failure = posed.failure();
      if (failure == null
          || failure.kind() == ErrorKind.MAGIC
          || failure.kind() == ErrorKind.INTERRUPTED) {
        return posed.orThrow();
      }
    }
    throw call.host()
        .lacks(call.spelling())
        .hint("It has no question of this kind at this level.")
        .at(call.span());
  }

  private static String value(String program, CurrentCell cell) {
    return cell.visit(
        cell.now(),
        then -> {
          Host host = then.host();
          Exp exp =
              requireNonNull(
                  then.runUpToExpression(
                      new Cursor(new Source(Gradebook.PRACTICE, program), host.budget())));
          return requireNonNull(host.language().run(exp, host).text().get());
        });
  }
}
