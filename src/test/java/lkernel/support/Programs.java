package lkernel.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes random L3 expressions. They are typed, so most have a value, and they draw their variables
 * from a few names that are also globals and primitives, so capture is common.
 */
public final class Programs {
  /** The definitions that the expressions use. */
  public static final String PRELUDE =
      """
      (define x 3) (define y 10) (define k 7)
      (define (add-k n) (+ n k))
      (define (use-y) (lambda (n) (* n y)))
      (define (twice g) (lambda (x) (g (g x))))
      (define (count n) (if (< n 1) 0 (+ 1 (count (- n 1)))))
      """;

  private static final List<String> VARIABLES = List.of("x", "y", "k", "x__1", "abs", "list");

  /** An @ is a variable that holds a number. No function is assigned, so every program ends. */
  private static final List<String> ASSIGNING =
      List.of(
          "(begin (set! @ N) T)",
          "(begin (set! @ (+ @ 1)) T)",
          "(let ((b (box N))) (set-box! b (+ (unbox b) N)) (set! @ (unbox b)) T)",
          "(let ((tick (let ((c N)) (lambda () (set! c (+ c 1)) c)))) (set! @ (+ (tick) (tick))) T)",
          "(letrec ((go (lambda (i) (if (< i 1) T (begin (set! @ (+ @ i)) (go (- i 1))))))) (go 2))",
          "(letrec ((u N) (v (lambda () (w))) (w (lambda () u))) (set! @ (v)) T)",
          "(letrec ((p (lambda (i) (if (= i 0) T (q (- i 1))))) (q (lambda (i) (p i)))) (p 1))");

  private static final List<String> SCHEME =
      List.of(
          "(or (and B B T) T)",
          "(and 1 T)",
          "(begin (when B (display 1) N) (unless B (display 2)) T)",
          "(case N ((0 1) T) ((2 a) (display 3) T) (else T))",
          "(cond ((member 2 L) => (lambda (m) T)) (B T) (else T))",
          "(let again ((i 2) (j N)) (if (< i 1) T (again (- i 1) (+ j @))))",
          "((lambda (i) (define u N) (display u) (define (v . w) (if (null? w) T (v))) (v i u)) N)",
          "((lambda () (define ((u i) j) T) ((u N) @)))",
          "(letrec* ((u N) (v (add1 u))) T)",
          "(apply (lambda (i . w) (set! @ (+ i (length w))) T) N L)",
          "((lambda w (display w) T) N N)",
          "(begin (display `(a ,N ,@L (b . ,B))) T)",
          "(let ((u (cons F N))) (display (eq? u u)) (display (eq? (car u) (car u))) T)",
          "(begin (display (map + '(1 2) (cons N '(3)))) (for-each display (sort L <)) T)",
          "(begin (display (andmap number? L)) (display ((compose F F) N)) T)");

  /** The types of the expressions. */
  public enum Type {
    NUMBER,
    BOOLEAN,
    LIST,
    FUNCTION
  }

  private final Random random;
  private final boolean effects;
  private List<String> extras = List.of();

  /** With effects, expressions may print and may fail. */
  public Programs(long seed, boolean effects) {
    this.random = new Random(seed);
    this.effects = effects;
  }

  /** One for L4, whose expressions also assign, use boxes and recur through letrec. */
  public static Programs assigning(long seed, boolean effects) {
    Programs programs = new Programs(seed, effects);
    programs.extras = ASSIGNING;
    return programs;
  }

  /** The same, with Scheme's forms and library too. */
  public static Programs scheme(long seed, boolean effects) {
    Programs programs = new Programs(seed, effects);
    programs.extras = Stream.concat(ASSIGNING.stream(), SCHEME.stream()).toList();
    return programs;
  }

  public String expression(Type type) {
    return of(
        type, 2 + random.nextInt(3), Map.of("x", Type.NUMBER, "y", Type.NUMBER, "k", Type.NUMBER));
  }

  /** An expression whose value is data, and so prints alike in every order. */
  public String data() {
    return expression(pick(List.of(Type.NUMBER, Type.NUMBER, Type.BOOLEAN, Type.LIST)));
  }

  /**
   * More definitions, as pairs of a name and an expression, which change what the prelude's names
   * mean. They are closures that have captured different values, and that call each other in tail
   * position and out of it. Some replace a built-in name.
   */
  public List<Map.Entry<String, String>> definitions() {
    List<Map.Entry<String, String>> definitions = new ArrayList<>();
    int count = 2 + random.nextInt(3);
    for (int i = 0; i < count; i++) {
      String next =
          "(g"
              + random.nextInt(count)
              + " (- n 1)"
              + (effects && random.nextInt(12) == 0 ? " n)" : ")");
      String onward = pick(List.of(next, next, "(+ a " + next + ")", "(let ((m b)) " + next + ")"));
      String captured = pick(List.of("a b", "b a", "a b c"));
      String values =
          IntStream.range(0, captured.length() / 2 + 1)
              .mapToObj(each -> " " + random.nextInt(100))
              .collect(Collectors.joining());
      definitions.add(
          Map.entry(
              "g" + i,
              "((lambda ("
                  + captured
                  + ") (lambda (n) (if (or (< n 1) (> n 6)) (- a (abs b)) "
                  + onward
                  + ")))"
                  + values
                  + ")"));
    }
    definitions.add(
        Map.entry(
            pick(List.of("add-k", "add-k", "count")),
            pick(List.of("g0", "(lambda (n) (g1 n))", "(twice g0)"))));
    definitions.add(
        pick(
            List.of(
                Map.entry("k", "5"),
                Map.entry("abs", "(lambda (n) (* n 2))"),
                Map.entry("length", "(lambda (l) 9)"),
                Map.entry("null?", "pair?"))));
    return definitions;
  }

  public String any() {
    return expression(pick(List.of(Type.values())));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String of(Type type, int depth, Map<String, Type> scope) {
    if (depth <= 0) {
      return leaf(type, scope);
    }
    if (!extras.isEmpty() && random.nextInt(3) == 0) {
      List<String> numbers =
          VARIABLES.stream().filter(name -> scope.get(name) == Type.NUMBER).toList();
      return fill(
          pick(numbers.isEmpty() ? List.of("(begin T)") : extras)
              .replaceAll("(?<!,)@", numbers.isEmpty() ? "" : pick(numbers)),
          type,
          depth,
          scope);
    }
    return switch (random.nextInt(effects ? 12 : 10)) {
      case 0 ->
          fill(
              pick(List.of("(if B T T)", "(cond (B T) (else T))", "(cond [B N T] [B T] [else T])")),
              type,
              depth,
              scope);
      case 1, 2, 3, 4 -> binding(type, depth - 1, scope);
      case 10 -> fill("(begin (display " + random.nextInt(10) + ") T)", type, depth, scope);
      case 11 ->
          fill(
              random.nextInt(6) > 0
                  ? "(begin (display L) T)"
                  : pick(
                      List.of(
                          "(/ N 0)",
                          "(N 1)",
                          "missing",
                          "(F)",
                          "(car N)",
                          "(or B (error 'bad))",
                          "(cond (#f T))",
                          "(add-k N N)",
                          "(+ 1 (count N N))",
                          "(+ 1 (count))",
                          "(F N N)",
                          "(+ N L)")),
              type,
              depth,
              scope);
      default ->
          type == Type.FUNCTION && random.nextBoolean()
              ? lambda(depth - 1, scope)
              : fill(pick(templates(type, scope)), type, depth, scope);
    };
  }

  private static List<String> templates(Type type, Map<String, Type> scope) {
    String list = scope.containsKey("list") ? "(cons F '())" : "(list F F)";
    return switch (type) {
      case NUMBER ->
          List.of(
              "(+ N N)",
              "(- N N)",
              "(* N N)",
              "(F N)",
              "(F N)",
              "(F (F N))",
              "(length L)",
              "(foldl + N L)",
              "(foldr - N L)",
              "(count 2)",
              "(cond (#f) (N))",
              "(/ N 2)",
              "((lambda (g) ((lambda (k) (+ k (g k))) N)) F)",
              "(let* ((g F) (y N)) (g y))",
              "((lambda (n) (let ((x 1) (y 2) (k 0)) (+ x y k n n))) N)");
      case BOOLEAN ->
          List.of(
              "(< N N)",
              "(= N N)",
              "(not B)",
              "(and B B)",
              "(or B B)",
              "(null? L)",
              "(equal? L L)");
      case LIST ->
          List.of("(cons N L)", "(map F L)", "(append L L)", "(filter number? L)", "(reverse L)");
      case FUNCTION ->
          List.of(
              "(twice F)",
              "((lambda (g) (lambda (k) (g (+ k 1)))) F)",
              "(use-y)",
              "(car " + list + ")",
              "(cdr (cons N F))");
    };
  }

  /** Puts an expression for each capital: its type's initial, or T for the given type. */
  private String fill(String template, Type type, int depth, Map<String, Type> scope) {
    Map<String, Type> types =
        Map.of("N", Type.NUMBER, "B", Type.BOOLEAN, "L", Type.LIST, "F", Type.FUNCTION, "T", type);
    return Pattern.compile("[NBLFT]")
        .matcher(template)
        .replaceAll(hole -> of(types.get(hole.group()), depth - 1, scope));
  }

  private String leaf(Type type, Map<String, Type> scope) {
    List<String> variables = VARIABLES.stream().filter(name -> scope.get(name) == type).toList();
    if (!variables.isEmpty() && random.nextInt(5) > 0) {
      return pick(variables);
    }
    return switch (type) {
      case NUMBER -> Integer.toString(random.nextInt(7) - 2);
      case BOOLEAN -> pick(List.of("#t", "#f"));
      case LIST -> pick(List.of("'()", "'(1 2)", "empty"));
      case FUNCTION ->
          pick(
              List.of(
                  "add-k",
                  "add-k",
                  "(use-y)",
                  scope.containsKey("abs") ? "-" : "abs",
                  lambda(0, scope)));
    };
  }

  private String lambda(int depth, Map<String, Type> scope) {
    String parameter = pick(VARIABLES);
    Map<String, Type> inner = new HashMap<>(scope);
    inner.put(parameter, Type.NUMBER);
    return "(lambda (" + parameter + ") " + of(Type.NUMBER, depth, inner) + ")";
  }

  /** A let, a let*, or the application of a lambda. */
  private String binding(Type type, int depth, Map<String, Type> scope) {
    String form = pick(List.of("let", "let*", "lambda", "lambda"));
    Map<String, Type> inner = new HashMap<>(scope);
    List<String> names = new ArrayList<>();
    List<String> inits = new ArrayList<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      String name = pick(VARIABLES);
      if (form.equals("let*") || !names.contains(name)) {
        Type bound = pick(List.of(Type.NUMBER, Type.FUNCTION, Type.FUNCTION, Type.LIST, type));
        inits.add(of(bound, depth - 1, form.equals("let*") ? inner : scope));
        names.add(name);
        inner.put(name, bound);
      }
    }
    String body = of(type, depth, inner);
    if (form.equals("lambda")) {
      return "((lambda ("
          + String.join(" ", names)
          + ") "
          + body
          + ") "
          + String.join(" ", inits)
          + ")";
    }
    return IntStream.range(0, names.size())
        .mapToObj(i -> "(" + names.get(i) + " " + inits.get(i) + ")")
        .collect(Collectors.joining(" ", "(" + form + " (", ") " + body + ")"));
  }
}
