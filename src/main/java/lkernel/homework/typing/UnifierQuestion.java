package lkernel.homework.typing;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import lkernel.core.budget.Limit;
import lkernel.core.error.Failure;
import lkernel.core.type.Type;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Passage;
import lkernel.types.unification.Solving;
import lkernel.types.unification.Unifier;

/** Asks for a most general unifier. */
public record UnifierQuestion(List<Solving.Sides> equations, String subject) implements Question {
  private static final Pattern LEAD =
      Pattern.compile(
          "(?i)(the )?(mgu|unifier|substitution|answer|solution|σ|θ|s)( is)? *[:=]|(the )?mgu( is)? ");
  private static final Pattern BETWEEN = Pattern.compile("[,\n]");

  @Override
  public Prompt prompt() {
    return new Prompt(
        "Give a most general unifier of this.",
        subject,
        "Write a substitution, as in {A := String, B := [C -> C]}, or no unifier.",
        "{}");
  }

  @Override
  public Mark mark(Answer answer) {
    Passage text = answer.text().without(LEAD);
    WrittenTypes types = new WrittenTypes(answer.budget());
    List<Solving.Sides> problem =
        equations.stream()
            .map(each -> new Solving.Sides(types.adopt(each.left()), types.adopt(each.right())))
            .toList();
    Solving solving = Solving.of(problem, Limit.NONE, answer.budget());
    if (text.is(WrittenTypes.NO_TYPE)) {
      if (solving.failed()) {
        return Mark.CORRECT;
      }
      throw text.wrong(
          "is not so: no step meets two different constructors, or a variable inside its own type.");
    }
    Map<Type, Type> written = new LinkedHashMap<>();
    Map<Type, Passage> places = new LinkedHashMap<>();
    for (Passage binding :
        text.text().equals("∅")
            ? List.<Passage>of()
            : text.inside('[').inside('{').split(BETWEEN)) {
      List<Solving.Sides> chain = types.binding(binding.without(Passage.NUMBER));
      for (Solving.Sides sides : chain) {
        if (!(sides.left() instanceof Type.Variable)) {
          throw binding.wrong(": a substitution has a variable on the left of each binding.");
        }
        if (written.put(sides.left(), chain.get(chain.size() - 1).right()) != null) {
          throw binding.wrong("binds " + sides.left().name() + " twice.");
        }
        places.put(sides.left(), binding);
      }
    }
    Type lefts = WrittenTypes.tuple(problem.stream().map(Solving.Sides::left).toList());
    Type rights = WrittenTypes.tuple(problem.stream().map(Solving.Sides::right).toList());
    if (!types.isEqual(applied(written, lefts), applied(written, rights))) {
      throw notUnifying(written, places, text, WrittenTypes.tuple(List.of(lefts, rights)), answer);
    }
    Set<Type> variables = WrittenTypes.variables(WrittenTypes.tuple(List.of(lefts, rights)));
    Type all = WrittenTypes.tuple(List.copyOf(variables));
    boolean isGeneral =
        types.isInstance(applied(solving.substitution(), all), applied(written, all));
    for (Map.Entry<Type, Type> binding : written.entrySet()) {
      boolean isForced =
          types.isEqual(
              applied(solving.substitution(), binding.getKey()),
              applied(solving.substitution(), binding.getValue()));
      if (!variables.contains(binding.getKey()) || (!isGeneral && !isForced)) {
        throw requireNonNull(places.get(binding.getKey()))
            .wrong(
                "unifies the types, but it is not most general: it fixes something that the equations leave open.");
      }
    }
    return Mark.CORRECT;
  }

  private static Type applied(Map<Type, Type> substitution, Type type) {
    return type.replacing(variable -> substitution.getOrDefault(variable, variable));
  }

  private static Failure notUnifying(
      Map<Type, Type> written, Map<Type, Passage> places, Passage text, Type sides, Answer answer) {
    Unifier unifier = new Unifier(answer.budget());
    boolean isSolvable = unifier.unify(sides.parts().get(0), sides.parts().get(1)) == null;
    for (Map.Entry<Type, Type> binding : written.entrySet()) {
      Passage place = requireNonNull(places.get(binding.getKey()));
      if (isSolvable && unifier.unify(binding.getKey(), binding.getValue()) != null) {
        return place.wrong("does not unify the types: apply it to both sides, and compare.");
      }
      for (Type variable : WrittenTypes.variables(binding.getValue())) {
        if (!written.getOrDefault(variable, variable).equals(variable)) {
          return place.wrong(
              "does not unify the types: "
                  + variable.name()
                  + " is bound, but still stands on a right side, and a substitution is applied only once.");
        }
      }
    }
    return text.wrong("does not unify the types: apply it to both sides, and compare.");
  }
}
