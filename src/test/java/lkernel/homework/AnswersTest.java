package lkernel.homework;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Answers as students write them, with what each must be told. */
class AnswersTest {
  @TestFactory
  Stream<DynamicTest> eachGetsItsMark() throws IOException {
    List<String> questions = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/answers"))) {
      for (Path file : files.sorted().toList()) {
        Stream.of(Files.readString(file).split("(?m)^(?=\\? )")).skip(1).forEach(questions::add);
      }
    }
    return DynamicTest.stream(
        questions.stream(), text -> text.lines().findFirst().orElseThrow(), AnswersTest::check);
  }

  private static void check(String question) {
    Notebook notebook = new Notebook();
    Shown shown = null;
    for (String item : question.split("(?m)^(?=[?+!-] )")) {
      String text = item.replaceAll("(?m)^[?+! -] ", "").stripTrailing();
      switch (item.charAt(0)) {
        case '?' -> notebook.text("%%question q 6\n" + text);
        case '+' -> assertThat(notebook.text("%%answer q\n" + text)).as(text).isEqualTo("correct");
        case '-' -> {
          shown = notebook.run("%%answer q\n" + text);
          assertThat(shown.warnings() + shown.text()).as(text).isEmpty();
        }
        default -> assertThat(shown.error() + ": " + shown.report()).contains(text.split(" \\| "));
      }
    }
  }
}
