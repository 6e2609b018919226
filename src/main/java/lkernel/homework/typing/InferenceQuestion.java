package lkernel.homework.typing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.error.Failure;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.type.Annotations;
import lkernel.core.type.Type;
import lkernel.homework.Mark;
import lkernel.homework.Prompt;
import lkernel.homework.Question;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Passage;
import lkernel.terms.analysis.Alpha;
import lkernel.types.Stages;
import lkernel.types.unification.Solving;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the stages of type inference. The points go by stage: the table, the equations, and the
 * solution.
 */
public record InferenceQuestion(Exp exp, Stages stages, String subject) implements Question {
  private static final int STAGES = 3;
  private static final int MOST_EQUATIONS = 400;

  @Override
  public Prompt prompt() {
    return new Prompt(
        "Infer the type of this: give each subexpression a type variable, write the equations, and solve them.",
        subject,
        "Write rows such as (p q) | T8, then equations such as Tp = [Tq -> T8], and last the type, or no type.",
        "Type variables\n" + subject.replaceAll("\\s+", " ") + " | T0\n\nEquations\n\nType\n");
  }

  @Override
  public Mark mark(Answer answer) {
    Comparer comparer = new Comparer(answer);
    WrittenTypes types = new WrittenTypes(answer.budget());
    Set<String> names = VariableTable.namesIn(stages.renamed());
    names.addAll(VariableTable.namesIn(exp));
    InferenceReader written = new InferenceReader(answer.text(), types, comparer, names);
    if (written.equations.size()
        > MOST_EQUATIONS + stages.solving().rows().size() + 2 * stages.equations().size()) {
      throw Passage.missing("The answer has far more equations than the term gives.");
    }
    VariableTable table = new VariableTable(exp, stages, written, comparer, answer);
    Mark best = null;
    for (Map<String, List<Type>> reading : table.readings()) {
      Mark mark = new Attempt(stages, written, reading, types, comparer, answer).mark(table.faults);
      best =
          best == null || mark.earned() * best.parts() > best.earned() * mark.parts() ? mark : best;
      if (best.fault() == null) {
        break;
      }
    }
    return requireNonNull(best);
  }

  /** The equations and the solution, under one reading of the table. */
  private record Attempt(
      Stages stages,
      InferenceReader written,
      Map<String, List<Type>> reading,
      WrittenTypes types,
      Comparer comparer,
      Answer answer) {
    Mark mark(List<Failure> ofTable) {
      List<InferenceReader.Equation> lines = new ArrayList<>(written.equations);
      InferenceReader.Equation last =
          lines.isEmpty() || !written.conclusions.isEmpty() ? null : lines.get(lines.size() - 1);
      // A last line T0 := type may name its type variables anew.
      if (last != null
          && isRoot(last)
          && stages.type() != null
          && types.fault(last.sides().right(), stages.type()) == null) {
        lines.remove(lines.size() - 1);
        if (ofEquations(lines).isPresent()) {
          lines.add(last);
        }
      }
      List<Optional<Failure>> byStage =
          List.of(
              ofTable.stream().findFirst(),
              ofEquations(lines),
              ofSolving(lines).or(() -> ofConclusion(last)));
      List<Failure> faults = byStage.stream().flatMap(Optional::stream).toList();
      return Mark.of(STAGES - faults.size(), STAGES, faults);
    }

    boolean isRoot(InferenceReader.Equation equation) {
      return equation.sides().left() instanceof Type.Variable variable
          && reading
              .getOrDefault(variable.name(), List.of())
              .contains(stages.variables().keySet().iterator().next());
    }

    /** In our variables. */
    List<Solving.Sides> translated(List<InferenceReader.Equation> lines) {
      UnaryOperator<Type> ours =
          type ->
              type.replacing(
                  variable -> reading.getOrDefault(variable.name(), List.of(variable)).get(0));
      return lines.stream()
          .map(
              line ->
                  new Solving.Sides(
                      ours.apply(line.sides().left()), ours.apply(line.sides().right())))
          .toList();
    }

    /** With what one row for several expressions says of them. */
    EquationSystem system(List<Solving.Sides> equations, boolean identifies) {
      List<Solving.Sides> all = new ArrayList<>(equations);
      Set<Type> shared = new HashSet<>();
      for (List<Type> alike : reading.values()) {
        shared.addAll(alike);
        alike.stream()
            .skip(identifies ? 1 : alike.size())
            .forEach(other -> all.add(0, new Solving.Sides(alike.get(0), other)));
      }
      return new EquationSystem(all, shared, answer.budget());
    }

    EquationSystem ours() {
      return system(stages.equations(), stages.type() == null);
    }

    boolean isComplete(List<InferenceReader.Equation> lines) {
      EquationSystem theirs = system(translated(lines), true);
      return !lines.isEmpty()
          && theirs.isSolvable() == (stages.type() != null)
          && theirs.firstStray(stages.equations()) < 0;
    }

    Optional<Failure> ofEquations(List<InferenceReader.Equation> all) {
      List<InferenceReader.Equation> lines =
          all.stream().filter(line -> !line.isSolving()).toList();
      if (reading.isEmpty() || lines.isEmpty()) {
        return Optional.of(Passage.missing("The equations are missing."));
      }
      int stray = ours().firstStray(translated(lines));
      // Once the equations are all there, what follows them is solving.
      if (isComplete(stray < 0 ? lines : lines.subList(0, stray))) {
        return Optional.empty();
      }
      return Optional.of(
          stray < 0
              ? Passage.missing(
                  "The equations are right, but one is missing. Each lambda, application and if gives its own, and so does each constant and primitive.")
              : lines
                  .get(stray)
                  .line()
                  .wrong(
                      ": "
                          + lines.get(stray).line().quoted()
                          + " is not what the typing rules say of these expressions."));
    }

    /** On the way to a clash there is no solution to hold the lines to. */
    Optional<Failure> ofSolving(List<InferenceReader.Equation> lines) {
      int stray =
          stages.type() == null || ofEquations(lines).isPresent()
              ? -1
              : ours().firstStray(translated(lines));
      return stray < 0
          ? Optional.empty()
          : Optional.of(
              lines
                  .get(stray)
                  .line()
                  .wrong(
                      ": "
                          + lines.get(stray).line().quoted()
                          + " does not follow from the equations."));
    }

    Optional<Failure> ofConclusion(InferenceReader.@Nullable Equation last) {
      if (last == null && !written.conclusions.isEmpty()) {
        return written.conclusions.stream()
            .flatMap(line -> Stream.ofNullable(fault(line)).map(line::wrong))
            .findFirst();
      }
      if (last != null && stages.type() == null && fails(last)) {
        return Optional.empty();
      }
      InferenceReader.Equation root =
          written.equations.stream()
              .filter(this::isRoot)
              .reduce((earlier, later) -> later)
              .orElse(null);
      if (root == null || (!root.isSolving() && !root.equals(last))) {
        return Optional.of(
            Passage.missing("The last stage is missing: end with the type, or with no type."));
      }
      return Optional.ofNullable(types.fault(root.sides().right(), stages.type()))
          .map(root.line()::wrong);
    }

    /** Whether it has no solution, or is the one with which the equations before it have none. */
    boolean fails(InferenceReader.Equation last) {
      List<InferenceReader.Equation> earlier =
          written.equations.subList(0, written.equations.size() - 1);
      return !system(translated(List.of(last)), false).isSolvable()
          && (last.isSolving() || isComplete(earlier));
    }

    @Nullable String fault(Passage line) {
      if (line.is(WrittenTypes.NO_TYPE)) {
        return stages.type() == null ? null : "is not so: the equations have a solution.";
      }
      Type type =
          Result.attemptReading(() -> Optional.of(types.type(line)))
              .orElse(Optional.empty())
              .orElse(null);
      if (type != null) {
        return types.fault(type, stages.type());
      }
      String annotated =
          stages.annotated() == null ? null : answer.host().printer().text(stages.annotated());
      if (annotated == null || !comparer.sameTerm(annotated, line)) {
        return "is not the term of the question with its types.";
      }
      List<Type> own = new ArrayList<>();
      List<Type> theirs = new ArrayList<>();
      boolean isWhole =
          gather(comparer.term(Passage.of(annotated)), comparer.term(line), own, theirs);
      if (!isWhole || (own.isEmpty() && written.conclusions.size() == 1)) {
        return "does not give the types: annotate each parameter, or write the type itself.";
      }
      return types.fault(
          types.adopt(WrittenTypes.tuple(theirs)),
          new WrittenTypes(answer.budget()).adopt(WrittenTypes.tuple(own)));
    }

    /**
     * Lists the annotations side by side, and tells whether each variable has one. A result's may
     * be left out.
     */
    static boolean gather(Exp ours, Exp theirs, List<Type> own, List<Type> written) {
      Annotations right = ours.annotations();
      Annotations given = theirs.annotations();
      boolean isWhole =
          Alpha.sameForm(ours, theirs)
              && given.variables().keySet().containsAll(right.variables().keySet());
      if (isWhole) {
        right
            .variables()
            .forEach(
                (position, type) -> {
                  own.add(type);
                  written.add(requireNonNull(given.of(position)));
                });
      }
      if (right.result() != null && given.result() != null) {
        own.add(right.result());
        written.add(given.result());
      }
      return isWhole
          && IntStream.range(0, ours.children().size())
              .allMatch(
                  i -> gather(ours.children().get(i), theirs.children().get(i), own, written));
    }
  }
}
