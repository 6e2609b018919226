package lkernel.semantics.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The oracle for marking: terms with de Bruijn indexes, sums and numbers. It uses nothing of the
 * kernel, and meets it only as text.
 *
 * @param number a variable's index, or a number's value
 */
record Nameless(Kind kind, int number, List<Nameless> parts) {
  enum Kind {
    VARIABLE,
    NUMBER,
    FUNCTION,
    CALL,
    SUM
  }

  static Nameless variable(int index) {
    return new Nameless(Kind.VARIABLE, index, List.of());
  }

  static Nameless of(int value) {
    return new Nameless(Kind.NUMBER, value, List.of());
  }

  static Nameless function(Nameless body) {
    return new Nameless(Kind.FUNCTION, 0, List.of(body));
  }

  static Nameless call(Nameless operator, Nameless operand) {
    return new Nameless(Kind.CALL, 0, List.of(operator, operand));
  }

  static Nameless sum(Nameless a, Nameless b) {
    return new Nameless(Kind.SUM, 0, List.of(a, b));
  }

  int size() {
    return 1 + parts.stream().mapToInt(Nameless::size).sum();
  }

  Nameless withPart(int index, Nameless part) {
    List<Nameless> changed = new ArrayList<>(parts);
    changed.set(index, part);
    return new Nameless(kind, number, changed);
  }

  /** What one step can give, leftmost-outermost first. */
  Stream<Nameless> reducts() {
    Stream<Nameless> inside =
        IntStream.range(0, parts.size())
            .boxed()
            .flatMap(i -> parts.get(i).reducts().map(part -> withPart(i, part)));
    if (kind == Kind.CALL && parts.get(0).kind == Kind.FUNCTION) {
      Nameless body = parts.get(0).parts.get(0);
      return Stream.concat(
          Stream.of(
              body.mapFree(
                  0,
                  (index, depth) ->
                      index == depth
                          ? parts.get(1).mapFree(0, (inner, under) -> variable(inner + depth))
                          : variable(index - 1))),
          inside);
    }
    boolean adds = kind == Kind.SUM && parts.stream().allMatch(part -> part.kind == Kind.NUMBER);
    return adds ? Stream.of(of(parts.get(0).number + parts.get(1).number)) : inside;
  }

  private Nameless mapFree(int depth, BiFunction<Integer, Integer, Nameless> change) {
    if (kind == Kind.VARIABLE) {
      return number >= depth ? change.apply(number, depth) : this;
    }
    return new Nameless(
        kind,
        number,
        parts.stream()
            .map(part -> part.mapFree(kind == Kind.FUNCTION ? depth + 1 : depth, change))
            .toList());
  }

  /** Empty if none is found soon. */
  Optional<Nameless> normalForm() {
    Nameless term = this;
    for (int steps = 0; steps < 40 && term.size() < 150; steps++) {
      Optional<Nameless> next = term.reducts().findFirst();
      if (next.isEmpty()) {
        return Optional.of(term);
      }
      term = next.get();
    }
    return Optional.empty();
  }

  /** Whether the variable with this index occurs in it. */
  boolean mentions(int index) {
    return kind == Kind.VARIABLE
        ? number == index
        : parts.stream().anyMatch(part -> part.mentions(kind == Kind.FUNCTION ? index + 1 : index));
  }
}
