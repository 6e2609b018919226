package lkernel.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lkernel.support.Drawn;
import lkernel.support.LambdaTerms;
import lkernel.support.Notebook;
import lkernel.view.markup.View;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PicturesTest {
  private final Notebook notebook = new Notebook();

  private static void assertTidy(View view, String cell) throws Exception {
    Drawn drawn = Drawn.in(view);
    drawn.assertTidy(cell);
    assertThat(drawn.width()).as(cell).isLessThan(780);
  }

  @Property(seed = "1", tries = 60)
  void inAGraphNothingOverlapsOrLeavesItsBox(@ForAll long seed) throws Exception {
    String cell = "%%lang lambda\n%graph " + new LambdaTerms(seed).pure();
    assertTidy(notebook.view(cell), cell);
  }

  @Property(seed = "2", tries = 100)
  void inADrawingNothingOverlapsOrLeavesItsBox(@ForAll long seed) throws Exception {
    String cell = "%draw '" + datum(new Random(seed), 8);
    assertTidy(notebook.view(cell), cell);
  }

  private static String datum(Random random, int depth) {
    return depth == 0 || random.nextInt(4) == 0
        ? List.of("()", "1", "a-rather-long-symbol", "\"日本語\"").get(random.nextInt(4))
        : "(" + datum(random, depth - 1) + " . " + datum(random, depth - 1) + ")";
  }

  @Property(seed = "3", tries = 100)
  void aWholeGraphHasAtMostOneNormalForm(@ForAll long seed) {
    String text = notebook.text("%%lang lambda\n%graph " + new LambdaTerms(seed).pure());
    assertThat(text.lines().filter(line -> line.endsWith("; normal form")))
        .as(text)
        .hasSizeLessThan(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%draw (list T)", "%graph (car (list T))", "%draw T"})
  void aUsersTextStaysText(String cell) throws Exception {
    String literal = "\"</text><&$x$\"";
    assertThat(Drawn.in(notebook.view(cell.replace("T", literal))).svg().getTextContent())
        .contains(literal);
  }

  @Test
  void aLargePictureSaysWhereItWasCut() {
    assertThat(notebook.text("%draw '(" + "1 ".repeat(60) + ")")).endsWith("[1 | /]");
    assertThat(notebook.text("%draw '(" + "1 ".repeat(61) + ")"))
        .endsWith("[1 | …]\ncut with … after 60 pairs");
    assertThat(notebook.text("%%lang lambda\n%graph (λx. x x x) (λx. x x x)"))
        .contains("\n39  ", "stopped at 40 terms")
        .doesNotContain("\n40  ");
  }

  @Test
  void aGraphThatIsTooWideKeepsItsPathsAndSaysSo() throws Exception {
    notebook.text(
        "(define (square x) (* x x)) (define (sum-of-squares x y) (+ (square x) (square y)))");
    View view = notebook.view("%graph (sum-of-squares (+ 5 1) (* 5 2))");
    assertTidy(view, "sum-of-squares");
    assertThat(Drawn.in(view).svg().getTextContent()).contains("(+ 36 100)", "136");
    assertThat(view.html()).contains("Only the marked paths", "left out");
  }

  @Test
  void aPathThatStopsMidwayIsExplained() {
    String term = "%graph (λa. λb. a b) (λc. c)";
    assertThat(notebook.view("%%lang lambda\n" + term).html())
        .contains("A marked path stops", "%reduce full");
    assertThat(notebook.view("%%lang lambda\n%%reduce full\n" + term).html())
        .doesNotContain("A marked path stops");
  }

  @Test
  void aLongListWrapsAndLosesNothing() throws Exception {
    View view = notebook.view("%draw '(" + "1 ".repeat(60) + ")");
    assertTidy(view, "sixty items");
    assertThat(Drawn.in(view).labels()).hasSize(60);
  }

  @Test
  void theAltTextGivesTheContent() {
    View view = notebook.view("%draw (list \"<a>\" 2)");
    assertThat(Jsoup.parse(view.html()).selectFirst("img").attr("alt"))
        .contains(view.text().replace("\n", "; "))
        .contains("\"<a>\"");
  }

  @Test
  void struckOutValuesStandInTheOrderInWhichTheyWereHeld() throws Exception {
    View view =
        notebook.view(
            "%lang L4\n%diagram (let ((n 71)) (set! n (+ n 1)) (set! n (+ n 1)) (set! n (+ n 1)))");
    assertThat(Drawn.in(view).texts()).containsSubsequence("71", "72", "73", "74");
  }
}
