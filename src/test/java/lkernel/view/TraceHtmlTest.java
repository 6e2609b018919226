package lkernel.view;

import static org.assertj.core.api.Assertions.assertThat;

import lkernel.support.Notebook;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class TraceHtmlTest {
  private final Notebook notebook = new Notebook();

  private Document trace(String exp) {
    notebook.text("(define (fact n) (if (= n 0) 1 (* n (fact (- n 1)))))");
    return Jsoup.parse(notebook.view("%trace " + exp).html());
  }

  @Test
  void eachCompoundEvaluationFoldsAndEachCallShowsItsSubstitution() {
    Document html = trace("((lambda (x) (* x x)) (+ 2 3))");
    assertThat(html.select("details[open] > summary").eachText())
        .containsExactly(
            "applicative-eval[ ((lambda (x) (* x x)) (+ 2 3)) ] ==> 25",
            "applicative-eval[ (+ 2 3) ] ==> 5",
            "applicative-eval[ (* 5 5) ] ==>");
    assertThat(html.text()).contains("(* x x) ∘ {x = 5}");
  }

  @Test
  void deepEvaluationsStartFoldedAndShowTheirValue() {
    assertThat(trace("(fact 5)").select("details:not([open]) > summary").eachText())
        .contains("applicative-eval[ (fact (- 3 1)) ] ==> 2");
  }

  @Test
  void theFailingExpressionIsMarkedAndInSight() {
    Element mark = trace("(+ 1 (+ 1 (+ 1 (+ 1 (+ 1 (/ 1 0))))))").selectFirst("mark");
    assertThat(mark.text()).isEqualTo("(/ 1 0)");
    assertThat(mark.parents().stream().filter(parent -> parent.is("details")))
        .hasSize(6)
        .allMatch(fold -> fold.hasAttr("open"));
  }

  @Test
  void aFreshNamesNumberIsASubscript() {
    assertThat(
            trace("((lambda (g) (lambda (fact) g)) (lambda () fact))")
                .select("i:has(sub)")
                .eachText())
        .isNotEmpty()
        .containsOnly("fact1");
  }

  @Test
  void aDeepTraceNestsNoFurtherThanABrowserCan() {
    Document html = trace("(+ 1 ".repeat(300) + "0" + ")".repeat(300));
    assertThat(
            html.getAllElements().stream()
                .mapToInt(element -> element.parents().size())
                .max()
                .orElseThrow())
        .isBetween(100, 400);
  }

  @Test
  void aLongTraceStartsWithAScreenfulOfItsShape() {
    notebook.text("(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))");
    Document html = trace("(fib 4)");
    html.select("details:not([open]) > :not(summary)").remove();
    assertThat(html.text()).contains("(fib (- 4 1)) ] ==> 2").doesNotContain("4 ] ==> 4");
    assertThat(html.select("summary, details > div")).hasSizeBetween(8, 24);
    assertThat(html.select("[style*=max-height:36em]")).isEmpty();
  }
}
