package dev.tailwise.chart;

import static dev.tailwise.Closeness.assertClose;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tailwise.summary.Transform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
  @Test
  void theFileOfVersionOneOpensWhole() throws IOException {
    Baseline baseline = Baseline.parse(versionOne());
    ChartPoint point = baseline.monitor().observe(179.3, 427, 23.76);
    // From R, on the data from which the file was made.
    assertClose(point.statistic(), 33.72580999399908, 1e-12);
    assertClose(point.upperLimit(), 16.79933582438175, 1e-12);
    assertThat(baseline.variables()).containsExactly("temperature", "viscosity", "thickness");
    assertThat(baseline.properties()).containsEntry("label_column", "batch");
    assertThat(baseline.history())
        .hasSize(60)
        .filteredOn(PastPoint::isExcluded)
        .extracting(PastPoint::label)
        .containsExactly("B17");
  }

  @ParameterizedTest
  @CsvSource({"T2, 1", "MEWMA, 1", "T2, 5", "GENERALIZED_VARIANCE, 5"})
  void aRestoredBaselineJudgesAsTheOriginalDoes(
      ControlChart.Type type, int size, @TempDir Path folder) throws IOException {
    Random random = new Random(size);
    ControlChart chart =
        (type == ControlChart.Type.MEWMA ? ControlChart.mewma(0.2) : ControlChart.of(type))
            .withAlpha(0.01);
    Baseline original =
        chart
            .study(Simulated.points(random, 20, size, 2), List.of("Größe", "\"\\\n\u001b😀"))
            .baseline()
            .withProperty("line", "7");
    original.save(folder.resolve("b.json"));
    Baseline restored = Baseline.read(folder.resolve("b.json"));
    Subgroup next = Simulated.points(random, 1, size, 2).get(0);
    assertThat(restored.toJson()).isEqualTo(original.toJson()).doesNotContain("\u001b");
    assertThat(restored.monitor().observe(next).statistic())
        .isEqualTo(original.monitor().observe(next).statistic());
    assertThat(restored.monitor().observe(next).upperLimit())
        .isEqualTo(original.monitor().observe(next).upperLimit());
  }

  @Test
  void savingReplacesAFileOnlyWhenAsked(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("b.json"), "old");
    assertThatThrownBy(() -> Simulated.standard(2).save(file))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(file).hasContent("old");
    Simulated.standard(2).saveOver(file);
    assertThat(Baseline.read(file).variables()).containsExactly("x1", "x2");
    assertThat(folder.toFile().list()).containsExactly("b.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"format_version\": 1|\"format_version\": 4|newer release",
        "tailwise-baseline|other|not a Tailwise baseline",
        "\"mean\"|\"means\"|\"mean\" is missing",
        "[179.98|[1, 179.98|not an array of 3",
        "[0.7733|[0.8733|not symmetric",
        "[3.303|[-3.303|negative",
        "98.856|8.856|not positive definite",
        "\"points\": 59|\"points\": 3|do not fit",
        "0.0027|7|between 0 and 1",
        "0.0027|1e999999999|not valid JSON",
        "\"individuals\"|\"guess\"|\"estimate\""
      })
  void aDamagedOrNewerFileIsRefused(String good, String bad, String words) throws IOException {
    String text = versionOne().replace(good, bad);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Baseline.parse(text))
        .withMessageContaining(words);
  }

  @Test
  void aFileCutAnywhereIsRefused() throws IOException {
    String text = versionOne().strip();
    for (int end = 0; end < text.length(); end += 7) {
      String cut = text.substring(0, end);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Baseline.parse(cut))
          .withMessageContaining("damaged");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Baseline.parse("[".repeat(100_000)))
        .withMessageContaining("damaged");
  }

  private static String versionOne() throws IOException {
    try (InputStream in = BaselineTest.class.getResourceAsStream("baseline-version-1.json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** The square roots of these data have the means 17/6 and 22/6. */
  @Test
  void aFileOfVersionTwoOpensWithItsScale() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("baseline-version-2.json")) {
      Baseline baseline = Baseline.parse(new String(in.readAllBytes(), UTF_8));
      assertThat(baseline.transform()).contains(Transform.SQRT);
      assertThat(baseline.mean(0).doubleValue()).isEqualTo(17.0 / 6);
      assertThat(baseline.history()).hasSize(6);
    }
  }
}
