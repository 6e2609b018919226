package lkernel.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lecture's two languages and three others, which are in the test resources. */
class RulesTest {
  private static final Path LANGUAGES = Path.of("src/test/resources/rules");

  private static Notebook in(String language) {
    Notebook notebook = new Notebook(LANGUAGES);
    assertThat(notebook.run("%load " + language + ".txt").warnings()).isEmpty();
    notebook.text("%lang " + language);
    return notebook;
  }

  @Test
  void thePracticeProblemComesOutStepForStep() {
    Notebook notebook = in("shapes");
    assertThat(notebook.text("%step (△, (rot90 refY rot90 refX))"))
        .isEqualTo(
            """
   0  (△ (rot90 refY rot90 refX))
   1  (▷ (refY rot90 refX))  ; rot90
   2  (◁ (rot90 refX))  ; refY
   3  (△ (refX))  ; rot90
   4  (▽ ())  ; refX
   value after 4 steps""");
    assertThat(notebook.text("(△ (rot90 refY rot90 refX)) ⇓ ?")).isEqualTo("▽");
  }

  /** A term, and its value by Java's own arithmetic: null if it has none. */
  private record Sample(String term, Object value) {
    static Sample of(Random random, int depth) {
      if (depth == 0) {
        Object atom =
            random.nextInt(12) == 0 ? (Object) random.nextBoolean() : (Object) random.nextInt(4);
        return new Sample(atom.toString(), atom);
      }
      String op = List.of("add", "add", "sub", "sub", "eq").get(random.nextInt(5));
      Sample left = of(random, random.nextInt(depth));
      Sample right = of(random, random.nextInt(depth));
      Object value =
          left.value instanceof Integer a && right.value instanceof Integer b
              ? (op.equals("eq")
                  ? (Object) a.equals(b)
                  : (Object) (op.equals("add") ? a + b : a - b))
              : null;
      return new Sample("(" + op + " " + left.term + " " + right.term + ")", value);
    }
  }

  private final Notebook arithmetic = in("arithmetic");

  @Property(seed = "1", tries = 400)
  void smallAndBigStepsAgree(@ForAll long seed) {
    Sample sample = Sample.of(new Random(seed), 4);
    assertThat(arithmetic.text(sample.term()))
        .as(sample.term())
        .startsWith(sample.value() == null ? "stuck: " : sample.value().toString());
    assertThat(arithmetic.text(sample.term() + " ==> ?"))
        .isEqualTo(
            sample.value() == null
                ? "no derivation: " + sample.term() + " ⇓ ?"
                : arithmetic.text(sample.term()));
  }

  @Test
  void aLoopRunsOnAStore() {
    Notebook notebook = in("while");
    String sum = "((while (0 < i) (seq (s := (s + i)) (i := (i - 1)))) ((i 100) (s 0)))";
    assertThat(notebook.text(sum)).isEqualTo("(skip ((i 0) (s 5050)))");
    assertThat(notebook.text("%%show from 602\n%step " + sum))
        .isEqualTo("602  (skip ((i 0) (s 5050)))  ; if-false\nvalue after 602 steps");
    assertThat(notebook.text("((while (0 < 1) skip) ())")).startsWith("diverges: ");
    assertThat(notebook.text("%step ((while (0 < 1) skip) ())"))
        .endsWith("diverges: step 3 repeats step 0");
    assertThat(notebook.run("%%limit steps 50\n" + sum).report()).contains("limit of 50 steps");
    assertThat(notebook.text("%derive ((i := j) ()) --> ?"))
        .contains("(assoc 'j '()) gives #f")
        .endsWith("no derivation");
    assertThat(notebook.run("((i := (1 / 2)) ())").report())
        .startsWith("(1 / 2) is not of the sort a.");
  }

  @Test
  void aTypingJudgmentHasAnEnvironment() {
    Notebook notebook = in("typed");
    assertThat(notebook.text("() ⊢ (fun f (num -> num) (fun z num (f z))) : ?"))
        .isEqualTo("((num -> num) -> (num -> num))");
    assertThat(notebook.text("%derive () |- (fun z num (z z)) : ?"))
        .contains("T-Here, but the rule needs")
        .endsWith("no derivation");
    assertThat(notebook.text("%%test\n() |- 1 : ? => num\n((y num)) |- z : ? => error"))
        .endsWith("2 passed");
    assertThat(notebook.view("%derive ((y num) (z num)) |- z : ?").html())
        .contains("(not (eq? 'z 'y))");
  }

  @Test
  void overlappingRulesBranch() {
    Notebook notebook = in("choice");
    assertThat(notebook.text("%graph (plus (either 1 2) (either 1 2))"))
        .endsWith("12 terms, 3 values; some term has more than one step");
    assertThat(notebook.text("%step (either 1 2)")).contains("first, also possible: second");
    assertThat(notebook.run("%checked (plus (either 1 2) 3)").error()).isEqualTo("CheckFailed");
    assertThat(notebook.text("%%check\n(plus (either 1 2) 3) --> (plus 2 3) --> 5"))
        .isEqualTo("correct: ends in a value");
    assertThat(notebook.text("%checked stepwise (plus (either 1 2) 3)")).isEqualTo("correct");
    assertThat(notebook.run("%%check\n(plus (either 1 2) 3) --> 5").report())
        .contains("skips steps");
    assertThat(notebook.run("%%check\n(plus (either 1 2) 3) -->* 6").report())
        .contains("never reached");
    assertThat(notebook.session().assistant().complete("(eit", 4).matches())
        .containsExactly("either");
  }

  @Test
  void aLanguageIsADefinition() {
    Notebook notebook = new Notebook();
    String cell = "%%rules one\nn ::= number\n\nn' = (twice n)   if (< n @)\n--- grow\nn --> n'";
    notebook.text("(define (twice n) (* 2 n))");
    notebook.text(cell.replace("@", "5"));
    assertThat(notebook.text("%lang one\n1")).isEqualTo("8");
    notebook.text(cell.replace("@", "9"));
    assertThat(notebook.text("1")).isEqualTo("16");
    assertThat(notebook.text("%undo\n1")).isEqualTo("8");
    assertThat(notebook.run("%undo\n1").report()).contains("undone");
  }

  @Test
  void aGoalThatComesUpInItsOwnSearchFailsThere() {
    arithmetic.text("%%rules loop extends arithmetic\ne --> e'\n--- again\ne --> e'");
    assertThat(arithmetic.text("%%lang loop\n(add 1 (add 2 3))")).isEqualTo("6");
    assertThat(arithmetic.text("%%lang loop\n(add 1 (eq 1 1))")).startsWith("stuck: (add 1 ");
  }

  @Test
  void anEndlessSearchNamesTheRule() {
    arithmetic.text("%%rules loop extends arithmetic\n(add e 1) needs e'\n--- again\ne needs e'");
    assertThat(arithmetic.run("%%lang loop\n%%limit depth 300\n1 needs ?").report())
        .contains("rules deep", "again");
    arithmetic.text(
        "%%rules loop extends arithmetic\n--- same\ne has e\n\ne has e'\n--- more\ne has (add e' 1)");
    assertThat(arithmetic.run("%%lang loop\n%derive 1 has 2").report())
        .contains("The rule more recurses.");
  }

  @Test
  void anErrorInASideConditionIsNotCalledStuck() {
    arithmetic.text("%%rules slip extends arithmetic\nn' = (nowhere n)\n--- last\nn --> n'");
    Shown shown = arithmetic.run("%%lang slip\n%step (add 1 2)");
    assertThat(shown.text()).endsWith("stopped after 0 steps, by an error in a side condition");
    assertThat(shown.report()).contains("nowhere");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "--- r/(add e1) --> e1 # No production allows (add e1)",
        "--- r/(subb e1 e2) --> e1 # Did you mean sub?",
        "--- r/(add n1 n2) --> n1 + n2 # side condition",
        "e1 ⇓ n1 e2 ⇓ n2/--- r/(add e1 e2) ⇓ n1 # Three spaces",
        "n1 < n2/--- r/(add n1 n2) ⇓ n1 # No rule concludes a judgment _ < _",
        "m = (+ n1 n2)/--- r/(add n1 n2) ⇓ n1 # m is no metavariable",
        "n = (+ n1 n3)/--- r/(add n1 n2) ⇓ n # n3 is used before",
        "--- r/v ⇓ v//--- r/v ⇓ v # There is a rule r already",
        "---/v ⇓ v # needs a name",
        "v ⇓ v # no bar",
        "--- r # no conclusion",
        "--- r/v ⇓ v/--- s/v ⇓ v # blank line",
        "e ::= e + e # in parentheses",
        "e ::= (list . e e) # dot before the last",
        "e ::= (... e) # Dots come after",
        "e ::= (list e ...)/--- r/(list e ...) --> e # needs dots",
        "e ::= (list e ...)/--- r/(add e1 e2) --> (list e1 ...) # Nothing here is a sequence",
        "context E ::= □ | (add E E) # exactly one hole",
        "context E ::= □ | (add E e)/--- r/e[e1] --> e1 # e is no context",
        "context E ::= □ | (add E e)/--- r/(add e1 e2) --> e1[e2 ↦ e1] # needs to know the binders",
        "context E ::= □ | (add E e)/--- r/E[(subb e1 e2)] --> E[e1] # Did you mean sub?",
        "binds e1 in e2 of (add e1 e2) # Only a name can be bound",
        "x ::= symbol/e ::= (fun x e)/binds x in e1 of (fun x e) # e1 is no metavariable of the form",
        "x ::= symbol/e ::= (let x e e)/binds x in e of (let x e e) # its own name",
        "x ::= symbol/e ::= (fun (x ...) e)/binds x in e of (fun (x ...) e) # to bind them all",
        "s ::= {n ↦ n}/--- r/⟨n, s⟩ --> ⟨s(n, n), s⟩ # one key",
        "s ::= {n ↦ n}/--- r/⟨n, s⟩ --> ⟨n, {n n}⟩ # A ↦ is expected",
        "==== c/e --> e' # e is used before",
        "e --> e'/==== c/e' is a v   or # no conclusion"
      })
  void aSlipIsExplained(String rules, String words) {
    Shown shown = arithmetic.run("%%rules slip extends arithmetic\n" + rules.replace('/', '\n'));
    assertThat(shown.error()).isEqualTo("SyntaxError");
    assertThat(shown.report()).contains(words, ", line ");
  }

  @Property(seed = "2", tries = 700)
  void noSlipIsAnInternalError(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> pieces =
        List.of(
            "( ) [ . ... | ::= --- --> ⇓ |- = if ? ' \" ; , e1 n x any 1/0 values is a \n \n\n"
                .split(" "));
    String language =
        List.of("arithmetic", "shapes", "while", "typed", "choice").get(random.nextInt(5));
    StringBuilder cell = new StringBuilder(Files.readString(LANGUAGES.resolve(language + ".txt")));
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = 9 + language.length() + random.nextInt(cell.length() - 9 - language.length());
      cell.replace(
          at,
          at + random.nextInt(4),
          pieces.get(random.nextInt(pieces.size())) + (random.nextBoolean() ? " " : ""));
    }
    String term =
        Map.of(
                "arithmetic",
                "(eq (add 1 2) 3)",
                "shapes",
                "(△ (rot90 refX))",
                "while",
                "((while (0 < i) (i := 0)) ((i 1)))",
                "typed",
                "() |- (fun z num z) : ?",
                "choice",
                "(plus 1 (either 1 2))")
            .get(language);
    Notebook notebook = new Notebook();
    assertThat(notebook.run(cell.toString()).error()).as(cell.toString()).isIn("", "SyntaxError");
    for (String magic : List.of("", "%step ", "%derive ")) {
      assertThat(
              notebook
                  .run(
                      "%%lang "
                          + language
                          + "\n%%limit depth 200\n%%limit steps 200\n%%limit shown 20\n"
                          + magic
                          + term)
                  .error())
          .as(cell + magic)
          .isNotEqualTo("InternalError");
    }
  }

  @Test
  void aLaterPremiseSendsTheSearchBackIntoAnEarlierOne() {
    Notebook notebook = new Notebook();
    notebook.run(
        """
      %%rules choice
      e ::= n | (or e e) | (same e e)
      n ::= number
      values n

      ------ number
      n => n

      e1 => n
      --------------- left
      (or e1 e2) => n

      e2 => n
      --------------- right
      (or e1 e2) => n

      e1 => n   e2 => n
      ----------------- same
      (same e1 e2) => n
      """);
    assertThat(notebook.text("%lang choice\n(same (or 1 2) (or 3 2)) => ?")).isEqualTo("2");
  }
}
