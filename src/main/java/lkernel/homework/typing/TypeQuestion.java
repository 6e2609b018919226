package lkernel.homework.typing;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import lkernel.core.error.Result;
import lkernel.core.type.Type;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Passage;
import lkernel.syntax.Printer;

/**
 * Asks for the most general type of each of some forms.
 *
 * @param right the types as they print; none if a form has no type
 * @param fixed the type variables of the assumptions, which keep their names
 */
public record TypeQuestion(List<String> right, Set<String> fixed, String subject)
    implements Question {
  private static final Pattern NAME = Pattern.compile("[^\\s:(\\[]* ?:(?!=)|T\\w* :?= ");

  public static TypeQuestion of(
      List<Result<Type>> types, Set<String> fixed, String subject, Printer printer) {
    boolean isTyped = types.stream().allMatch(type -> type.failure() == null);
    return new TypeQuestion(
        isTyped
            ? types.stream().map(type -> Question.writable(printer.text(type.orThrow()))).toList()
            : List.of(),
        fixed,
        subject);
  }

  @Override
  public Prompt prompt() {
    return new Prompt(
        "What is the most general type of this?",
        subject,
        "Write a type, as in [String * T9 -> List(Symbol)], or no type.");
  }

  @Override
  public Mark mark(Answer answer) {
    Passage text = answer.text();
    if (text.is(WrittenTypes.NO_TYPE)) {
      if (right.isEmpty()) {
        return Mark.CORRECT;
      }
      throw text.wrong(
          "is not so: no equation of this term fails. Write the equations, and solve them.");
    }
    List<Passage> lines = right.size() == 1 ? List.of(text) : text.lines();
    for (int i = 0; i < lines.size(); i++) {
      Type written = read(lines.get(i).without(NAME), answer);
      String fault =
          new WrittenTypes(answer.budget())
              .fault(written, i < right.size() ? read(Passage.of(right.get(i)), answer) : null);
      if (fault != null) {
        throw lines.get(i).wrong(fault);
      }
    }
    return lines.size() < right.size()
        ? Mark.none(Passage.missing("Each form needs a type, on a line of its own."))
        : Mark.CORRECT;
  }

  private Type read(Passage passage, Answer answer) {
    return new WrittenTypes(answer.budget())
        .scheme(passage)
        .replacing(
            variable ->
                fixed.contains(variable.name()) ? Type.of(variable.name(), null) : variable);
  }
}
