package dev.tailwise.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.tailwise.inference.TestResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.tailwise");

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.tailwise.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** Each layer, and the other packages of Tailwise that it may use. */
  @ParameterizedTest
  @CsvSource({
    "special.., ''",
    "distribution.., special..",
    "classic.., special.. distribution",
    "text, ''",
    "message, text",
    "internal.., text special",
    "summary.., text internal",
    "rows.scan, text message summary",
    "rows.sink, text message summary rows.scan",
    "rows.., text internal message summary",
    "inference, text internal summary distribution",
    "inference.., text internal message summary rows.. distribution special",
    "chart.., text internal.. message summary rows.. distribution inference..",
    "chart.points, text internal summary inference.internal",
    "chart.limits, text internal summary distribution inference.. chart.points",
    "chart.estimating, text internal message summary distribution inference.. chart.points chart.limits",
    "chart.statistics, text internal summary distribution inference.. chart.points chart.limits chart.estimating",
    "chart.explaining, text internal message distribution inference.. chart.points chart.limits chart.estimating chart.statistics",
    "quality, text internal message distribution summary rows.. inference.. chart chart.points",
    "data.text, text message",
    "data.workbook, text internal message data.text",
    "data.table, text message summary rows.scan data.text data.workbook",
    "data.choice, text message summary rows.scan data.text data.table",
    "data.., text internal message summary rows rows.scan",
    "report.figure.., text internal message rows.scan distribution summary inference inference.assumption report.document",
    "report.document, text internal message distribution summary inference report.figure",
    "report.format, text internal message distribution inference report.document report.figure..",
    "report.., text internal message rows.scan distribution summary inference.. chart quality"
  })
  void dependenciesGoOneWay(String from, String allowed) {
    String[] packages =
        Stream.of((from + " " + allowed).strip().split(" "))
            .map(p -> "dev.tailwise." + p)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("dev.tailwise." + from)
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.tailwise..").and(not(resideInAnyPackage(packages))))
        .allowEmptyShould(true)
        .check(CLASSES);
  }

  @Test
  void commonsMathServesLinearAlgebraOnly() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.apache.commons.math3..")
                .and(
                    not(
                        resideInAnyPackage(
                            "org.apache.commons.math3.linear",
                            "org.apache.commons.math3.exception"))))
        .check(CLASSES);
  }

  @Test
  void theCommandLineComputesThroughTheLibrarysApi() {
    noClasses()
        .that()
        .resideInAPackage("dev.tailwise.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.commons.math3..", "dev.tailwise..internal..")
        .check(CLASSES);
  }

  @Test
  void reportsNeitherParseFlagsNorReadData() {
    noClasses()
        .that()
        .resideInAPackage("dev.tailwise.report..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "dev.tailwise.inference..internal..")
        .orShould()
        .dependOnClassesThat()
        .haveSimpleName("CSVParser")
        .check(CLASSES);
  }

  @Test
  void onlyWorkbooksNeedTheirLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.tailwise.data.workbook")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.poi..", "com.fasterxml.aalto..")
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "tests-module", "data"})
  void onlyTheCommandLineKnowsTheNameOfAFlag(String module) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file))
            .as("%s", file)
            .doesNotContainPattern("\"[^\"\\n]*--[a-z]{2}");
      }
    }
  }

  @Test
  void resultsAreFinalAndMadeOnlyByTheirTests() {
    classes()
        .that()
        .areAssignableTo(TestResult.class)
        .and()
        .doNotHaveModifier(JavaModifier.ABSTRACT)
        .should()
        .haveModifier(JavaModifier.FINAL)
        .check(CLASSES);
    assertThat(CLASSES.stream().filter(type -> type.isAssignableTo(TestResult.class)))
        .allSatisfy(type -> assertThat(type.reflect().getConstructors()).isEmpty());
  }
}
