package lkernel.homework;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lkernel.core.program.Order;
import lkernel.magics.exercises.Posed;
import lkernel.support.LambdaTerms;
import lkernel.support.Notebook;
import lkernel.support.Programs;
import lkernel.support.Shown;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * For every kind: the magic's own text is right, in other spellings too, and one slip in it is
 * found on its line.
 */
class OwnTextIT {
  private static final int SEEDS = 40;
  private static final String NUMBER = "(?<=[ (\\[])\\d+(?=[ )\\],}]|$)";
  private static final String TYPE = "number|boolean";

  /**
   * @param source the kind of practice question whose code it is asked of
   * @param slip what is changed in a line, into {@code wrong}
   */
  enum Kind {
    VALUE("value", "", "\\d+", "987"),
    STEP("step", "%step", NUMBER + "(?!.*steps?$)", "987"),
    CHECKED("step", "%checked", NUMBER + "(?!.*steps?$)", "987"),
    TRACE("step", "%trace", "(?<===> )-?\\d+$", "987"),
    DERIVE("step", "%derive", "(?<=⇓ )-?\\d+", "987"),
    DIAGRAM("diagram", "%diagram", "(?<=[a-z] = )-?\\d+", "987"),
    TYPE_OF("type", "%type", TYPE, "string"),
    TYPING("infer", "%typing", "(?<= : )(" + TYPE + ")(?!.*⊢)", "string"),
    INFER("infer", "%infer", "(?<=^\\d{1,2} {1,3}T[\\w#]{1,9} = )(" + TYPE + ")$", "string"),
    UNIFY("unify", "%unify", "(?<== )(" + TYPE + ")", "string"),
    SUBST("subst", "%subst", "(?<=[ (])[fg\\d](?=[ )])", "other"),
    RENAME("free", "%rename", "(?<=[ (])[fg](?=[ )])", "other"),
    EXPAND("free", "%expand", "(?<=[ (])[xya](?=\\)+$)", "other"),
    FREE("free", "%free", "(?<=\\{)\\w", "other"),
    ADDRESS("address", "%address", "(?<=: )\\d", "7"),
    TAIL("tail", "%tail", "(?<=form: \\()\\w", "other"),
    CPS("cps", "%cps", "(?<=\\()cont(?= )(?!.*\\bcont\\b)", "(lambda (v) 987)");

    private final String source;
    private final String magic;
    private final Pattern slip;
    private final String wrong;

    Kind(String source, String magic, String slip, String wrong) {
      this.source = source;
      this.magic = magic;
      this.slip = Pattern.compile(slip);
      this.wrong = wrong;
    }
  }

  private final Notebook notebook = new Notebook();

  @ParameterizedTest
  @EnumSource
  void onQuestionsLikeAnExams(Kind kind) {
    int slips = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      notebook.text(
          "%order "
              + (seed % 4 == 3 ? "normal" : "applicative")
              + "\n%model "
              + (kind.source.equals("step")
                      && seed % 4 == 2
                      && kind != Kind.STEP
                      && kind != Kind.CHECKED
                  ? "environment"
                  : "substitution"));
      String question = question(kind, seed);
      notebook.text("%%question q\n" + question);
      List<String> lines = solution(kind);
      assertRight(question, String.join("\n", lines));
      assertRight(question, respelt(kind, lines, random));
      slips += isSlipFound(kind, question, lines, random) ? 1 : 0;
    }
    assertThat(slips).isGreaterThan(SEEDS / 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "%step",
        "%trace",
        "%derive",
        "%diagram",
        "%rename",
        "%expand",
        "%address",
        "%tail",
        "%typing",
        "%infer"
      })
  void onGeneratedPrograms(String magic) {
    notebook.text("%lang L4\n" + Programs.PRELUDE);
    int posed = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Programs programs =
          seed % 2 == 0 ? new Programs(seed, false) : Programs.assigning(seed, false);
      String question = "%order " + Order.values()[seed % 3] + "\n" + magic + " " + programs.any();
      Shown shown = notebook.run("%%question q\n" + question);
      Shown solution = notebook.run("%solution q");
      if (!shown.error().isEmpty()) {
        assertThat(shown.error()).as(shown.report()).isEqualTo("MagicError");
      } else if (solution.error().isEmpty() && isWhole(solution)) {
        assertRight(question, String.join("\n", solution.texts()));
        posed++;
      }
    }
    assertThat(posed).isGreaterThan(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "%step",
        "%trace",
        "%derive",
        "%rename",
        "%free",
        "%address",
        "%type",
        "%typing",
        "%infer"
      })
  void onGeneratedLambdaTerms(String magic) {
    notebook.text("%lang lambda\n%limit shown 40\n%limit steps 500");
    int posed = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      String question =
          "%order "
              + Order.values()[seed % 2]
              + "\n%reduce "
              + (seed % 3 == 0 ? "weak" : "full")
              + "\n"
              + magic
              + " \\x y z i k. "
              + new LambdaTerms(seed).pure();
      Shown shown = notebook.run("%%question q\n" + question);
      Shown solution = notebook.run("%solution q");
      if (shown.error().isEmpty() && solution.error().isEmpty() && isWhole(solution)) {
        assertRight(question, String.join("\n", solution.texts()));
        posed++;
      }
    }
    assertThat(posed).isGreaterThan(2);
  }

  /** Each line is an expression, perhaps after definitions and a ⊢. */
  @ParameterizedTest
  @ValueSource(
      strings = {"", "%step", "%checked", "%trace", "%derive", "%diagram", "%rename", "%expand"})
  void onSchemesDataAndControl(String magic) throws IOException {
    for (String line : Files.readAllLines(Path.of("src/test/resources/scheme-questions.txt"))) {
      String question =
          "%lang scheme\n"
              + (line.contains(" ⊢ ")
                  ? line.replace(" ⊢ ", "\n" + magic + " ")
                  : magic + " " + line);
      notebook.text("%%question q\n" + question);
      assertRight(question, String.join("\n", notebook.run("%solution q").texts()));
    }
  }

  /** A view cuts what is too long to be written by hand. */
  private static boolean isWhole(Shown solution) {
    String text = String.join("\n", solution.texts());
    return !text.isEmpty()
        && text.length() < Posed.LONGEST_ANSWER
        && !text.contains("…")
        && !text.contains("stopped after");
  }

  private String question(Kind kind, int seed) {
    String prompt =
        notebook.text(
            "%practice "
                + kind.source
                + " "
                + List.of("easy", "medium", "hard").get(seed % 3)
                + " "
                + seed);
    String code =
        prompt
            .lines()
            .filter(line -> line.startsWith("    "))
            .map(line -> line.substring(4))
            .collect(Collectors.joining("\n"));
    return switch (kind.source) {
      case "value" -> code;
      case "step" -> code.replaceFirst("(?m)^(?!\\(define)", kind.magic + " ");
      case "cps" -> "%cps " + code.replaceFirst("(?m)^(?=\\(\\w\\$)", "%test\n");
      default -> kind.magic + "\n" + code;
    };
  }

  private List<String> solution(Kind kind) {
    Shown shown = notebook.run("%solution q");
    String text = String.join("\n", shown.texts());
    if (text.isEmpty() || (kind == Kind.TYPE_OF && !shown.error().isEmpty())) {
      return List.of(kind == Kind.VALUE ? "error" : "no type");
    }
    return text.lines().toList();
  }

  private void assertRight(String question, String answer) {
    Shown shown = notebook.run("%%answer q\n" + answer);
    assertThat(shown.text())
        .as("%s%n%s%n%s", shown.report(), question, answer)
        .isEqualTo("correct");
  }

  private static String respelt(Kind kind, List<String> lines, Random random) {
    List<String> order = new ArrayList<>(lines);
    if (kind == Kind.DIAGRAM) {
      Collections.shuffle(order, random);
    }
    String text =
        String.join("\n", order)
            .replaceAll("\\bE(\\d+)", "F9$1")
            .replace("__", "_new")
            .replace("(lambda ", "(λ ")
            .replace("number", "Number")
            .replaceAll("(?<!prim-op) -> ", random.nextBoolean() ? " → " : "->")
            .replace("cont", "k");
    return switch (kind) {
      case TYPE_OF, TYPING, INFER -> text.replaceAll("\\bT(\\d+)", "T7$1");
      case UNIFY -> text.startsWith("no") ? "No MGU" : "MGU: " + text.replace(" = ", " := ");
      case DIAGRAM -> text.replaceAll("(?<=[a-z]) = ", ":").replace(" extends ", " -> ");
      case TRACE -> text.replaceAll("[a-z-]*eval\\[", "a-e [");
      case DERIVE -> text.replace("⇓", "==>").replace("⊢", "|-");
      case STEP, CHECKED -> text.replaceAll("(?m)^0 +", "").replaceAll("(?m)^\\d+ +", "--> ");
      case ADDRESS -> text.replace(" : ", ":").replace("(+ ", "([+ free] ");
      default -> text;
    };
  }

  private boolean isSlipFound(Kind kind, String question, List<String> lines, Random random) {
    List<Integer> places =
        IntStream.range(
                kind == Kind.SUBST ? lines.size() - 1 : 0,
                kind == Kind.INFER ? lines.indexOf("IV solving") : lines.size())
            .filter(i -> kind.slip.matcher(lines.get(i).replaceFirst("  ;.*", "")).find())
            .boxed()
            .toList();
    if (places.isEmpty()) {
      return false;
    }
    int place = places.get(random.nextInt(places.size()));
    List<String> slipped = new ArrayList<>(lines);
    slipped.set(
        place,
        kind.slip.matcher(lines.get(place).replaceFirst("  ;.*", "")).replaceFirst(kind.wrong));
    Shown shown = notebook.run("%%answer q\n" + String.join("\n", slipped));
    String context = String.join("\n", shown.report(), question, String.join("\n", slipped));
    assertThat(shown.error()).as(context).isEqualTo("CheckFailed");
    String reason =
        shown.report().lines().findFirst().orElseThrow().replaceFirst(" [\\d.]+ of 1 point.", "");
    if (kind != Kind.CPS) {
      assertThat(reason).as(context).containsPattern("^Line " + (place + 2) + "\\b");
      assertThat(reason.replaceFirst("Line \\d+", ""))
          .as(context)
          .doesNotContain(
              lines.get(place).replaceFirst("^\\d+  +", "").replaceFirst("  ;.*", "").strip());
    }
    return true;
  }
}
