package lkernel.magics;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lkernel.core.budget.Limit;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.program.Form;
import lkernel.core.text.Span;
import lkernel.core.text.Words;
import lkernel.homework.Question;
import lkernel.homework.evaluation.ValueQuestion;
import lkernel.language.Host;
import lkernel.language.Language;
import lkernel.language.Settings;
import lkernel.magics.call.Asked;
import lkernel.magics.call.CurrentCell;
import lkernel.magics.call.Invocation;
import lkernel.magics.call.Magic;
import lkernel.magics.call.Moment;
import lkernel.magics.exercises.CodeReader;
import lkernel.magics.exercises.Posed;
import lkernel.syntax.Cursor;
import lkernel.view.Show;
import org.jspecify.annotations.Nullable;

/** Runs the definitions and settings of a question, and reads what it then asks. */
final class QuestionReader {
  private final CurrentCell cell;
  private final Host host;
  private final Cursor cursor;

  private QuestionReader(CurrentCell cell, Span text) {
    this.cell = cell;
    this.host = cell.host();
    this.cursor = new Cursor(text.source(), host.budget()).part(text.start(), text.end());
  }

  /**
   * Poses the question in a cell whose effects do not last.
   *
   * @param isSeen whether the student sees its text, so that the prompt need not repeat its
   *     definitions
   */
  static Posed pose(CurrentCell cell, Span text, String heading, boolean isSeen) {

    cell.change(
        settings ->
            settings
                .with(Settings.SHOW, Show.ALL)
                .with(
                    CodeReader.EARLIER,
                    Optional.of(cell.host().language().definitions(cell.host()))),
        false);
    QuestionReader reader = new QuestionReader(cell, text);
    for (reader.skipBlank(); reader.cursor.peek() != Cursor.END; reader.skipBlank()) {
      reader.bound();
      int start = reader.cursor.position();
      Moment before = cell.now();
      Asked asked = Magics.startsAt(reader.cursor) ? reader.magic() : reader.forms();
      if (asked != null) {
        reader.requireEnd();
        Moment moment = cell.now();
        Question question = asked.question().get();
        String given = isSeen ? "" : new Span(text.source(), text.start(), start).text().strip();
        return new Posed(
            question,
            question.prompt().view(heading, given, reader.host.printer()),
            moment,
            asked.solution(),
            before);
      }
    }
    List<String> asking =
        Magics.all().stream()
            .filter(magic -> magic.asking() != null && !magic.name().equals("assume"))
            .map(magic -> "%" + magic.name())
            .toList();
    throw Failure.of(ErrorKind.MAGIC, "The question asks nothing.")
        .hint("End it with an expression, or with " + Words.series(asking, "or") + ".");
  }

  /** A mark must not depend on what is shown, and marking must end. */
  private void bound() {
    if (!host.settings().show().equals(Show.ALL)) {
      throw Failure.magic(
          "%show has no effect on a question, whose answer may always leave out constants and lookups.");
    }
    cell.change(
        settings ->
            (settings.limit(Limit.STEPS) == Limit.NONE
                    ? settings.with(Limit.STEPS, null)
                    : settings)
                .forTesting(),
        false);
  }

  private void skipBlank() {
    host.notation().skipBlank(cursor);
  }

  private void requireEnd() {
    skipBlank();
    if (cursor.peek() != Cursor.END) {
      throw Failure.magic("A question asks one thing, and ends with it.").at(cursor.here());
    }
  }

  private @Nullable Asked magic() {
    int start = cursor.position();
    Invocation call = new Invocation(cursor, cell);
    Magic magic = Magics.named(call.name());
    Asked.Reader reader = magic == null ? null : magic.asking();
    Asked asked = reader == null ? null : reader.read(call);
    if (asked == null) {
      cursor.moveTo(start);
      Magics.run(cursor, cell, true);
    }
    return asked;
  }

  /** An expression is asked about only if nothing follows it. */
  private @Nullable Asked forms() {
    int start = cursor.position();
    Language language = host.languageAt(cursor);
    List<Form> forms = host.notation().forms(cursor, host.scope());
    String subject = Words.dedented(cursor.spanFrom(start));
    skipBlank();
    if (cursor.peek() != Cursor.END
        || forms.isEmpty()
        || !(forms.get(forms.size() - 1) instanceof Form.Evaluate last)) {
      cell.in(language, () -> cell.run(forms, Set.of()));
      return null;
    }
    cell.change(settings -> settings.with(language), false);
    cell.run(forms.subList(0, forms.size() - 1), Set.of());
    return new Asked(subject, () -> new ValueQuestion(last.exp(), subject, host));
  }
}
