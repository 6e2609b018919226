package lkernel.homework.code;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lkernel.core.error.Failure;
import lkernel.core.program.Form;
import lkernel.core.text.Span;
import lkernel.language.Capability;
import lkernel.language.Host;
import lkernel.language.Statement;
import lkernel.syntax.Cursor;

/**
 * Reads the forms of an answer, which may be a Racket file that was pasted whole. It declares what
 * they define.
 */
final class AnswerReader {
  private final Host host;
  private final Consumer<String> assigns;
  private final List<Submission.Part> parts = new ArrayList<>();
  private final Map<Statement, Span> requires = new LinkedHashMap<>();
  private final Set<String> defined = new LinkedHashSet<>();

  AnswerReader(Host host, Consumer<String> assigns) {
    this.host = host;
    this.assigns = assigns;
  }

  Set<String> defined() {
    return defined;
  }

  /**
   * The imports, and then the forms. The libraries are loaded again, since the reading was taken
   * back.
   */
  List<Submission.Part> loadedParts() {
    List<Submission.Part> all = new ArrayList<>();
    requires.forEach(
        (require, span) ->
            require.run(false).forEach(form -> all.add(new Submission.Part(form, span))));
    all.addAll(parts);
    return all;
  }

  /** Other statements, such as the student's own tests, are left out. */
  void read(Cursor cursor) {
    for (host.notation().skipBlank(cursor);
        cursor.peek() != Cursor.END;
        host.notation().skipBlank(cursor)) {
      if (cursor.peek() == '%' && cursor.startsLine()) {
        throw Failure.syntax("An answer can hold no magic.").at(cursor.here());
      }
      int start = cursor.position();
      Statement statement =
          host.language()
              .capability(Capability.Statements.class)
              .flatMap(reader -> reader.statement(cursor, host))
              .orElse(null);
      if (statement == null) {
        for (Form form : host.notation().forms(cursor, host.scope().tellingAssignments(assigns))) {
          parts.add(new Submission.Part(form, cursor.spanFrom(start)));
          declare(form);
        }
      } else if (statement instanceof Statement.Import require) {
        require(require, cursor.spanFrom(start));
      } else if (statement instanceof Statement.Inside inside && !inside.waitsForTheEnd()) {
        read(cursor.part(inside.text().start(), inside.text().end()));
      }
    }
  }

  private void require(Statement.Import statement, Span span) {
    if (statement.readsAFile()) {
      throw Failure.syntax("An answer can require no file. Paste the definitions that it needs.")
          .at(span);
    }
    requires.put(statement, span);
    statement.run(false).forEach(this::declare);
  }

  private void declare(Form form) {
    if (form instanceof Form.Define definition) {
      defined.add(definition.name());
      host.language().declare(definition, host);
    }
  }
}
