package lkernel.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.core.text.Words;
import lkernel.repl.SourceFiles;
import lkernel.support.Command;
import lkernel.support.Drawn;
import lkernel.support.Jupyter;
import lkernel.support.Notebook;
import lkernel.support.NumberGrid;
import lkernel.support.Shown;
import lkernel.support.Transcript;
import lkernel.view.markup.View;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The site that install.sh builds, in Chromium. */
class SiteIT {
  private static final Pattern TIMES = Pattern.compile("[\\d,.]+ ms");

  /**
   * Where the browser's lower limits show. Each of these cells must end in a LimitExceeded there.
   */
  private static final Path LOWER_LIMITS = Path.of("src/test/resources/lower-limits.txt");

  @TempDir static Path home;
  private static Path files;
  private static Path site;

  private record Cells(String directory, List<String> cells) {}

  @BeforeAll
  static void build() throws Exception {
    Jupyter.requireBrowser();
    files = Files.createDirectory(home.resolve("my course"));
    site = Files.createDirectory(home.resolve("my site"));
    Files.writeString(site.resolve("CNAME"), "kept");
    Command.run(
            Map.of(),
            List.of(
                "cp",
                "-r",
                "notebooks",
                "notebooks/tour.ipynb",
                "src/test/resources/rules",
                "src/test/resources/releases",
                files.toString()))
        .succeeded();
    Command.run(
            Map.of(),
            List.of("./install.sh", "--site", site.toString(), "--notebooks", files.toString()))
        .succeeded();
  }

  private static List<Path> find(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static List<Cells> sessions() throws IOException {
    List<Transcript> transcripts = new ArrayList<>();
    for (Path folder : find(Path.of("src/test/resources"), "transcripts")) {
      transcripts.addAll(Transcript.in(folder));
    }
    for (Path page : find(Path.of("docs"), ".md")) {
      transcripts.addAll(Transcript.inPage(page));
    }
    Set<Cells> sessions = new LinkedHashSet<>();
    transcripts.forEach(
        each ->
            sessions.add(
                new Cells("", each.entries().stream().map(Transcript.Entry::cell).toList())));
    for (Path file : find(files.resolve("notebooks"), ".ipynb")) {
      sessions.add(
          new Cells(
              "notebooks",
              SourceFiles.read("", file.toString(), true, warning -> {}).cells().stream()
                  .map(code -> code.source().text())
                  .toList()));
    }
    sessions.add(
        new Cells(
            "rules",
            find(files.resolve("rules"), ".txt").stream()
                .map(file -> "%load " + file.getFileName())
                .toList()));
    sessions.add(
        new Cells(
            "",
            Stream.concat(
                    Stream.of("%lang scheme"),
                    NumberGrid.calls().stream()
                        .filter(
                            call -> !NumberGrid.isApproximate(call) && call.hashCode() % 5 == 0))
                .toList()));
    return List.copyOf(sessions);
  }

  @Test
  void everyTranscriptAndNotebookGivesWhatTheJvmDoes() throws Exception {
    List<Cells> sessions = sessions();
    Path input = Files.writeString(home.resolve("sessions.json"), new Gson().toJson(sessions));
    Path output = home.resolve("outputs.json");
    node("sessions.mjs", input.toString(), output.toString());
    JsonArray all = JsonParser.parseString(Files.readString(output)).getAsJsonArray();
    List<String> differences = new ArrayList<>();
    Set<String> limited = new TreeSet<>();
    int pictures = 0;
    for (int i = 0; i < sessions.size(); i++) {
      Notebook jvm = new Notebook(files.resolve(sessions.get(i).directory()));
      for (int j = 0; j < sessions.get(i).cells().size(); j++) {
        String cell = sessions.get(i).cells().get(j);
        JsonArray outputs = all.get(i).getAsJsonArray().get(j).getAsJsonArray();
        Shown there = Shown.ofOutputs(outputs);
        String expected = plain(jvm.run(cell));
        if (!plain(there).equals(expected) && there.error().equals("LimitExceeded")) {
          limited.add(Words.cut(cell.replace('\n', ' '), 100));
        } else if (!plain(there).equals(expected)) {
          differences.add(
              Words.cut(cell, 300)
                  + "\n--- on the JVM\n"
                  + Words.cut(expected, 600)
                  + "\n--- in the browser\n"
                  + Words.cut(plain(there), 600));
        }
        pictures += checkPictures(cell, outputs);
      }
    }

    assertThat(differences).isEmpty();
    assertThat(limited).containsExactlyElementsOf(Files.readAllLines(LOWER_LIMITS));
    assertThat(pictures).isGreaterThan(20);
  }

  private static String plain(Shown shown) {
    String report =
        shown
            .report()
            .replaceFirst("^\033.*?\033\\[0m: ", "")
            .replace("\u200E", "")
            .replace(files + "/", "/")
            .replace(files.toString(), "/")
            .strip();
    return TIMES
        .matcher(String.join("\n", shown.text(), shown.warnings(), shown.error(), report))
        .replaceAll("some ms");
  }

  private static int checkPictures(String cell, JsonArray outputs) throws Exception {
    int count = 0;
    for (JsonElement output : outputs) {
      JsonObject data = output.getAsJsonObject().getAsJsonObject("data");
      String html =
          data == null || !data.has("text/html") ? "" : data.get("text/html").getAsString();
      if (html.contains("<img alt=")) {
        Drawn.in(new View("", html, null)).assertTidy(cell);
        count++;
      }
    }
    return count;
  }

  @Test
  void aStudentCanWorkThere() throws Exception {
    assertThat(node("student.mjs").lines())
        .containsExactly(
            "ran the tour",
            "stopped a loop",
            "met the limits",
            "got help",
            "required a file",
            "edited",
            "kept the work",
            "was told of an old browser");
  }

  @Test
  void theSiteHasItsLicencesAndLeavesOtherFilesAlone() throws Exception {
    assertThat(Files.readString(site.resolve("licences.txt")))
        .contains(
            "@jupyterlite/services",
            "elkjs",
            "Eclipse Public License",
            "mathjax-full",
            "TeaVM",
            "Apache License");
    assertThat(site.resolve("CNAME")).hasContent("kept");
    Path other = Files.createDirectory(home.resolve("home page"));
    Files.writeString(other.resolve("index.html"), "mine");
    assertThat(
            Command.run(
                    Map.of(),
                    List.of("node", "src/site/build.js", other.toString(), files.toString()))
                .err())
        .contains("has its own index.html");
    assertThat(other.resolve("index.html")).hasContent("mine");
  }

  private static String node(String script, String... arguments) throws Exception {
    return Command.run(
            Map.of(),
            Stream.concat(
                    Stream.of("node", "src/test/browser/" + script, site.toString()),
                    Stream.of(arguments))
                .toList())
        .succeeded();
  }
}
