package lkernel.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lkernel.support.Command;
import lkernel.support.Jupyter;
import lkernel.support.Shown;
import lkernel.support.Transcript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealJupyterIT {
  private static final int TRANSCRIPTS_PER_KERNEL = 20;
  private static final Pattern OUTLASTS_RESET =
      Pattern.compile("cell \\d|%checkpoint|%restore|%marks");

  @TempDir Path home;

  @Test
  void jupytersOwnSuitePasses() throws Exception {
    Command suite = Jupyter.with("jupyter_kernel_test", home).script("kernel_suite.py");
    suite.succeeded();
    // The kernel has no pager and never clears output, and the suite skips those two.
    assertThat(suite.err()).contains("OK (skipped=2)");
  }

  @Test
  void everyTranscriptComesOutThroughJupyterClient() throws Exception {
    Jupyter jupyter = Jupyter.with("jupyter_client", home);
    List<Transcript> transcripts = Transcript.all();
    List<List<Transcript>> kernels = sharingKernels(transcripts);
    List<List<String>> cells =
        kernels.stream()
            .map(
                shared ->
                    shared.stream()
                        .flatMap(
                            transcript ->
                                Stream.concat(
                                    transcript.entries().stream().map(Transcript.Entry::cell),
                                    Stream.of("%reset")))
                        .toList())
            .toList();
    Path input = Files.writeString(home.resolve("cells.json"), new Gson().toJson(cells));
    Iterator<JsonElement> outputs =
        JsonParser.parseString(jupyter.script("run_cells.py", input.toString()).succeeded())
            .getAsJsonArray()
            .iterator();
    for (Transcript transcript : kernels.stream().flatMap(List::stream).toList()) {
      transcript.check(cell -> Shown.ofOutputs(outputs.next().getAsJsonArray()));
      assertThat(Shown.ofOutputs(outputs.next().getAsJsonArray()).error()).isEmpty();
    }
  }

  /**
   * Starting a kernel takes longer than most transcripts, so they follow a %reset unless they could
   * tell.
   */
  private static List<List<Transcript>> sharingKernels(List<Transcript> transcripts) {
    List<List<Transcript>> kernels = new ArrayList<>();
    List<Transcript> shared = new ArrayList<>();
    for (Transcript transcript : transcripts) {
      if (OUTLASTS_RESET.matcher(transcript.entries().toString()).find()) {
        kernels.add(List.of(transcript));
      } else {
        shared = shared.size() < TRANSCRIPTS_PER_KERNEL ? shared : new ArrayList<>();
        if (shared.isEmpty()) {
          kernels.add(shared);
        }
        shared.add(transcript);
      }
    }
    return kernels;
  }

  @Test
  void theNotebooksGiveTheirSavedOutputsUnderNbclient() throws Exception {
    assertThat(Jupyter.with("nbclient", home).script("notebooks.py", "check").succeeded())
        .contains("tour.ipynb");
  }

  @Test
  void theNotebooksExportWithTheirViewsIntact() throws Exception {
    assertThat(Jupyter.with("nbconvert", home).script("export.py").succeeded())
        .contains("tour.ipynb");
  }

  @Test
  void theTourWorksInABrowser() throws Exception {
    Jupyter jupyter =
        Jupyter.with(
            "selenium, notebook.notebookapp, shutil; assert shutil.which('chromedriver') and shutil.which('chromium')",
            home);
    assertThat(jupyter.script("browser.py").succeeded())
        .contains("ran all", "saw a marked redex", "unfolded a trace", "interrupted a loop");
  }

  @Test
  void jupyterRunRunsAFile() throws Exception {
    Jupyter jupyter = Jupyter.with("jupyter_client", home);
    Path file = Files.writeString(home.resolve("a.scm"), "(display (* 6 7))");
    assertThat(
            Command.run(
                    jupyter.environment(),
                    List.of(
                        jupyter.python(),
                        "-m",
                        "jupyter_client.runapp",
                        "--kernel=lkernel",
                        file.toString()))
                .succeeded())
        .contains("42");
  }

  @Test
  void aPdfHasThePicturesAndALambdaInAResult() throws Exception {
    String text =
        Jupyter.with(
                "nbconvert, nbclient, shutil; assert all(map(shutil.which, ['xelatex', 'pandoc', 'pdftotext']))",
                home)
            .script("pdf.py")
            .succeeded();
    // The legend is only in the picture, and the arrows only in its plain text.
    assertThat(text)
        .containsPattern("[λ𝜆] ?result. result")
        .contains("other redex", "boxed")
        .doesNotContain("-->", "U+");
  }
}
