package lkernel.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import lkernel.support.Command;
import lkernel.support.Jupyter;
import lkernel.support.Shown;
import lkernel.support.Transcript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealJupyterIT {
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
    List<List<String>> cells =
        transcripts.stream()
            .map(transcript -> transcript.entries().stream().map(Transcript.Entry::cell).toList())
            .toList();
    Path input = Files.writeString(home.resolve("cells.json"), new Gson().toJson(cells));
    Iterator<JsonElement> outputs =
        JsonParser.parseString(jupyter.script("run_cells.py", input.toString()).succeeded())
            .getAsJsonArray()
            .iterator();
    transcripts.forEach(
        transcript -> transcript.check(cell -> Shown.ofOutputs(outputs.next().getAsJsonArray())));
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
