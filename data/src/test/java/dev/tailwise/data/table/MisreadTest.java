package dev.tailwise.data.table;

import static dev.tailwise.data.Read.assertRefused;
import static dev.tailwise.data.Read.file;
import static dev.tailwise.data.Read.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.data.DataFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MisreadTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      t1 t2 t3;525 504 503;511 525 524             | 3
      x y;1 234;2 567                              | 2
      inlet middle outlet;525 504 503;98 525 524   | 3
      Sales;1 234 567;2 567 001                    | 1
      Net weight;999;1 567                         | 1
      """)
  void spacesSeparateColumnsOrThousandsByTheEvidence(String text, int columns) {
    assertThat(file(text.replace(';', '\n')).columns()).hasSize(columns);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Net weight;1 234;1 567", "525 504;511 525", "Readings;525 504 503 511 525 524"})
  void spacesThatCouldBeEitherAreRefused(String text) {
    assertRefused(
        file(text.replace(';', '\n'))::columns,
        "withDelimiter(\"space\")",
        "withDelimiter(\"none\")");
  }

  @ParameterizedTest
  @ValueSource(strings = {",", " ", "\t"})
  void amongQuotedLabelsOnlyABareNaIsMissing(String delimiter) {
    String rows = "\"NA\",1\n\"NA\",2\n\"EU\",4\n\"EU\",6\nNA,9\n".repeat(5000);
    DataFile file = file(("\"g\",\"y\"\n" + rows).replace(",", delimiter));
    assertThat(
            warnings(
                file, f -> assertThat(f.groups("y", "g").labels()).containsExactly("NA", "EU")))
        .contains("Skipped 5000 ");
  }

  @Test
  void dittoMarksThatSwallowRowsAreFlagged() {
    assertThat(warnings(file("g,y\na,1\n\",2\n\",3\na,4\nb,5\nb,7\n"), f -> f.groups("y", "g")))
        .contains("On line 3", "ditto");
    assertThat(
            warnings(
                file("g,y\n\"two\nlines\",1\n\"two\nlines\",2\nb,5\nb,7\n"),
                f -> f.groups("y", "g")))
        .doesNotContain("ditto");
  }
}
