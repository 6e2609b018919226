package lkernel;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lkernel.support.Notebook;
import lkernel.support.Shown;
import lkernel.support.Transcript;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What a release ran still runs, and shows the same plain text. A line under {@code releases} may
 * change only because it held a wrong result, and the commit says which.
 */
class ReleasesIT {
  static final Path RELEASES = Path.of("src/test/resources/releases");

  private static List<Path> files(String glob) throws IOException {
    try (Stream<Path> all = Files.walk(RELEASES)) {
      List<Path> found =
          all.filter(RELEASES.getFileSystem().getPathMatcher("glob:" + glob)::matches)
              .sorted()
              .toList();
      assertThat(found).isNotEmpty();
      return found;
    }
  }

  @TestFactory
  Stream<DynamicTest> everyTranscriptComesOut() throws IOException {
    List<Transcript> transcripts = new ArrayList<>();
    for (Path directory : files("**/transcripts")) {
      transcripts.addAll(Transcript.in(directory));
    }
    return DynamicTest.stream(
        transcripts.stream().distinct(),
        Transcript::title,
        transcript -> transcript.check(new Notebook()::run));
  }

  @TestFactory
  Stream<DynamicTest> everyNotebookGivesItsSavedText() throws IOException {
    return DynamicTest.stream(files("**.ipynb").stream(), Path::toString, ReleasesIT::runAgain);
  }

  private static void runAgain(Path file) throws IOException {
    Notebook notebook = new Notebook(file.getParent());
    for (JsonElement element :
        JsonParser.parseString(Files.readString(file)).getAsJsonObject().getAsJsonArray("cells")) {
      JsonObject cell = element.getAsJsonObject();
      if (cell.has("outputs")) {
        String code = Shown.joined(cell.get("source"));
        Shown saved = Shown.ofOutputs(cell.getAsJsonArray("outputs"));
        Shown now = notebook.run(code);
        assertThat(now.error()).as(code).isEqualTo(saved.error());
        // Release 1 saved an empty output where a slow cell had shown its progress.
        assertThat(now.text().strip()).as(code).isEqualTo(saved.text().strip());
      }
    }
  }
}
