package lkernel.homework.terms;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Passage;
import lkernel.primitives.Builtins;
import lkernel.terms.analysis.Program;

/**
 * Asks for the free variables. The course counts primitives among them and the kernel does not, so
 * either is right.
 */
public record FreeQuestion(Program program, String subject) implements Question {
  private static final Pattern LEAD =
      Pattern.compile("(?i)(free( variables)?|fv(\\(.*?\\))?) *[:=]");
  private static final Pattern NONE = Pattern.compile("(?i)∅|Ø|none|no free variables|empty set");
  private static final Pattern BETWEEN = Pattern.compile("[,\\s]+");

  @Override
  public Prompt prompt() {
    return new Prompt(
        "Which variables are free in this?",
        subject,
        "Write a set, as in {p, q}. Primitives may be left out.",
        "{}");
  }

  @Override
  public Mark mark(Answer answer) {
    Passage text = answer.text().without(LEAD);
    Set<String> free = new HashSet<>(program.free(answer.budget()));
    Set<String> mentioned = new HashSet<>();
    program.forms().forEach(form -> mentioned.addAll(form.exp().names().list()));
    Set<String> written = new HashSet<>();
    for (Passage name :
        text.is(NONE)
            ? List.<Passage>of()
            : text.without(Pattern.compile("'"))
                .inside('{')
                .inside('(')
                .inside('[')
                .split(BETWEEN)) {
      if (name.text().equals("and") && !written.isEmpty() && !mentioned.contains("and")) {
        continue;
      }
      if (!name.text().matches("[^()\\[\\]{}\"]+")) {
        throw name.unreadable("A name is expected here.");
      }
      boolean isPrimitive =
          mentioned.contains(name.text()) && !program.definedNames().contains(name.text());
      if (!free.contains(name.text()) && !isPrimitive) {
        throw name.wrong(
            ": "
                + name.text()
                + " is not free. No occurrence of it stands outside the scope of a declaration of that name.");
      }
      written.add(name.text());
    }
    // A built-in that the library defines is a primitive to a student.
    free.removeIf(
        name ->
            answer.host().scope().isBuiltIn(name)
                && !Builtins.ALL.isExtra(name)
                && !answer.host().scope().defined().test(name));
    return written.containsAll(free)
        ? Mark.CORRECT
        : Mark.none(
            text.wrong(
                "lacks a free variable. A name can be bound in one place and free in another."));
  }
}
