package lkernel.semantics.exercise;

import static lkernel.semantics.exercise.Nameless.call;
import static lkernel.semantics.exercise.Nameless.function;
import static lkernel.semantics.exercise.Nameless.variable;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes up reductions, and writes them as a student might: any names for variables, and definitions
 * folded at random.
 */
final class Homework {
  private static final Nameless IDENTITY = function(variable(0));
  private static final List<Map.Entry<String, Nameless>> DEFINITIONS =
      List.of(
          Map.entry("id", IDENTITY),
          Map.entry("same", IDENTITY),
          Map.entry("keep", function(function(variable(1)))),
          Map.entry("drop", function(IDENTITY)),
          Map.entry("two", function(function(call(variable(1), call(variable(1), variable(0)))))),
          Map.entry(
              "succ",
              function(
                  function(
                      function(
                          call(variable(1), call(call(variable(2), variable(1)), variable(0))))))),
          Map.entry("self", function(call(variable(0), variable(0)))),
          Map.entry("lazy", function(call(IDENTITY, variable(0)))));

  /** Some of them hide a definition, which then cannot be folded there. */
  private static final List<String> VARIABLES = List.of("x", "y", "f", "x1", "id", "two");

  private final Random random;
  private final boolean scheme;
  private final boolean numbers;

  Homework(long seed, boolean scheme, boolean numbers) {
    this.random = new Random(seed);
    this.scheme = scheme;
    this.numbers = numbers;
  }

  Random random() {
    return random;
  }

  /** Later definitions may use the earlier ones. */
  String definitions() {
    return IntStream.range(0, DEFINITIONS.size())
        .mapToObj(
            i -> {
              String body = write(DEFINITIONS.get(i).getValue(), List.of(), i);
              return scheme
                  ? "(define " + DEFINITIONS.get(i).getKey() + " " + body + ")\n"
                  : "let " + DEFINITIONS.get(i).getKey() + " = " + body + "\n";
            })
        .collect(Collectors.joining());
  }

  private Nameless term(int depth, int bound) {
    int choice = random.nextInt(depth <= 0 ? 3 : 9);
    return switch (choice) {
      case 0 -> pick(DEFINITIONS).getValue();
      case 1, 2 ->
          numbers && random.nextInt(3) == 0
              ? Nameless.of(random.nextInt(4))
              : bound > 0 ? variable(random.nextInt(bound)) : pick(DEFINITIONS).getValue();
      case 3 -> function(term(depth - 1, bound + 1));
      case 4 -> numbers ? Nameless.sum(term(depth - 2, bound), Nameless.of(1)) : term(depth, bound);
      case 5, 6 -> call(function(term(depth - 1, bound + 1)), term(depth - 1, bound));
      default -> call(term(depth - 1, bound), term(depth - 1, bound));
    };
  }

  /** A term and those that it goes through, by steps at random redexes or else at the leftmost. */
  List<Nameless> chain(boolean leftmost) {
    List<Nameless> chain = new ArrayList<>(List.of(call(call(term(2, 0), term(2, 0)), term(1, 0))));
    while (chain.size() < 9) {
      List<Nameless> next =
          chain
              .get(chain.size() - 1)
              .reducts()
              .filter(each -> leftmost || each.size() < 90)
              .toList();
      if (next.isEmpty()) {
        break;
      }
      chain.add(leftmost ? next.get(0) : pick(next));
    }
    return chain;
  }

  /**
   * The term with one part replaced, so that it has another normal form; empty if no try gives one.
   */
  Optional<Nameless> spoilt(Nameless term) {
    return term.normalForm()
        .flatMap(
            normal ->
                Stream.generate(() -> changed(term, 0))
                    .limit(10)
                    .filter(
                        other ->
                            other.normalForm().filter(form -> !form.equals(normal)).isPresent())
                    .findFirst());
  }

  private Nameless changed(Nameless term, int bound) {
    if (term.parts().isEmpty() || random.nextInt(8) == 0) {
      return term(0, bound);
    }
    int index = random.nextInt(term.parts().size());
    return term.withPart(
        index,
        changed(
            term.parts().get(index), term.kind() == Nameless.Kind.FUNCTION ? bound + 1 : bound));
  }

  String folded(Nameless term) {
    return write(term, List.of(), DEFINITIONS.size());
  }

  String unfolded(Nameless term) {
    return write(term, List.of(), 0);
  }

  private String write(Nameless term, List<String> scope, int usable) {
    List<String> names =
        DEFINITIONS.subList(0, usable).stream()
            .filter(entry -> entry.getValue().equals(term) && !scope.contains(entry.getKey()))
            .map(Map.Entry::getKey)
            .toList();
    if (!names.isEmpty() && random.nextBoolean()) {
      return pick(names);
    }
    if (term.kind() == Nameless.Kind.FUNCTION) {
      String name = variableFor(term, scope);
      String body =
          write(
              term.parts().get(0), Stream.concat(Stream.of(name), scope.stream()).toList(), usable);
      return scheme ? "(lambda (" + name + ") " + body + ")" : "(\\" + name + " -> " + body + ")";
    }
    List<String> parts = term.parts().stream().map(part -> write(part, scope, usable)).toList();
    return switch (term.kind()) {
      case VARIABLE -> scope.get(term.number());
      case NUMBER -> Integer.toString(term.number());
      case SUM ->
          scheme ? "(+ " + String.join(" ", parts) + ")" : "(" + String.join(" + ", parts) + ")";
      default -> "(" + String.join(" ", parts) + ")";
    };
  }

  /** A name may hide an outer one only if the function does not use that. */
  private String variableFor(Nameless function, List<String> scope) {
    String name = pick(VARIABLES);
    return scope.contains(name) && function.mentions(scope.indexOf(name))
        ? "v" + scope.size()
        : name;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
