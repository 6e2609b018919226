package lkernel.view;

import static org.assertj.core.api.Assertions.assertThat;

import lkernel.support.Notebook;
import lkernel.view.markup.View;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** Proofs and inference, laid out as the course's books have them. */
class BookLayoutTest {
  private final Notebook notebook = new Notebook();

  @Test
  void aTypingThatFitsIsOneTree() {
    assertThat(notebook.view("%typing (lambda (f) (lambda (x) (lambda (y) (f x))))").latex())
        .doesNotContain("\\mathcal{D}", "{|l}");
  }

  @Test
  void premisesThatDoNotFitAreNamedAndNeverStacked() {
    View view = notebook.view("%typing (lambda (f g) (lambda (x) (f (+ x (g 3)))))");
    assertThat(view.html()).doesNotContain("border-left:2px");
    assertThat(Jsoup.parse(view.html()).text())
        .containsSubsequence("D1", "(+ x (g 3))", "D1:", "(g 3) : number");
  }

  @Test
  void withoutAScriptEveryStepOfAnInferenceHasItsTwoColumns() {
    View view = notebook.view("%infer (lambda (f g) (lambda (x) (f (+ x (g 3)))))");
    assertThat(Jsoup.parse(view.html()).select(".lkernel-state"))
        .hasSizeGreaterThan(8)
        .noneMatch(state -> state.hasAttr("hidden"));
  }

  @Test
  void soHasItInLatex() {
    String latex =
        notebook
            .view("%unify A = (B -> C), B = number")
            .latex()
            .replaceAll("\\\\texttt|\\\\text\\b|[{}]|\\\\ ", "");
    assertThat(latex)
        .containsSubsequence(
            "& remaining & substitution",
            "bindA",
            "& B=number & A=(B->C)",
            "bindB",
            "& A=(number->C)",
            "& B=number");
  }
}
