package lkernel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("lkernel");

  /** What each package, with its subpackages, may use, by the table in the manual. */
  private static Map<String, String> allowed() throws IOException {
    return Pattern.compile("(?m)^\\| `(\\w+)` \\|[^|\\n]*\\|([^|\\n]*)\\|$")
        .matcher(Files.readString(Path.of("docs/architecture.md")))
        .results()
        .collect(Collectors.toMap(row -> row.group(1), row -> row.group(2)));
  }

  @Test
  void eachPackageUsesOnlyWhatItMay() throws IOException {
    Map<String, String> mayUse = allowed();
    Set<String> present =
        SOURCE.stream()
            .map(type -> type.getPackageName().split("[.]")[1])
            .collect(Collectors.toSet());
    assertThat(present).isEqualTo(mayUse.keySet());
    mayUse.forEach(
        (user, allowed) -> {
          String[] forbidden =
              present.stream()
                  .filter(name -> !(allowed + " " + user).contains(name))
                  .map(name -> "lkernel." + name + "..")
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage("lkernel." + user + "..")
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(forbidden)
              .check(SOURCE);
        });
  }

  @Test
  void noPackagesUseEachOtherInACircle() {
    slices().matching("lkernel.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void shapesKnowNoSemantics() {
    noClasses()
        .that()
        .resideInAPackage("lkernel.view.*..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("lkernel.semantics..")
        .check(SOURCE);
  }

  @Test
  void onlyJupyterKnowsTheProtocolLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("lkernel.jupyter..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.github.spencerpark..", "org.zeromq..", "zmq..")
        .check(SOURCE);
  }
}
