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
import lkernel.support.Notebook;
import lkernel.support.Shown;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every exercise in the notebooks can be solved, and its cell then passes. */
class CourseTest {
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
        String solution = solve(source);
        solved += solution.equals(source) ? 0 : 1;
        assertThat(notebook.text(solution)).doesNotContain("Warning");
      } else {
        notebook.run(source);
      }
    }
    assertThat(solved).isPositive();
  }

  private static String solve(String exercise) throws IOException {
    String cell = exercise;
    for (String line : Files.readAllLines(Path.of("src/test/resources/solutions.txt"))) {
      if (!line.startsWith("#")) {
        String[] change = line.replace("\\n", "\n").split(" ==> ");
        cell = cell.replace(change[0], change[1]);
      }
    }
    return cell;
  }
}
