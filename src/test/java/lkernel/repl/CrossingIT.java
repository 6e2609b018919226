package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lkernel.core.program.Order;
import lkernel.magics.Magics;
import lkernel.magics.call.Magic;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every magic, in every language and order, either works or says why it does not. */
class CrossingIT {
  /**
   * A cell for each magic, and after {@code ==>} what it shows. $E is a term whose value is 42, $L
   * the language and $O the order. A bar ends a line, and two end a cell.
   */
  private static final Map<String, String> CELLS =
      table(
          """
          lang: %lang ==> $L
          rules: %%rules more extends arithmetic|op ::= mul ==> mul
          falsify: %falsify 50 ==> no counterexample
          order: %order ==> $O
          renaming: %%renaming always|$E ==> 42
          model: %%model environment|%derive $E ==> 42
          scope: %%scope dynamic|$E ==> 42
          reduce: %%reduce full|$E ==> 42
          numerals: %numerals ==> integers
          limit: %%limit steps 50|$E ==> 42
          seed: %seed 3|$E ==> 42
          show: %%show from 1|%step $E ==> 42
          trace: %trace $E ==> 42
          step: %step $E ==> 42
          derive: %derive $E ==> 42
          compare: %compare $E ==> 42
          free: %free unknown ==> unknown
          rename: %rename $E ==> 40
          alpha: %alpha $E ~ $E ==> equivalent
          subst: %subst hole o {hole = $E} ==> 40
          address: %address $E ==> 40
          expand: %expand $E ==> 40
          ast: %ast $E ==> 40
          type: %type $E ==> number
          infer: %infer $E ==> number
          typing: %typing $E ==> number
          unify: %unify T = number ==> {T = number}
          tail: %tail $E ==> tail form
          cps: %%cps|$E ==> 42
          calls: %calls $E ==> call
          machine: %machine $E ==> 42
          env: %env ==> empty
          undo: %%rules more extends arithmetic|op ::= mul||%undo|$E ==> 42
          checkpoint: %checkpoint here|$E ==> 42
          restore: %checkpoint here|%restore here|$E ==> 42
          reset: %reset|%lang ==> L3
          check: %%check|$E -->* 42 ==> correct
          checked: %%check|$E -->* 42||%checked $E ==> correct
          test: %%test|$E => 42 ==> 1 passed
          assume: %%question q|%assume 1 = 1|%checked $E -->* 42 ==> assuming
          question: %%question q 2|%step $E ==> Reduce
          answer: %%question q|$E||%%answer q|42 ==> correct
          marks: %%question q 2.5|$E||%%answer q|42||%marks q ==> 2.5
          solution: %%question q|%derive $E||%solution q ==> 42
          practice: %practice value easy 7 ==> value
          diagram: %diagram $E ==> 42
          graph: %graph $E ==> 42
          draw: %draw $E ==> 42
          load: %load term.txt ==> 42
          time: %time $E ==> 42
          help: %help ==> %step
          """);

  /** The magics that each language refuses. */
  private static final Map<String, String> REFUSED =
      Map.of(
          "L1",
          "tail cps calls machine practice",
          "lambda",
          "tail cps calls machine diagram",
          "arithmetic",
          "trace compare free rename alpha subst address expand ast type infer typing tail cps calls machine practice diagram draw");

  @TempDir Path directory;

  private static Map<String, String> table(String text) {
    Map<String, String> rows = new LinkedHashMap<>();
    text.lines().map(line -> line.split(": ", 2)).forEach(row -> rows.put(row[0], row[1]));
    return rows;
  }

  static Stream<Object[]> crossings() {
    return Stream.of("L1 L2 L3 L4 L5 L6 L7 scheme lambda arithmetic".split(" "))
        .flatMap(
            language -> Stream.of(Order.values()).map(order -> new Object[] {language, order}));
  }

  private static String term(String language) {
    return switch (language) {
      case "L1" -> "(+ 40 (* 1 2))";
      case "lambda" -> "(λx. x + 40) (1 * 2)";
      case "arithmetic" -> "(add 40 (sub 3 1))";
      default -> "((lambda (x) (+ x 40)) (* 1 2))";
    };
  }

  @Test
  void theTableHasEveryMagic() {
    assertThat(CELLS.keySet())
        .containsExactlyInAnyOrderElementsOf(Magics.all().stream().map(Magic::name).toList());
  }

  @ParameterizedTest
  @MethodSource("crossings")
  void aMagicWorksOrSaysWhyNot(String language, Order order) throws IOException {
    Files.writeString(directory.resolve("term.txt"), term(language));
    String rules =
        Files.readString(Path.of("src/test/resources/rules/arithmetic.txt"))
            + "\n\ne --> e1\n==== closed\ne1 is an e";
    List<String> refused = new ArrayList<>();
    Notebook notebook = new Notebook(directory);
    CELLS.forEach(
        (magic, row) -> {
          String[] parts =
              row.replace("$E", term(language))
                  .replace("$L", language)
                  .replace("$O", order.label())
                  .replace('|', '\n')
                  .split(" ==> ");
          for (String cell : List.of("%reset", rules, "%lang " + language + "\n%order " + order)) {
            notebook.text(cell);
          }
          List<Shown> cells = Stream.of(parts[0].split("\n\n")).map(notebook::run).toList();
          Shown shown = cells.get(cells.size() - 1);
          if (shown.error().isEmpty()) {
            assertThat(shown.text()).as(parts[0]).contains(parts[1]);
            boolean changesOrder = magic.equals("cps") && order != Order.APPLICATIVE;
            assertThat(shown.warnings())
                .as(parts[0])
                .matches(changesOrder ? "(?s).*applicative order.*" : "");
          } else {
            assertThat(shown.report())
                .contains("%" + magic + " does not work in the language " + language);
            refused.add(magic);
          }
        });
    assertThat(refused.remove("falsify"))
        .as("only rules make claims")
        .isNotEqualTo(language.equals("arithmetic"));
    assertThat(String.join(" ", refused)).isEqualTo(REFUSED.getOrDefault(language, ""));
  }
}
