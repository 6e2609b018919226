package lkernel;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lkernel.grading.Grading;
import lkernel.grading.Master;
import lkernel.grading.Report;
import lkernel.grading.Submission;
import lkernel.grading.Tables;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every exercise in the notebooks can be solved, and its cell then passes. */
class CourseTest {
  private static final Path SOLUTIONS = Path.of("src/test/resources/solutions.txt");

  static List<Path> lessons() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("notebooks"))) {
      return files.filter(file -> file.getFileName().toString().matches("\\d.*ipynb")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void theSolutionsPass(Path lesson) throws IOException {
    Notebook notebook = new Notebook();
    boolean inExercises = false;
    int solved = 0;
    for (JsonElement element :
        JsonParser.parseString(Files.readString(lesson))
            .getAsJsonObject()
            .getAsJsonArray("cells")) {
      JsonObject cell = element.getAsJsonObject();
      String source = Shown.joined(cell.get("source"));
      if (!cell.has("outputs")) {
        inExercises |= source.startsWith("## Exercises");
      } else if (inExercises) {
        String solution = source.startsWith("%%answer") ? answer(source, notebook) : mended(source);
        solved += solution.equals(source) ? 0 : 1;
        assertThat(notebook.text(solution)).doesNotContain("Warning");
      } else {
        notebook.run(source);
      }
    }
    assertThat(solved).isPositive();
  }

  private static String answer(String cell, Notebook notebook) throws IOException {
    String heading = cell.lines().findFirst().orElseThrow();
    assertThat(notebook.run(cell).error()).as(cell).isEqualTo("CheckFailed");
    return Stream.of(Files.readString(SOLUTIONS).split("(?m)^(?=%%answer)"))
        .filter(answer -> answer.startsWith(heading + "\n"))
        .findFirst()
        .orElseGet(() -> heading + "\n" + notebook.text(heading.replace("%%answer", "%solution")));
  }

  private static String mended(String exercise) throws IOException {
    String cell = exercise;
    for (String line : Files.readAllLines(SOLUTIONS)) {
      if (line.startsWith("mend ")) {
        String[] change = line.substring(5).replace("\\n", "\n").split(" ==> ");
        cell = cell.replace(change[0], change[1]);
      }
    }
    return cell;
  }

  @Test
  void theHomeworkIsAMaster() throws IOException {
    String file = "notebooks/homework.ipynb";
    List<Report> reports =
        Grading.of(
            new Master(file),
            List.of(Submission.of("lecturer", Files.readString(Path.of(file)))),
            1,
            done -> {});
    assertThat(Tables.csv(reports)).contains("lecturer,5,10,5,15,5,10,15,15,5,15,100,\r\n");
  }
}
