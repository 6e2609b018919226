package lkernel.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lkernel.support.Notebook;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class StepHtmlTest {
  private final Notebook notebook = new Notebook();

  /** The rows, with braces around each redex and angle brackets around each result. */
  private List<String> rows(String cell) {
    Document html = Jsoup.parse(notebook.view(cell).html());
    html.select("mark u").prepend("{").append("}");
    html.select("b[style]").prepend("‹").append("›");
    return html.select("div > span:first-child").stream()
        .map(term -> term.wholeText().substring(4).stripTrailing())
        .toList();
  }

  @Test
  void eachRedexIsMarkedAndItsResultInTheNextLine() {
    assertThat(rows("%%order normal\n%step ((lambda (x) (* x x)) (+ 1 2))"))
        .containsExactly(
            "{((lambda (x) (* x x)) (+ 1 2))}",
            "‹(* ›{(+ 1 2)}‹ (+ 1 2))›",
            "(* ‹3› {(+ 1 2)})",
            "{(* 3 ‹3›)}",
            "‹9›");
  }

  @Test
  void inNeedOrderEveryCopyIsMarked() {
    assertThat(
            rows("%%order need\n%step ((lambda (x) (list x (lambda () x))) (- (+ 1 2)))")
                .subList(2, 4))
        .containsExactly(
            "(list {(- ‹3›)} (lambda () {(- ‹3›)}))", "{(list ‹-3› (lambda () ‹-3›))}");
  }

  @Test
  void aLongTermIsBrokenAsAnEditorWould() {
    assertThat(
            rows(
                "%step (lambda (items) (if (null? items) 'nothing-at-all-is-left (let ((head (car"
                    + " items)) (tail (cdr items))) (cons head tail))))"))
        .containsExactly(
            """
            (lambda (items)
                  (if (null? items)
                      'nothing-at-all-is-left
                      (let ((head (car items)) (tail (cdr items)))
                        (cons head tail))))\
            """);
  }

  @Test
  void theCongruenceRulesAreNamed() {
    assertThat(Jsoup.parse(notebook.view("%step (if (not (not (= 1 2))) 1 2)").html()).text())
        .contains("primitive in test › operand×2");
  }

  @Test
  void aHugeTermIsCutAroundItsRedex() {
    assertThat(
            notebook
                .text("%step (list '(" + "item ".repeat(9_000) + ") (- (+ 1 2)))")
                .lines()
                .findFirst())
        .contains("0  … (- (+ 1 2)) …");
  }

  @Test
  void aResultInsideARedexHidesTheRedexsColour() {
    assertThat(
            Jsoup.parse(notebook.view("%step (* 3 (+ 1 2))").html()).select("mark b").attr("style"))
        .contains("var(--jp-layout-color0");
  }

  @Test
  void aNormalFormIsNamedAsAPlainRunNamesIt() {
    assertThat(
            Jsoup.parse(
                    notebook
                        .view("%%lang lambda\n%%reduce full\n%step (λn f x. f (n f x)) (λf x. x)")
                        .html())
                .select(".lkernel-ending")
                .text())
        .isEqualTo("normal form after 3 steps: Church 1");
  }
}
