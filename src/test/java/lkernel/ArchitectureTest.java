package lkernel;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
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
import java.util.stream.Stream;
import lkernel.core.program.Calculus;
import lkernel.language.Language;
import lkernel.magics.Languages;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("lkernel");

  /**
   * What each package, with its subpackages, may use, by the table in the manual. All may use the
   * platform.
   */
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
                  .filter(
                      name ->
                          !name.equals(user) && !name.equals("platform") && !allowed.contains(name))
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
        .and()
        .resideOutsideOfPackage("lkernel.view.environment")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("lkernel.semantics..")
        .check(SOURCE);
  }

  @Test
  void onlyALanguagesOwnCodeKnowsWhichLanguageItIs() {
    String[] languages = {
      "lkernel.language.scheme..", "lkernel.language.lambda..", "lkernel.language.rules.."
    };
    noClasses()
        .that()
        .resideOutsideOfPackages(languages)
        .and()
        .doNotBelongToAnyOf(Languages.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(languages)
        .check(SOURCE);
    noClasses()
        .that()
        .resideOutsideOfPackages(languages)
        .and()
        .doNotBelongToAnyOf(Calculus.class)
        .should()
        .accessFieldWhere(target(owner(type(Calculus.class))))
        .orShould()
        .callMethodWhere(
            target(owner(type(Calculus.class)))
                .and(target(nameMatching("name|ordinal|values|valueOf"))))
        .check(SOURCE);
    // The library and the printing primitives are written in the S-expression notation.
    noClasses()
        .that()
        .resideOutsideOfPackages(languages)
        .and()
        .resideOutsideOfPackages("lkernel.syntax.*..", "lkernel.primitives..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("lkernel.syntax.*..")
        .check(SOURCE);
  }

  /** Any other class could compare the name, or the language, with one that it knows. */
  @Test
  void aLanguagesNameIsOnlyShownAndChosen() {
    noClasses()
        .that()
        .haveNameNotMatching(".*[.](Host|Languages|RulesLanguage|RuleMarking|Help|SettingMagics)")
        .should()
        .accessTargetWhere(
            target(owner(assignableTo(Language.class))).and(target(nameMatching("name"))))
        .check(SOURCE);
    noClasses()
        .that()
        .haveNameNotMatching(".*[.](Languages|SettingMagics)")
        .should()
        .accessFieldWhere(target(owner(type(Languages.class))))
        .check(SOURCE);
  }

  @Test
  void onlyOneClassLoadsTheLayoutKernel() {
    noClasses()
        .that()
        .haveNameNotMatching(".*[.]ElkLayout.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse..")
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

  /** The two front ends that exist only on a JVM may use it directly. */
  @Test
  void threadsMemoryFilesResourcesAndBytecodeAreBehindThePlatform() {
    String classes =
        "java[.]lang[.](Thread|Runtime|ClassLoader|Process.*|reflect[.].*)|java[.]io[.]File.*|java[.]nio[.]file[.].*|java[.]net[.].*"
            + "|java[.]util[.]logging[.].*|java[.]util[.]concurrent[.].*(Executor|Future|Queue).*|org[.](objectweb|eclipse|teavm)[.].*|lkernel[.]jvm[.].*";
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "lkernel.jvm..", "lkernel.browser..", "lkernel.jupyter", "lkernel.cli")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(classes)
        .orShould()
        .callMethodWhere(
            target(nameMatching("getResource.*|gc|getenv|getProperty|defineHiddenClass.*")))
        .check(SOURCE);
  }

  @Test
  void aLanguageIsSmallAndHasItsCapabilitiesApart() {
    assertThat(Language.class.getDeclaredMethods())
        .filteredOn(method -> !method.isSynthetic())
        .hasSizeLessThanOrEqualTo(16);
  }

  @Test
  void noPackageHasMoreThanSixteenFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      assertThat(
              files
                  .filter(Files::isRegularFile)
                  .collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
          .allSatisfy(
              (directory, count) -> assertThat(count).as("%s", directory).isLessThanOrEqualTo(16));
    }
  }
}
