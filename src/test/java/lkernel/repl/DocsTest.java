package lkernel.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.error.ErrorKind;
import lkernel.core.primitive.Level;
import lkernel.magics.Magics;
import lkernel.magics.call.Magic;
import lkernel.primitives.Builtins;
import lkernel.support.Notebook;
import lkernel.support.Transcript;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The manual is true, and leaves nothing out. */
class DocsTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```transcript\n(.*?)```");

  private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)#]*)(?:#([^)]+))?\\)");

  /** The cells that the manual shows as pictures. */
  private static final Path PICTURES = Path.of("src/test/browser/pictures.mjs");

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
      examples.addAll(Transcript.inPage(page));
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
  void everyMagicHasAnExample() throws IOException {
    StringBuilder examples = new StringBuilder(Files.readString(PICTURES));
    for (Path page : pages()) {
      EXAMPLE.matcher(Files.readString(page)).results().forEach(e -> examples.append(e.group(1)));
    }
    for (Magic magic : Magics.all()) {
      assertThat(examples).containsPattern("%" + magic.name() + "\\b");
    }
  }

  @Test
  void everyPictureIsOnAPage() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (Path page : pages()) {
      manual.append(Files.readString(page));
    }
    try (Stream<Path> pictures = Files.list(Path.of("docs/pictures"))) {
      assertThat(manual).contains(pictures.map(file -> "pictures/" + file.getFileName()).toList());
    }
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : pages()) {
      String prose = Files.readString(page).replaceAll("`[^`]*`", "");
      for (MatchResult link : LINK.matcher(prose).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
        }
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
