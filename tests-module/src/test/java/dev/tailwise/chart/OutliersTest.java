package dev.tailwise.chart;

import static dev.tailwise.NullRate.normal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.chart.estimating.Outliers;
import dev.tailwise.inference.Note;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The search for rows apart from the bulk, in simulated and roughly standardised data. */
class OutliersTest {
  /**
   * A tight cluster lies nearer to the centre than most sound rows, but off the relation that they
   * keep. A start from the rows' lengths alone takes it for the core.
   */
  @ParameterizedTest
  @CsvSource({"100, 4, 30", "100, 8, 25", "200, 3, 70", "60, 2, 22", "3200, 3, 900"})
  void aTightClusterOffARelationIsFound(int count, int variables, int outliers) {
    Random random = new Random(count + variables);
    List<double[]> rows = new ArrayList<>();
    for (int t = 0; t < count; t++) {
      double common = t < outliers ? 0 : random.nextGaussian();
      double[] row = normal(random, variables, common, 0.03);
      row[0] += t < outliers ? 0.8 : 0;
      row[1] -= t < outliers ? 0.8 : 0;
      rows.add(row);
    }
    assertThat(Outliers.of(rows, 1e-6).stream())
        .containsExactlyElementsOf(IntStream.range(0, outliers).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 4000})
  void soundRowsAreNamedAtAboutTheStatedRate(int count) {
    Random random = new Random(1);
    int named = 0;
    for (int run = 0; run < 4000 / count; run++) {
      named +=
          Outliers.of(Stream.generate(() -> normal(random, 2, 0, 1)).limit(count).toList(), 0.001)
              .cardinality();
    }
    assertThat(named).isBetween(1, 25);
  }

  @ParameterizedTest
  @CsvSource({"0.3, 9", "0.9, 0.67"})
  void theStepsOfACoarseVariableAreNoOutliers(double spread, double step) {
    Random random = new Random(1);
    List<double[]> rows =
        Stream.generate(
                () ->
                    new double[] {
                      random.nextGaussian(), step * Math.rint(spread * random.nextGaussian())
                    })
            .limit(100)
            .toList();
    rows.get(40)[0] = 30;
    assertThat(Outliers.gross(rows).stream()).containsExactly(40);
    assertThat(Outliers.of(rows, 1e-5).stream()).containsExactly(40);
  }

  @Test
  void aRobustStudyCountsItsOutliersApartFromTheExcludedPoints() {
    Random random = new Random(1);
    double[][] rows = new double[200][];
    Arrays.setAll(rows, t -> normal(random, 6, 2 * random.nextGaussian(), 0.1));
    IntStream.of(50, 51, 52).forEach(t -> rows[t][t - 50] += 2);
    ChartResult result =
        ControlChart.tSquared()
            .withComponents(1)
            .withRobustEstimate()
            .withExcluded(List.of("1", "2"))
            .study(rows);
    assertThat(result.notes())
        .extracting(Note::text)
        .containsExactly("The robust estimate leaves out 3 points.");
    assertThat(result.baseline().count()).isEqualTo(195);
  }
}
