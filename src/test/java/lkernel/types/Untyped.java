package lkernel.types;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes small random programs with no regard for types, so that the checker alone decides which
 * are well typed.
 */
final class Untyped {
  private static final List<String> FORMS =
      List.of(
          "(E E)",
          "(V E)",
          "(V E)",
          "(V E E)",
          "(lambda (@) #)",
          "(lambda (@) #)",
          "(let ((@ E)) #)",
          "(let ((@ E)) # #)",
          "(letrec ((@ (lambda (z) #))) #)",
          "(if E E E)",
          "(if (null? V) E E)",
          "(cond (E E) (else E))",
          "(cons E E)",
          "(car V)",
          "(cdr V)",
          "(list E E)",
          "(length E)",
          "(map E E)",
          "(append E E)",
          "(+ E 1)",
          "(not E)",
          "(string-length E)",
          "(box E)",
          "(unbox V)",
          "(set-box! V E)",
          "(set! V E)",
          "(begin E E)");
  private static final List<String> CONSTANTS =
      List.of(
          "1",
          "#t",
          "\"s\"",
          "'()",
          "'()",
          "'(1 2)",
          "'(1 a)",
          "car",
          "+",
          "not",
          "(box '())",
          "(lambda (z) z)");

  private final Random random;

  Untyped(long seed) {
    random = new Random(seed);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /**
   * In a form, E is an expression, V a variable, @ a new variable and # an expression in its scope.
   */
  String expression(int depth, List<String> scope) {
    if (depth == 0) {
      return scope.isEmpty() || random.nextInt(3) == 0 ? pick(CONSTANTS) : pick(scope);
    }
    String variable = pick(List.of("u", "v", "w"));
    List<String> inner = Stream.concat(scope.stream(), Stream.of(variable)).toList();
    String form =
        pick(FORMS.stream().filter(each -> !scope.isEmpty() || !each.contains("V")).toList());
    return Pattern.compile("[EV@#]")
        .matcher(form)
        .replaceAll(
            hole ->
                switch (hole.group()) {
                  case "@" -> variable;
                  case "V" -> pick(scope);
                  default ->
                      expression(random.nextInt(depth), hole.group().equals("#") ? inner : scope);
                });
  }

  /** A cell of definitions and expressions on the globals f, g and h. */
  String cell() {
    List<String> globals = List.of("f", "g", "h");
    return IntStream.rangeClosed(0, random.nextInt(3))
        .mapToObj(
            i ->
                random.nextInt(3) == 0
                    ? "(define "
                        + pick(globals)
                        + " "
                        + expression(random.nextInt(3), globals)
                        + ")"
                    : expression(1 + random.nextInt(2), globals))
        .collect(Collectors.joining(" "));
  }

  /** A form of a program that stores and computes closures over names which it then redefines. */
  String redefining() {
    return pick(List.of(
            "(define x C)",
            "(define x C)",
            "(define (abs n) C)",
            "(define (g z) P)",
            "(set-box! b (lambda () P))",
            "(set! h (lambda () P))",
            "(define k (let ((u 0)) (lambda () P)))",
            "(define k (unbox b))",
            "(define b (box k))",
            "(+ 1 (R))",
            "(string-length (R))",
            "(+ 1 (g 1))"))
        .replace("C", pick(List.of("1", "\"s\"")))
        .replace("P", pick(List.of("x", "(abs 1)", "(g 1)", "(+ x 1)", "1")))
        .replace("R", pick(List.of("(unbox b)", "h", "k")));
  }

  String type(int depth) {
    String form =
        depth == 0
            ? pick(List.of("A", "B", "C", "D", "A", "B", "number", "boolean"))
            : pick(List.of("(@ -> @)", "(@ * @ -> @)", "(Pair @ @)", "(Box @)", "(List @)"));
    return Pattern.compile("@").matcher(form).replaceAll(hole -> type(random.nextInt(depth)));
  }
}
