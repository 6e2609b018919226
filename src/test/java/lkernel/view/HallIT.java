package lkernel.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lkernel.support.Jupyter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The views in the real JupyterLab and on slides, in Chromium. */
class HallIT {
  @TempDir Path home;

  @Test
  void everyViewMeetsTheBarAndThePlayerPlays() throws Exception {
    Jupyter jupyter =
        Jupyter.with("jupyterlab_server, nbconvert, shutil; assert shutil.which('chromium')", home);
    assertThat(jupyter.inBrowser("hall.mjs").succeeded())
        .contains(
            "measured",
            "saw a picture grow",
            "played a diagram",
            "played in JupyterLab",
            "played on a slide",
            "whole listing untrusted");
  }
}
