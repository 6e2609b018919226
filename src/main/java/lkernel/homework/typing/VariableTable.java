package lkernel.homework.typing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.type.Annotations;
import lkernel.core.type.Type;
import lkernel.homework.written.Answer;
import lkernel.homework.written.Comparer;
import lkernel.homework.written.Passage;
import lkernel.terms.analysis.Alpha;
import lkernel.types.Stages;

/**
 * Works out which of our type variables each of a student's is, from the expressions beside them.
 */
final class VariableTable {
  /**
   * Expressions that look alike may be listed in any order, and so many of those orders are tried.
   */
  private static final int MOST_READINGS = 24;

  final List<Failure> faults = new ArrayList<>();

  private final Stages stages;
  private final Answer answer;
  private final Comparer comparer;

  /** Our variables for the expressions that look alike, with the student's names for them. */
  private final Map<List<Type>, List<String>> named = new LinkedHashMap<>();

  VariableTable(
      Exp original, Stages stages, InferenceReader written, Comparer comparer, Answer answer) {
    this.stages = stages;
    this.answer = answer;
    this.comparer = comparer;
    Exp renamed = null;
    for (Passage renaming : written.renamings) {
      if (comparer.sameTerm(answer.host().printer().text(stages.renamed()), renaming)) {
        renamed = comparer.term(renaming);
      } else {
        faults.add(
            renaming.wrong("is not the term of the question with its bound variables renamed."));
      }
    }
    List<Map<String, List<Type>>> spellings =
        Stream.of(renamed, original, stages.renamed())
            .filter(Objects::nonNull)
            .map(this::byText)
            .toList();
    Map<String, List<Type>> ours =
        spellings.stream()
            .max(
                Comparator.comparingLong(
                    spelling ->
                        written.rows.stream()
                            .filter(row -> spelling.containsKey(text(row)))
                            .count()))
            .orElseThrow();
    Map<String, String> owners = new HashMap<>();
    for (InferenceReader.Row row : written.rows) {
      String text = text(row);
      List<Type> variables = ours.get(text);
      String owner = owners.putIfAbsent(row.variable(), text);
      if (variables == null) {
        faults.add(
            row.line()
                .wrong(": " + row.expression().quoted() + " is not a subexpression of the term."));
      } else if (owner == null) {
        named.computeIfAbsent(variables, key -> new ArrayList<>()).add(row.variable());
      } else if (!owner.equals(text)) {
        faults.add(
            row.line()
                .wrong(": " + row.variable() + " is already the variable of another expression."));
      }
    }
    Set<String> used = new HashSet<>();
    collectUsed(stages.renamed(), used);
    if (ours.values().stream()
        .anyMatch(
            variables ->
                !named.containsKey(variables)
                    && variables.stream().anyMatch(variable -> isNeeded(variable, used)))) {
      faults.add(
          Passage.missing(
              written.rows.isEmpty()
                  ? "The table of type variables is missing."
                  : "The table lacks a subexpression. Each has a variable: constants and primitives too."));
    }
  }

  /** A parameter that is never used is no subexpression. */
  private boolean isNeeded(Type variable, Set<String> used) {
    String name = Exp.nameOf(stages.variables().get(variable));
    return name == null || used.contains(name);
  }

  private static void collectUsed(Exp exp, Set<String> used) {
    Optional.ofNullable(Exp.nameOf(exp)).ifPresent(used::add);
    exp.children().forEach(child -> collectUsed(child, used));
  }

  /** The names in a term, bound or not. */
  static Set<String> namesIn(Exp exp) {
    Set<String> names = new HashSet<>(exp.binders());
    collectUsed(exp, names);
    exp.children()
        .forEach(child -> names.addAll(child.children().isEmpty() ? Set.of() : namesIn(child)));
    return names;
  }

  private String text(InferenceReader.Row row) {
    return text(comparer.term(row.expression()), Map.of());
  }

  private String text(Exp exp, Map<String, String> names) {
    return answer.host().printer().text(spelt(exp, names));
  }

  private static Exp spelt(Exp exp, Map<String, String> names) {
    String name = Exp.nameOf(exp);
    if (name != null) {
      return new Exp.VarRef(names.getOrDefault(name, name));
    }
    return exp.with(
            exp.binders().stream().map(binder -> names.getOrDefault(binder, binder)).toList(),
            exp.children().stream().map(child -> spelt(child, names)).toList())
        .annotated(Annotations.NONE);
  }

  /** Our variables by the text of their expressions, as that is in one renaming of the term. */
  private Map<String, List<Type>> byText(Exp renaming) {
    Map<String, String> names = new HashMap<>();
    pairBinders(stages.renamed(), renaming, names);
    Map<String, List<Type>> variables = new LinkedHashMap<>();
    stages
        .variables()
        .forEach(
            (variable, exp) ->
                variables
                    .computeIfAbsent(text(exp, names), key -> new ArrayList<>())
                    .add(variable));
    return variables;
  }

  private static void pairBinders(Exp ours, Exp theirs, Map<String, String> names) {
    if (Alpha.sameForm(ours, theirs)) {
      IntStream.range(0, ours.binders().size())
          .forEach(i -> names.put(ours.binders().get(i), theirs.binders().get(i)));
      IntStream.range(0, ours.children().size())
          .forEach(i -> pairBinders(ours.children().get(i), theirs.children().get(i), names));
    }
  }

  /**
   * The ways to read the table. Each gives the variables of ours that a name stands for: several,
   * if one row serves expressions that look alike.
   */
  List<Map<String, List<Type>>> readings() {
    List<Map<String, List<Type>>> readings = List.of(Map.of());
    for (Map.Entry<List<Type>, List<String>> alike : named.entrySet()) {
      readings =
          readings.stream()
              .flatMap(
                  reading ->
                      orders(alike.getValue()).stream()
                          .map(names -> extended(reading, names, alike.getKey())))
              .limit(MOST_READINGS)
              .toList();
    }
    return readings;
  }

  private static Map<String, List<Type>> extended(
      Map<String, List<Type>> reading, List<String> names, List<Type> variables) {
    Map<String, List<Type>> more = new HashMap<>(reading);
    for (int i = 0; i < names.size(); i++) {
      int from = Math.min(i, variables.size() - 1);
      more.put(
          names.get(i),
          variables.subList(from, i == names.size() - 1 ? variables.size() : from + 1));
    }
    return more;
  }

  private static List<List<String>> orders(List<String> names) {
    if (names.size() < 2 || names.size() > 4) {
      return List.of(names);
    }
    return names.stream()
        .flatMap(
            first ->
                orders(names.stream().filter(name -> !name.equals(first)).toList()).stream()
                    .map(rest -> Stream.concat(Stream.of(first), rest.stream()).toList()))
        .toList();
  }
}
