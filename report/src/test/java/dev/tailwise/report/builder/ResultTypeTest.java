package dev.tailwise.report.builder;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.tailwise.inference.TestResult;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ResultTypeTest {
  /** These are shown inside the report of the test that they go with. */
  private static final Set<String> SIDE_TESTS =
      Set.of("BoxMResult", "Comparison", "Correction", "Homogeneity", "Mauchly");

  @Test
  void everyResultOfTheLibraryHasABuilder() {
    List<Class<?>> results =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.tailwise")
                .stream()
                .filter(
                    type ->
                        type.isAssignableTo(TestResult.class)
                            && !type.getModifiers().contains(JavaModifier.ABSTRACT))
                .<Class<?>>map(JavaClass::reflect)
                .toList();
    assertThat(
            results.stream()
                .filter(type -> ResultType.of(type) == ResultType.OTHER)
                .map(Class::getSimpleName))
        .containsExactlyInAnyOrderElementsOf(SIDE_TESTS);
    assertThat(results).hasSize(SIDE_TESTS.size() + ResultType.values().length - 1);
  }
}
