package lkernel.homework.terms;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.exp.Exp;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Passage;
import lkernel.syntax.Notation;
import lkernel.syntax.Printer;
import lkernel.syntax.SubstitutionParser;
import lkernel.syntax.TypeNotation;
import lkernel.syntax.TypeParser;
import lkernel.terms.analysis.Alpha;

/**
 * Asks for a composition of substitutions, or for anything that {@code %subst} does to types.
 *
 * @param right as it prints
 */
public record SubstitutionQuestion(String right, Notation notation, Prompt prompt)
    implements Question {
  private static final Pattern ASSIGNS = Pattern.compile(":=|↦");

  @Override
  public Mark mark(Answer answer) {
    Passage text = TermQuestion.lastPart(answer.text(), 1);
    Map<String, Exp> ours = parts(Passage.of(right), answer);
    Map<String, Exp> theirs = parts(text, answer);
    if (ours.containsKey("") != theirs.containsKey("")) {
      throw text.unreadable(
          ours.containsKey("")
              ? "A type is expected here."
              : "A substitution in braces is expected here.");
    }
    theirs.forEach(
        (variable, exp) -> {
          if (!same(ours.getOrDefault(variable, new Exp.VarRef(variable)), exp, answer)) {
            throw text.wrong(
                variable.isEmpty()
                    ? "is not the result. Each substitution replaces its variables at once, and only once."
                    : "has the wrong binding for "
                        + variable
                        + ". Apply the second substitution to the right sides of the first, and add only its bindings for other variables.");
          }
        });
    if (ours.keySet().stream()
        .anyMatch(
            variable ->
                !theirs.containsKey(variable)
                    && !variable.equals(Exp.nameOf(ours.get(variable))))) {
      throw text.wrong(
          "lacks a binding. Those of the second substitution stay too, for variables that the first does not bind.");
    }
    return Mark.CORRECT;
  }

  /** The bindings, or a term under the empty name. */
  private Map<String, Exp> parts(Passage text, Answer answer) {
    Passage inside = text.inside('{');
    Passage plain = text.overwriting(inside.find(ASSIGNS), "=");
    SubstitutionParser.Phrase phrase =
        new Comparer(answer)
            .read(plain, (cursor, scope) -> SubstitutionParser.parse(notation, cursor, scope));
    if (phrase instanceof SubstitutionParser.Then) {
      throw text.wrong("still has a substitution to apply. Work it out.");
    }
    return phrase instanceof SubstitutionParser.Term term
        ? Map.of("", term.program().forms().get(0).exp())
        : ((SubstitutionParser.Bindings) phrase).bindings();
  }

  /**
   * A type keeps its spelling in a term, so Number and number are told apart only once it is read
   * again.
   */
  private boolean same(Exp a, Exp b, Answer answer) {
    if (!(notation instanceof TypeNotation)) {
      return Alpha.equivalent(a, b, answer.budget());
    }
    Printer printer = notation.printer(answer.budget());
    return Stream.of(a, b)
            .map(
                exp ->
                    printer.text(
                        new TypeParser()
                            .type(Passage.of(printer.text(exp)).cursor(answer.budget()))))
            .distinct()
            .count()
        == 1;
  }
}
