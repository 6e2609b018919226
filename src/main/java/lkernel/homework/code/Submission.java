package lkernel.homework.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.text.Span;
import lkernel.homework.written.Answer;
import lkernel.language.Host;
import lkernel.syntax.Cursor;
import lkernel.terms.Renaming;
import lkernel.terms.Substitution;

/**
 * The forms of an answer. A definition that is not asked for gets a longer name, so that it changes
 * nothing in the question or its cases.
 */
record Submission(List<Submission.Part> parts, Set<String> defined) {
  private static final String PRIVATE = "@answer";

  /** A form, and where it was written. */
  record Part(Form form, Span span) {}

  static Submission read(Answer answer, Set<String> asked) {
    Host host = answer.host();
    List<Part> parts = new ArrayList<>();
    Set<String> defined = new LinkedHashSet<>();
    UnaryOperator<String> global =
        name -> defined.contains(name) && !asked.contains(name) ? name + PRIVATE : name;
    answer
        .temporarily()
        .accept(
            () -> {
              // The first reading finds the names, so that in the second each hides a built-in even
              // above its definition.
              forms(answer, name -> {})
                  .forEach(
                      part -> {
                        if (part.form() instanceof Form.Define definition) {
                          defined.add(definition.name());
                        }
                      });
              parts.addAll(
                  forms(answer, name -> host.scope().assigns().accept(global.apply(name))));
            });
    Map<String, Exp> renaming = new HashMap<>();
    defined.stream()
        .filter(name -> !asked.contains(name))
        .forEach(name -> renaming.put(name, new Exp.VarRef(name + PRIVATE)));
    parts.replaceAll(
        part -> {
          Exp exp =
              new Substitution(renaming)
                  .applyTo(part.form().exp(), Renaming.NEEDED, host.budget())
                  .result();
          return new Part(
              part.form() instanceof Form.Define old
                  ? new Form.Define(global.apply(old.name()), exp, old.kind(), old.annotation())
                  : new Form.Evaluate(exp),
              part.span());
        });
    return new Submission(parts, defined);
  }

  private static List<Part> forms(Answer answer, Consumer<String> assigns) {
    Host host = answer.host();
    Cursor cursor = answer.cursor();
    List<Part> parts = new ArrayList<>();
    for (host.notation().skipBlank(cursor);
        cursor.peek() != Cursor.END;
        host.notation().skipBlank(cursor)) {
      int start = cursor.position();
      if (cursor.peek() == '%' && cursor.startsLine()) {
        throw Failure.syntax("An answer can hold no magic.").at(cursor.here());
      }
      for (Form form : host.notation().forms(cursor, host.scope().tellingAssignments(assigns))) {
        parts.add(new Part(form, cursor.spanFrom(start)));
        if (form instanceof Form.Define definition) {
          host.language().declare(definition, host);
        }
      }
    }
    return parts;
  }

  /** A message with the names as the student wrote them. */
  static String plain(String message) {
    return message.replace(PRIVATE, "");
  }
}
