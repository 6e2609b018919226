package lkernel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("lkernel");

  /** The table of docs/architecture.md: what each package may use. */
  private static final Map<String, String> MAY_USE =
      Map.of(
          "core",
          "",
          "syntax",
          "core",
          "primitives",
          "core syntax",
          "terms",
          "core",
          "semantics",
          "core primitives terms",
          "engine",
          "core primitives terms",
          "view",
          "core syntax terms semantics",
          "repl",
          "core syntax primitives terms semantics engine view",
          "jupyter",
          "repl",
          "cli",
          "repl jupyter");

  @Test
  void eachPackageUsesOnlyWhatItMay() {
    Set<String> present =
        SOURCE.stream()
            .map(type -> type.getPackageName().substring("lkernel.".length()))
            .collect(Collectors.toSet());
    assertThat(present).isEqualTo(MAY_USE.keySet());
    MAY_USE.forEach(
        (user, allowed) -> {
          String[] forbidden =
              present.stream()
                  .filter(name -> !(allowed + " " + user).contains(name))
                  .map(name -> "lkernel." + name)
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage("lkernel." + user)
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(forbidden)
              .check(SOURCE);
        });
  }

  @Test
  void onlyJupyterKnowsTheProtocolLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("lkernel.jupyter")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.github.spencerpark..", "org.zeromq..", "zmq..")
        .check(SOURCE);
  }
}
