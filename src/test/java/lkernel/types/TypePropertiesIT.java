package lkernel.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.primitive.Level;
import lkernel.core.program.Order;
import lkernel.core.text.Source;
import lkernel.core.type.Type;
import lkernel.primitives.Builtins;
import lkernel.primitives.Signatures;
import lkernel.support.Notebook;
import lkernel.support.Programs;
import lkernel.support.Shown;
import lkernel.syntax.Cursor;
import lkernel.syntax.TypeParser;
import lkernel.types.unification.Solving;
import lkernel.types.unification.Unifier;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TypePropertiesIT {
  /** These are what the empty list gives when it is taken apart. */
  private static final Pattern EMPTY_LIST =
      Pattern.compile("c[ad]r expects a pair, but was given '\\(\\)\\.");

  @Property(seed = "1", tries = 150)
  void aWellTypedProgramMeetsNoTypeErrorOrArityError(@ForAll long seed, @ForAll Order order) {
    Untyped programs = new Untyped(seed);
    Notebook notebook = new Notebook();
    StringBuilder ran =
        new StringBuilder(
            "%lang L5\n%type on\n%limit steps 200\n%order "
                + order
                + "\n(define f (box '())) (define (g x) x) (define h '())");
    notebook.text(ran.toString());
    int accepted = 0;
    for (int i = 0; i < 60; i++) {
      String cell = programs.cell();
      Shown shown = notebook.run(cell);
      if (!shown.error().equals("IllTyped")) {
        ran.append('\n').append(cell);
        accepted++;
        assertThat(EMPTY_LIST.matcher(shown.report()).lookingAt() ? "" : shown.error())
            .as("%s%n%s", ran, shown.report())
            .isIn("", "LimitExceeded", "UnboundVariable");
      }
    }
    assertThat(accepted).isPositive();
  }

  @Property(seed = "5", tries = 400)
  void thePromiseHoldsHoweverRedefinitionsAreSplitIntoCells(@ForAll long seed) {
    Untyped programs = new Untyped(seed);
    Random random = new Random(seed);
    Notebook notebook = new Notebook();
    StringBuilder ran =
        new StringBuilder(
            "%lang L5\n%type on\n%limit steps 200\n(define x 1) (define (g z) z) (define (h) 0) (define (k) 0) (define b (box h))");
    notebook.text(ran.toString());
    for (int i = 0; i < 12; i++) {
      String cell =
          Stream.generate(programs::redefining)
              .limit(1 + random.nextInt(5))
              .collect(Collectors.joining(" "));
      String before = notebook.text("%env");
      Shown shown = notebook.run(cell);
      assertThat(shown.error())
          .as("%s%n%s%n%s", ran, cell, shown.report())
          .isIn("", "IllTyped", "LimitExceeded");
      if (shown.error().equals("IllTyped")) {
        assertThat(shown.text() + notebook.text("%env")).as("%s%n%s", ran, cell).isEqualTo(before);
      } else {
        ran.append('\n').append(cell);
      }
    }
  }

  @Property(seed = "6", tries = 300)
  void unifyReadsTheEquationsThatInferPrints(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> leaves =
        List.of(
            "*",
            "=",
            "<=",
            "-",
            "/",
            "string=?",
            "number->string",
            "set-box!",
            "1.5",
            "-1/2",
            "1e-7",
            "#t",
            "'a",
            "x*",
            "x=y",
            "a.b");
    Supplier<String> leaf = () -> leaves.get(random.nextInt(leaves.size()));
    Notebook notebook = new Notebook();
    String exp =
        "(lambda (x* x=y a.b f) (f (cons "
            + leaf.get()
            + " "
            + leaf.get()
            + ") "
            + leaf.get()
            + " "
            + leaf.get()
            + "))";
    List<String> equations =
        notebook
            .text("%lang L5\n%infer " + exp)
            .lines()
            .filter(line -> line.matches(" *\\d+ +T\\S* += [^;]*"))
            .map(line -> line.replaceFirst(" *\\d+", ""))
            .toList();
    assertThat(equations).as(exp).isNotEmpty();
    String unifier =
        notebook
            .text("%unify " + String.join(", ", equations))
            .lines()
            .reduce((first, second) -> second)
            .orElseThrow();
    assertThat(notebook.text("%unify " + unifier)).as(exp).endsWith(unifier);
  }

  @Property(seed = "2", tries = 1500)
  void theThreeMagicsAgreeAndTheAnnotatedExpressionReadsBack(@ForAll long seed) {
    String exp = new Untyped(seed).expression(4, List.of());
    Notebook notebook = new Notebook();
    notebook.text("%lang L5");
    Shown type = notebook.run("%type " + exp);
    Shown infer = notebook.run("%infer " + exp);
    Shown typing = notebook.run("%typing " + exp);
    assertThat(List.of(infer.error(), typing.error()))
        .as(exp)
        .containsOnly(type.error())
        .isSubsetOf("", "IllTyped");
    if (type.error().isEmpty()) {
      List<String> stages = infer.text().lines().toList();
      assertThat(stages.get(stages.size() - 1)).as(exp).isEqualTo(type.text());
      assertThat(typing.text().lines().findFirst().orElseThrow())
          .as(exp)
          .contains(" : " + type.text() + "  ; ");
      Shown again = notebook.run("%type " + stages.get(stages.size() - 2));
      assertThat(again.text() + again.warnings() + again.report()).as(exp).isEqualTo(type.text());
    }
  }

  @Property(seed = "3", tries = 300)
  void theGeneratedProgramsOfOtherTestsAreWellTyped(@ForAll long seed) {
    Notebook notebook = new Notebook();
    String program = Programs.assigning(seed, false).expression(Programs.Type.NUMBER);
    // These take a number for a test, and - for a function of one operand.
    Assume.that(!program.contains("(cond (#f)") && !program.matches(".*[^(]-[ )].*"));
    assertThat(notebook.text("%lang L5\n" + Programs.PRELUDE + "%type " + program))
        .as(program)
        .isEqualTo("number");
  }

  /**
   * A unifier is most general if any other one, applied after it, is unchanged. The other one here
   * is found by trying.
   */
  @Property(seed = "4", tries = 1500)
  void aUnifierMakesBothSidesEqualAndIsMostGeneral(@ForAll long seed) {
    Untyped types = new Untyped(seed);
    TypeParser parser = new TypeParser();
    Function<String, Type> read =
        text -> parser.type(new Cursor(new Source("test", text), Budget.unlimited()));
    Type left = read.apply(types.type(2));
    Type right = read.apply(types.type(2));
    Solving solving =
        Solving.of(List.of(new Solving.Sides(left, right)), 1_000, Budget.unlimited());
    String equation = text(left, Map.of()) + " = " + text(right, Map.of());
    assertThat(new Unifier(Budget.unlimited()).unify(left, right) != null)
        .as(equation)
        .isEqualTo(solving.failed());
    if (!solving.failed()) {
      assertThat(text(left, solving.substitution()))
          .as(equation)
          .isEqualTo(text(right, solving.substitution()));
    }
    List<Type> variables = Stream.of("A", "B", "C", "D").map(read).toList();
    List<Type> ground =
        Stream.of("number", "boolean", "List number", "Box number").map(read).toList();
    for (int choice = 0; choice < 256; choice++) {
      Map<Type, Type> other = new HashMap<>();
      for (int i = 0; i < 4; i++) {
        other.put(variables.get(i), ground.get(choice >> 2 * i & 3));
      }
      if (text(left, other).equals(text(right, other))) {
        assertThat(solving.failed()).as(equation).isFalse();
        solving
            .substitution()
            .forEach(
                (variable, type) ->
                    assertThat(text(type, other)).as(equation).isEqualTo(text(variable, other)));
      }
    }
  }

  private static String text(Type type, Map<Type, Type> substitution) {
    if (substitution.containsKey(type)) {
      return text(substitution.get(type), Map.of());
    }
    List<String> parts = type.parts().stream().map(part -> text(part, substitution)).toList();
    return type.is(Type.PAIR) && parts.get(1).equals("List[" + parts.get(0) + "]")
        ? parts.get(1)
        : type.name() + parts;
  }

  @Test
  void everyBuiltInHasATypeOrSaysThatItHasNone() {
    for (String name : Builtins.ALL.names(Level.SCHEME)) {
      Type type = Signatures.of(name);
      if (!Builtins.ALL.isExtra(name)) {
        assertThat(type == null)
            .as(name)
            .isEqualTo(name.matches("member|memq|assoc|assq|string->number|apply|format|printf"));
      }
      if (type != null && Builtins.ALL.primitive(name) != null) {
        assertThat(Builtins.ALL.primitive(name).arity().accepts(type.parts().size() - 1))
            .as(name)
            .isTrue();
      }
    }
  }

  @Test
  void aTypeThatDoublesMeetsALimit() {
    String term =
        "(lambda (x0) (let* ("
            + IntStream.range(1, 60)
                .mapToObj(i -> "(x" + i + " (cons x" + (i - 1) + " x" + (i - 1) + "))")
                .collect(Collectors.joining())
            + ") x59))";
    assertThat(
            Stream.of("%type ", "%infer ", "%typing ")
                .map(magic -> new Notebook().run(magic + term).error()))
        .containsOnly("LimitExceeded");
  }

  @Test
  void anIllTypedAnnotationWarnsAndInspectionShowsAType() {
    Notebook notebook = new Notebook();
    assertThat(notebook.run("(define (n : number) 7)").warnings()).contains("L5");
    Shown shown =
        notebook.run("%lang L5\n(define (n : number) \"a\") (define (id (x : T)) (+ x 0)) n");
    assertThat(shown.text()).isEqualTo("\"a\"");
    assertThat(shown.warnings()).contains("line 2", "string", "T has to be number");
    assertThat(notebook.session().assistant().inspect("id", 1)).endsWith("id : (number -> number)");
  }

  @Test
  void manyOperandsAreNoLargeType() {
    assertThat(new Notebook().text("%infer (+ " + "(f 1) ".repeat(200) + ")")).endsWith("\nnumber");
  }
}
