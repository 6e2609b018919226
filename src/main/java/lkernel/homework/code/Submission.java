package lkernel.homework.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.text.Span;
import lkernel.homework.written.Answer;
import lkernel.language.Host;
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
    Set<String> defined = new LinkedHashSet<>();
    UnaryOperator<String> global =
        name -> defined.contains(name) && !asked.contains(name) ? name + PRIVATE : name;
    // The first reading finds the names, so that in the second each hides a built-in even above its
    // definition.
    AnswerReader first = new AnswerReader(host, name -> {});
    AnswerReader second =
        new AnswerReader(host, name -> host.scope().assigns().accept(global.apply(name)));
    answer
        .temporarily()
        .accept(
            () -> {
              first.read(answer.cursor());
              defined.addAll(first.defined());
              second.read(answer.cursor());
            });
    List<Part> parts = new ArrayList<>(second.loadedParts());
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

  /** A message with the names as the student wrote them. */
  static String plain(String message) {
    return message.replace(PRIVATE, "");
  }
}
