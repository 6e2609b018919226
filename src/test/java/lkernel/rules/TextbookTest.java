package lkernel.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import lkernel.support.Notebook;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets in the notation of the books. */
class TextbookTest {
  private static final Path LANGUAGES = Path.of("src/test/resources/rules");
  private static final String SUBTYPES =
      """
      %%rules sub
      t ::= one | half | yes | (neg t) | (root t)
      T, S ::= Int | Rat | Real | Bool

      FIRST

      --- one
      one : Int

      --- yes
      yes : Bool

      t : Real
      --- root
      (root t) : Real

      --- int
      Int <: Rat

      --- rat
      Rat <: Real

      LAST
      """;

  static Notebook in(String language) {
    Notebook notebook = new Notebook(LANGUAGES);
    assertThat(notebook.run("%load " + language + ".txt").warnings()).isEmpty();
    notebook.text("%lang " + language);
    return notebook;
  }

  private static Notebook with(String sheet) {
    Notebook notebook = new Notebook();
    notebook.text("%%rules own\n" + sheet);
    notebook.text("%lang own");
    return notebook;
  }

  /**
   * A term in the sheets' notation, which is also that of the lambda calculus. Free names occur
   * only under a λ, where they can be captured.
   */
  private static String term(Random random, int depth, boolean isInside) {
    String name = List.of("x", "y", "z").get(random.nextInt(3));
    if (isInside && (depth <= 0 || random.nextInt(4) == 0)) {
      return name;
    }
    return depth <= 0 || random.nextInt(5) < 2
        ? "(λ " + name + " . " + term(random, depth - 1, true) + ")"
        : "(" + term(random, depth - 1, isInside) + " " + term(random, depth - 1, isInside) + ")";
  }

  private static List<String> steps(Notebook notebook, String term) {
    return notebook
        .run("%%limit shown 8\n%step " + term)
        .text()
        .lines()
        .filter(line -> line.matches("\\d+  .*"))
        .map(line -> line.replaceFirst("^\\d+ +", "").replaceFirst("  ;.*", ""))
        .toList();
  }

  private final List<Notebook> sheets = List.of(in("congruence"), in("contexts"));
  private final Notebook calculus = new Notebook();

  @Property(seed = "1", tries = 250)
  void theSheetsStepAsTheLambdaCalculusDoes(@ForAll long seed) {
    String term = term(new Random(seed), 4, false);
    calculus.text("%lang lambda\n%order applicative\n%reduce weak");
    List<String> expected = steps(calculus, term);
    assertThat(expected).as(term).isNotEmpty();
    for (Notebook sheet : sheets) {
      List<String> taken = steps(sheet, term);
      String last = taken.get(taken.size() - 1);
      int common = Math.min(taken.size(), expected.size());
      for (int i = 0; i < common; i++) {
        assertThat(
                calculus.text(
                    "%alpha " + taken.get(i).replace("λ ", "λ") + " ~ " + expected.get(i)))
            .as(term + ", step " + i)
            .isEqualTo("equivalent");
      }
      // The calculus takes a free variable for a value, and notices a cycle up to renaming.
      if (taken.size() != expected.size()) {
        assertThat(sheet.run("%%limit steps 50\n" + last).text()).as(term).doesNotStartWith("(λ");
      }
    }
  }

  @Test
  void theRedexInTheHoleIsMarked() {
    // Only the 1 changes, so the difference alone would mark less than the redex.
    String html =
        with("e ::= number | (f e) | (g e)\ncontext E ::= □ | (f E)\n\n--- r\nE[(g 1)] --> E[(g 2)]")
            .view("%step (f (g 1))")
            .html();
    assertThat(html.replaceAll("<(/?)(mark|u|b)\\b[^>]*>", "¦").replaceAll("<[^>]*>", ""))
        .containsPattern("\\(f ¦+\\(g 1\\)¦+\\)");
  }

  @Test
  void marksAndGraphsCompareUpToRenaming() {
    Notebook notebook = in("contexts");
    assertThat(notebook.text("%%check\n((λ x . (λ y . x)) (λ z . y)) --> (λ q . (λ r . y))"))
        .startsWith("correct");
    assertThat(notebook.run("%%check\n((λ x . (λ y . x)) (λ z . y)) --> (λ y . (λ z . y))").error())
        .isEqualTo("CheckFailed");
    assertThat(notebook.text("%graph ((λ x . (x x)) (λ y . (y y)))")).contains("1 term,");
    assertThat(notebook.text("%subst (λ y . (x y)) o {x = y}")).isEqualTo("(λ y__1 . (y y__1))");
    assertThat(notebook.text("%rename (λ y . (x (λ y . y)))"))
        .isEqualTo("(λ y__1 . (x (λ y__2 . y__2)))");
    assertThat(notebook.text("%alpha (λ x . (λ y . x)) ~ (λ y . (λ y . y))"))
        .isEqualTo("not equivalent");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "lists # ∅ ⊢ (λ x : Int . x) : ? # (Int → Int) # (Int → List)",
        "lists # ∅ ⊢ (hd 0) : ? # no derivation # {} |- (hd 0) : ?",
        "lists # ((λ x : Int . (λ y : Int . x)) 1) # (λ q : Int . 1) # (λ q : Int . q)",
        "lists # %derive ∅ ⊢ (λ x : Int . x) : ? # ∅ ⊢ (λ x : Int . x) : (Int → Int)/  ∅, x : Int ⊢ x : Int # ∅ ⊢ (λ x : Int . x) : (Int → Int)/  ∅, x : List ⊢ x : Int",
        "imp # ⟨(a := 1), {b ↦ 2}⟩ # ⟨skip, {b ↦ 2, a |-> 1}⟩ # ⟨skip, {b ↦ 1, a ↦ 2}⟩",
        "imp # %derive ⟨(a := 1), ∅⟩ # ⟨(a := 1), ∅⟩ ⇓ {a↦1}/  ⟨1, ∅⟩ ⇓ 1 # ⟨(a := 1), ∅⟩ ⇓ {a↦2}/  ⟨1, ∅⟩ ⇓ 1"
      })
  void anAnswerMaySpellItsTermsInAnyWay(
      String language, String question, String right, String wrong) {
    Notebook notebook = in(language);
    notebook.text("%%question q\n" + question);
    assertThat(notebook.text("%%answer q\n" + right.replace('/', '\n'))).startsWith("correct");
    assertThat(notebook.run("%%answer q\n" + wrong.replace('/', '\n')).error())
        .isEqualTo("CheckFailed");
  }

  @Test
  void aFormMayBindSeveralNamesAndALabelIsNoVariable() {
    Notebook notebook =
        with(
            """
        e ::= x | n | (let ((x e) ...) e) | (get e l) | (case e x e x e)
        n ::= number
        x ::= symbol
        l ::= symbol
        binds x ... in e of (let ((x e1) ...) e)
        binds x1 in e1 of (case e x1 e1 x2 e2)
        binds x2 in e2 of (case e x1 e1 x2 e2)

        --- let
        (let ((x e1) ...) e) --> e[x ↦ e1 ...]
        """);
    assertThat(notebook.text("(let ((a b) (b a)) (case (get a a) a (get b b) c a))"))
        .isEqualTo("(case (get b a) a__1 (get a b) c b)");
    assertThat(notebook.text("%free (let ((a b) (c a)) (case c d (get d e) f d))"))
        .isEqualTo("{a, b, d}");
    assertThat(notebook.text("%alpha (let ((a 1) (b 2)) a) ~ (let ((b 1) (a 2)) b)"))
        .isEqualTo("equivalent");
    assertThat(notebook.text("%alpha (let ((a 1) (b 2)) a) ~ (let ((a 1)) a)"))
        .isEqualTo("not equivalent");
  }

  @Test
  void dotsRepeatAPremiseAndDivideAListInEveryWay() {
    Notebook notebook =
        with(
            """
        e ::= n | (sum e ...) | (some e ...) | (twice e ...)
        n ::= number

        --- number
        n ⇓ n

        e ⇓ n1 ...   n = (foldr + 0 n1)
        --- sum
        (sum e ...) ⇓ n

        e ⇓ n
        --- some
        (some e1 ... e e2 ...) ⇓ n

        --- twice
        (twice e ... e ...) ⇓ (sum e ...)
        """);
    assertThat(notebook.text("(sum 1 (sum) (sum 2 3))")).isEqualTo("6");
    assertThat(notebook.text("(sum (some 1 2) (some 10 20)) ⇓ 22")).isEqualTo("22");
    assertThat(notebook.text("(twice 1 2 1 2)")).isEqualTo("(sum 1 2)");
    assertThat(notebook.text("(twice 1 2 2 1)")).startsWith("stuck");
  }

  @Test
  void aJudgmentMayHaveOneTerm() {
    Notebook notebook =
        with(
            "n ::= zero | (succ n) | (pred n)\n\n--- z\nzero nat\n\nn nat   n ≠ (succ zero)\n--- s\n(succ n) nat");
    assertThat(notebook.text("(succ zero) nat")).isEqualTo("holds");
    assertThat(notebook.text("(succ (pred zero)) nat"))
        .isEqualTo("no derivation: (succ (pred zero)) nat");
    assertThat(notebook.text("%derive (succ (succ zero)) nat"))
        .contains("(succ zero) does not differ from (succ zero)");
    assertThat(notebook.text("%%test\nzero nat => holds\n(pred zero) nat => error"))
        .endsWith("2 passed");
  }

  @Test
  void impRunsByBigAndSmallSteps() {
    Notebook notebook = in("imp");
    String sum = "⟨(while (1 ≤ i) do ((s := (s + i)) then (i := (i - 1)))), {s ↦ 0, i |-> 100}⟩";
    assertThat(notebook.text(sum)).isEqualTo("⟨skip, {i ↦ 0, s ↦ 5050}⟩");
    assertThat(notebook.text(sum + " ⇓ ?")).isEqualTo("{i ↦ 0, s ↦ 5050}");
    assertThat(notebook.text("⟨(while #t do skip), ∅⟩ ⇓ ?")).startsWith("no derivation");
    assertThat(notebook.run("⟨skip, {a ↦ 1, a ↦ 2}⟩").report()).contains("one key twice");
    assertThat(notebook.text("%falsify agreement 500"))
        .startsWith("no counterexample in 500 tries");
  }

  @Test
  void aMachineMayGetStuck() {
    assertThat(in("cek").text("⟨((λ x . x) (λ y . z)), ∅, mt⟩")).isEqualTo("⟨(λ y . z), {}, mt⟩");
    assertThat(in("cek").text("⟨z, ∅, mt⟩")).isEqualTo("stuck: ⟨z, {}, mt⟩");
    Notebook plain =
        with(
            "e ::= x | (e e)\nx ::= symbol\nr ::= () | ((x e) . r)\nk ::= mt | (ar e k)\nvalues mt\n\n--- app\n((e1 e2), r, k) --> (e1, r, (ar e2 k))");
    assertThat(plain.text("(z, (), mt)")).isEqualTo("stuck: (z () mt)");
  }

  @Test
  void assumptionsExtendAnEnvironment() {
    Notebook notebook = in("lists");
    assertThat(notebook.text("∅, f : (Int → List), f : List ⊢ (λ x : Int . ((cons x) f)) : ?"))
        .isEqualTo("(Int -> List)");
    assertThat(notebook.text("%derive ∅ ⊢ (hd y) : ?")).contains("Γ(x) is undefined");
  }

  @ParameterizedTest
  @ValueSource(strings = {"FIRST", "LAST"})
  void subsumptionEndsWhereverItStands(String place) {
    Notebook notebook = new Notebook();
    notebook.text(
        SUBTYPES.replace(place, "t : S   S <: T\n--- sub\nt : T").replaceAll("FIRST|LAST", ""));
    notebook.text("%lang sub");
    String deep = "(root ".repeat(40) + "@" + ")".repeat(40) + " : ?";
    assertThat(notebook.text(deep.replace("@", "one"))).isEqualTo("Real");
    assertThat(notebook.text(deep.replace("@", "yes"))).startsWith("no derivation");
  }

  @Test
  void aSheetThatDeclaresNothingNewReadsAsBefore() {
    Notebook notebook =
        with(
            "t ::= {} | ∅ | ⟨e⟩ | □ | [] | (f t t) | (t) | (⟨ t , t ⟩)\n\n--- r\n(f t[t']) --> (⟨ t' , t ⟩)\n\n--- own\n∅ ≠ ∅\n\n∅ ≠ t\n--- s\n□ --> t");
    assertThat(notebook.text("(f {}[⟨e⟩])")).isEqualTo("(⟨ ⟨e⟩ {} ⟩)");
    assertThat(notebook.text("□")).isEqualTo("∅");
  }
}
