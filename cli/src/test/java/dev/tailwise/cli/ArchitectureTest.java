package dev.tailwise.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.tailwise.inference.TestResult;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.tailwise");

  /** Each package, and the other packages of Tailwise that it may use. */
  @ParameterizedTest
  @CsvSource({
    "special.., ''",
    "distribution.., special..",
    "classic.., special.. distribution",
    "text, ''",
    "internal.., text special",
    "summary.., text internal",
    "inference, text internal summary distribution",
    "inference.., text internal summary distribution special",
    "chart.., text internal.. summary distribution inference..",
    "report.document, text internal distribution summary inference report.figure",
    "report.figure.., text internal distribution summary inference inference.assumption report.document",
    "report.format, text internal distribution inference report.document report.figure..",
    "quality, text internal distribution summary inference.. chart",
    "report.., text internal distribution summary inference.. chart quality",
    "cli.message.., text inference report report.document",
    "cli.input.source, text report.document cli.message",
    "cli.input, text summary report.document cli.message cli.input.source cli.input.workbook",
    "cli.input.workbook, text report.document cli.message cli.input.source",
    "cli.input.sink, text summary inference.anova report.document cli.message cli.input",
    "cli.command.., text summary distribution classic inference.. chart quality report.. cli.message cli.input.."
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
        .resideOutsideOfPackage("dev.tailwise.cli.input.workbook")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.poi..", "com.fasterxml.aalto..")
        .check(CLASSES);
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
