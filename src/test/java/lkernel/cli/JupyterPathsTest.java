package lkernel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JupyterPathsTest {
  @ParameterizedTest
  @CsvSource({
    "Linux,UNUSED,/home/.local/share/jupyter",
    "Linux,XDG_DATA_HOME,/set/jupyter",
    "Linux,JUPYTER_DATA_DIR,/set",
    "Mac OS X,XDG_DATA_HOME,/home/Library/Jupyter",
    "Windows 11,APPDATA,/set/jupyter"
  })
  void theUsersKernelsAreWhereJupyterLooks(String system, String variable, String data) {
    assertThat(new JupyterPaths(Map.of("HOME", "/home", variable, "/set"), system).forUser())
        .isEqualTo(Path.of(data, "kernels/lkernel").toAbsolutePath());
  }
}
