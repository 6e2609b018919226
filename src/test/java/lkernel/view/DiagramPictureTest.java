package lkernel.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Map;
import lkernel.support.Drawn;
import lkernel.support.Notebook;
import org.junit.jupiter.api.Test;

/** What the picture of a diagram says that its plain text does not. */
class DiagramPictureTest {
  private static final String ACCOUNT =
      """
      (define (make-account balance)
        (define (withdraw amount) (set! balance (- balance amount)) balance)
        (define (deposit amount) (set! balance (+ balance amount)) balance)
        (define (dispatch m) (if (eq? m 'withdraw) withdraw deposit))
        dispatch)
      (define acc (make-account 50))
      """;

  private final Notebook notebook = new Notebook();

  private Drawn drawn(String cell) throws Exception {
    return Drawn.in(notebook.view("%%lang scheme\n%%diagram\n" + cell));
  }

  private String words(String cell) throws Exception {
    return String.join(" ", drawn(cell).texts());
  }

  @Test
  void framesAndClosuresHaveTheNamesOfTheirProcedures() throws Exception {
    assertThat(words(ACCOUNT + "((acc 'deposit) (let ((n 4)) n))"))
        .contains(
            "E1 make-account",
            "E2 definitions",
            "E3 dispatch",
            "E4 let",
            "E5 deposit",
            "withdraw P: amount");
  }

  @Test
  void soHaveTheFramesThatAPlainRunMade() throws Exception {
    notebook.text("%%lang scheme\n" + ACCOUNT);
    assertThat(words("acc")).contains("E1 make-account", "E2 definitions");
  }

  @Test
  void theLegendHasEachBodyOnce() throws Exception {
    assertThat(words(ACCOUNT))
        .contains("(define (withdraw amount) B3)", "B3 withdraw (amount)")
        .containsOnlyOnce("(- balance amount)");
  }

  @Test
  void aBodyInsideAMacroIsNumberedToo() throws Exception {
    assertThat(words("(define (f x) (let/cc k (display x) (+ x 1))) (f 1)"))
        .contains("(let/cc k B2)");
  }

  @Test
  void aCellThatIsRunAgainDrawsTheSame() throws Exception {
    assertThat(words(ACCOUNT)).isEqualTo(words(ACCOUNT));
  }

  @Test
  void arrowsToDifferentClosuresDifferInColourAndShareNoLine() throws Exception {
    Drawn drawn = drawn(ACCOUNT);
    Map<String, List<Line2D>> byColour = drawn.linesByColour();
    List<String> pointers = List.of("#2f86f0", "#1fa35c", "#a65ee8", "#e0529c");
    assertThat(byColour).containsKeys(pointers.toArray(new String[0]));
    for (String colour : pointers) {
      List<Line2D> others =
          pointers.stream()
              .filter(other -> !other.equals(colour))
              .flatMap(other -> byColour.get(other).stream())
              .toList();
      for (Line2D piece : byColour.get(colour)) {
        assertThat(others)
            .noneMatch(
                other -> other.ptSegDist(piece.getP1()) < 2 || other.ptSegDist(piece.getP2()) < 2);
      }
    }
  }
}
