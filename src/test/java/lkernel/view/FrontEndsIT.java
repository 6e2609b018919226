package lkernel.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.text.Words;
import lkernel.support.Notebook;
import lkernel.syntax.StringLiterals;
import lkernel.view.markup.Latex;
import lkernel.view.markup.Page;
import lkernel.view.markup.Player;
import lkernel.view.markup.View;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every view keeps to what front ends render, and to its size, whatever it is given. */
class FrontEndsIT {
  private static final String HOSTILE = "</pre><script>&amp; $x$ \\end{array} {% ^_~ #1";
  private static final String LITERAL = StringLiterals.write(HOSTILE);
  private static final String NAME = "<i>&lt$^_%~#";
  private static final String TERM =
      "((lambda (g "
          + NAME
          + ") (display "
          + NAME
          + ") (lambda (k) g)) (lambda () k) "
          + LITERAL
          + ")";

  /** What JupyterLab's sanitizer was seen to keep. */
  private static final Set<String> TAGS =
      Set.of(
          "body pre div span b i u mark code sub sup details summary blockquote hr table thead tbody tr th td img"
              .split(" "));

  private static final Set<String> ATTRIBUTES =
      Set.of("style", "dir", "open", "src", "alt", "class", "hidden");
  private static final Set<String> PROPERTIES =
      Set.of(
          "margin margin-top margin-bottom padding padding-left line-height white-space word-break background background-color overflow max-height max-width min-width height width border border-top border-bottom border-left opacity display flex align-items justify-content font-size font-style box-shadow text-align table-layout cursor list-style-position padding-top margin-left margin-right flex-wrap gap"
              .split(" "));

  /** The sanitizer drops these, and a view still reads well without them. */
  private static final Pattern MAY_BE_DROPPED =
      Pattern.compile(
          "color:inherit|container-type:inline-size|font-size:clamp.*|background:linear.*|max-height:calc.*");

  /** What both KaTeX and LaTeX with amsmath, amssymb and xcolor were seen to take. */
  private static final Set<String> COMMANDS =
      Set.of(
          "begin end text texttt textcolor underline hspace hline dfrac quad scriptstyle mathcal longrightarrow Downarrow vdash Gamma circ square ldots vdots lambda textbackslash textasciicircum textasciitilde"
              .split(" "));

  private final Notebook notebook = new Notebook();

  static Stream<String> views() {
    return Stream.of("%trace ", "%step ", "%derive ", "%compare ", "%machine ");
  }

  static Stream<String> cells() {
    return Stream.concat(
        Stream.concat(
                views(),
                Stream.of("%rename ", "%address ", "%ast ", "%infer ", "%cps ", "%typing "))
            .map(magic -> magic + TERM),
        Stream.of(
            "%subst (lambda (k) a) o {a = " + TERM + "}",
            "%step (car " + LITERAL + ")",
            "%derive (car " + LITERAL + ")"));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void aUsersTextStaysText(String cell) {
    View view = notebook.view(cell);
    assertThat(view.text()).contains(LITERAL);
    assertThat(Jsoup.parse(view.html()).wholeText()).contains(LITERAL);
    assertRenderable(view);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%draw '(1)",
        "%graph (- 1)",
        "%free a",
        "%tail (car (f 1))",
        "%calls (map - '(1))",
        "%unify A = B"
      })
  void picturesAndListingsKeepToTheSameTags(String cell) {
    assertRenderable(notebook.view(cell));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%machine (+ 1 (* 2 (- 3)))",
        "%step (+ 1 (* 2 (if (< (- 3) 0) 1 2)))",
        "%%lang lambda\n%%order normal\n%%reduce eta\n%derive (λf. λx. f x) ((λy. y) g)",
        "%%model environment\n%derive ((lambda (x) x) 1)",
        "%typing (lambda (f x) (f x))",
        "%infer (lambda (f x) (f x))"
      })
  void theKernelsOwnSignsAreTypeset(String cell) {
    assertThat(notebook.view(cell).latex()).isNotEmpty().doesNotContain("U+");
  }

  @Test
  void latexSpellsOutEverySpecialCharacter() {
    assertThat(Latex.code("a{}$&#_% ")).isEqualTo("\\texttt{a\\{\\}\\$\\&\\#\\_\\%\\ }");
    assertThat(Latex.code("\\^~"))
        .isEqualTo("\\texttt{\\textbackslash{}\\textasciicircum{}\\textasciitilde{}}");
    assertThat(Latex.code("λé→ש")).isEqualTo("{\\lambda}\\texttt{\\'{e}}{\\to}\\texttt{[U+05E9]}");
  }

  @ParameterizedTest
  @MethodSource("views")
  void aViewOfARunawayKeepsToItsSizeAndSaysWhyItStopped(String magic) {
    notebook.text(
        """
        (define (climb n) (climb (+ n 1)))
        (define (deep n) (+ 1 (deep (+ n 1))))
        (define (double f) (double (lambda () (f f))))
        (define (longer l) (if (null? l) l (longer (append l l))))
        """);
    for (String runaway : List.of("(climb 0)", "(deep 0)", "(double car)", "(longer '(1))")) {
      View view = notebook.view(magic + runaway);
      assertThat(view.byMimeType().values())
          .as(runaway)
          .allSatisfy(
              form -> {
                assertThat(Words.utf8Length(form)).isLessThanOrEqualTo(Page.MAX_BYTES);
                assertThat(
                        withoutPlayer(form)
                            .substring(Math.max(0, withoutPlayer(form).length() - 1_000)))
                    .contains("stopped");
              });
      assertRenderable(view);
    }
  }

  /** The one script that a view may have is this constant. */
  private static String withoutPlayer(String html) {
    return html.replace(Player.script(2), "");
  }

  private static void assertRenderable(View view) {
    for (Element element : Jsoup.parse(withoutPlayer(view.html())).body().getAllElements()) {
      assertThat(TAGS).contains(element.tagName());
      element
          .attributes()
          .forEach(attribute -> assertThat(ATTRIBUTES).contains(attribute.getKey()));
      for (String declaration : element.attr("style").split(";")) {
        assertThat(
                declaration.isEmpty()
                    || MAY_BE_DROPPED.matcher(declaration).matches()
                    || PROPERTIES.contains(declaration.split(":")[0]))
            .as(declaration)
            .isTrue();
      }
      if (element.ownText().contains("$")) {
        assertThat(element.closest("pre")).as("MathJax reads a $ outside pre").isNotNull();
      }
    }
    // A picture's LaTeX is for PDF export alone, which has a test of its own.
    if (view.latex() != null && !view.latex().contains("pgfpicture")) {
      String latex = view.latex().replaceAll("\\\\[^a-zA-Z]", " ");
      assertThat(
              Pattern.compile("\\\\([a-zA-Z]+)")
                  .matcher(latex)
                  .results()
                  .map(command -> command.group(1))
                  .distinct())
          .isSubsetOf(COMMANDS);
      assertThat(
              latex
                  .replace("$$", "")
                  .chars()
                  .filter(c -> c > '~' || "$%#~".indexOf(c) >= 0)
                  .count())
          .isZero();
      assertThat(latex.chars().filter(c -> c == '{').count())
          .isEqualTo(latex.chars().filter(c -> c == '}').count());
    }
  }

  @Test
  void aComparisonHasAColumnForOutputOnlyIfThereIsAny() {
    assertThat(notebook.view("%compare 1").html()).doesNotContain("printed");
    assertThat(notebook.view("%compare (display 1)").html()).contains("printed");
  }

  @Test
  void aDerivationOfALecturesSizeIsOneFigure() {
    notebook.text(
        "(define (square x) (* x x)) (define (sum-of-squares x y) (+ (square x) (square y)))");
    assertThat(Jsoup.parse(notebook.view("%derive (sum-of-squares 3 4)").html()).select("sub"))
        .isEmpty();
  }
}
