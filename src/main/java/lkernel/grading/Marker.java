package lkernel.grading;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import lkernel.core.error.ErrorKind;
import lkernel.core.text.Words;
import lkernel.magics.exercises.Gradebook;
import lkernel.repl.Session;
import lkernel.repl.output.Output;
import lkernel.repl.output.Reply;

/** Marks submissions, one at a time, in a session that has run the master. */
public final class Marker {
  /** What a traceback calls an answer. */
  static final String CELL = "your answer";

  private final Session session;
  private final List<Gradebook.Entry> questions;

  Marker(Session session, List<Gradebook.Entry> questions) {
    this.session = session;
    this.questions = questions;
  }

  Report mark(Submission submission) {
    List<String> notes = new ArrayList<>(submission.notes());
    Map<String, String> left = new LinkedHashMap<>(submission.answers());
    List<Report.Line> lines = new ArrayList<>();
    for (Gradebook.Entry question : questions) {
      lines.add(
          mark(
              question,
              requireNonNullElse(
                  left.remove(Gradebook.key(question.name())), "%%answer " + question.name()),
              notes));
    }
    left.remove(Gradebook.PRACTICE);
    if (!left.isEmpty()) {
      notes.add(
          "No question has the name "
              + Words.cut(
                  Words.series(
                      left.keySet().stream().map(name -> "\"" + name + "\"").toList(), "or"),
                  200)
              + ", so that answer was not marked.");
    }
    return new Report(submission.student(), lines, notes);
  }

  private Report.Line mark(Gradebook.Entry question, String cell, List<String> notes) {
    Gradebook book = session.gradebook();
    // A cell that fails before it is marked must not keep the last student's points.
    book.pose(question.name(), question.points(), question.posed());
    Reply reply = session.execute(CELL, cell, Output.NONE, new AtomicBoolean());
    BigDecimal earned =
        book.entries().stream()
            .filter(entry -> entry.name().equals(question.name()))
            .findFirst()
            .orElseThrow()
            .earned();
    if (!(reply instanceof Reply.Failed failed)) {
      return new Report.Line(question, cell, earned, "", List.of());
    }
    if (failed.wasCutShort() || failed.name().equals(ErrorKind.INTERNAL.label())) {
      notes.add(question.name() + ": the marking gave up, so a person should look at it.");
    }
    return new Report.Line(
        question,
        cell,
        earned,
        failed.message().replaceFirst(" [\\d.]+ of [\\d.]+ points?\\.$", ""),
        failed.details());
  }
}
