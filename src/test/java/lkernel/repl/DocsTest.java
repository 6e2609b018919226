package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.Level;
import lkernel.core.error.ErrorKind;
import lkernel.magics.Magics;
import lkernel.primitives.Builtins;
import lkernel.support.Notebook;
import lkernel.support.Transcript;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The manual is true, and leaves nothing out. */
class DocsTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```transcript\n(.*?)```");

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @TestFactory
  Stream<DynamicTest> everyExampleRuns() throws IOException {
    List<Transcript> examples = new ArrayList<>();
    for (Path page : pages()) {
      EXAMPLE
          .matcher(Files.readString(page))
          .results()
          .forEach(
              example ->
                  examples.addAll(
                      Transcript.parse(
                          page.toString(), ("--- example\n" + example.group(1)).lines().toList())));
    }
    assertThat(examples).isNotEmpty();
    return DynamicTest.stream(
        examples.stream(), Transcript::title, example -> example.check(new Notebook()::run));
  }

  @Test
  void everyBuiltinNameMagicAndErrorIsThere() throws IOException {
    assertThat(
            (Files.readString(Path.of("docs/languages.md"))
                    + Files.readString(Path.of("docs/scheme.md")))
                .split("[\\s`]+"))
        .containsAll(Builtins.ALL.names(Level.SCHEME));
    assertThat(Files.readString(Path.of("docs/magics.md")))
        .contains(Magics.all().stream().map(magic -> "%" + magic.name()).toList());
    assertThat(Files.readString(Path.of("docs/limits.md")))
        .contains(Stream.of(ErrorKind.values()).map(ErrorKind::label).toList());
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : pages()) {
      Pattern.compile("]\\((?!https:)([^)#]+)\\)")
          .matcher(Files.readString(page).replaceAll("`[^`]*`", ""))
          .results()
          .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }
  }
}
