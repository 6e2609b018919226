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

  @ParameterizedTest
  @CsvSource({
    "Mac OS X,1,/home/Library/Application Support/Jupyter",
    "Mac OS X,Off,/home/Library/Jupyter",
    "Windows 11,true,/local/Jupyter",
    "Windows 11,0,/roaming/jupyter",
    "Linux,1,/home/.local/share/jupyter"
  })
  void platformDirectoriesAreUsedOnRequest(String system, String request, String data) {
    Map<String, String> environment =
        Map.of(
            "HOME",
            "/home",
            "APPDATA",
            "/roaming",
            "LOCALAPPDATA",
            "/local",
            "JUPYTER_PLATFORM_DIRS",
            request);
    assertThat(new JupyterPaths(environment, system).forUser())
        .isEqualTo(Path.of(data, "kernels/lkernel").toAbsolutePath());
  }
}
