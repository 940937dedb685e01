package dev.tailwise.inference.anova;

import static dev.tailwise.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneWayAnovaTest {
  /** Means 2, 3 and 7, each with SD 1: SSB = 42, SSW = 6, F = 21, and p = (1 + F/3)⁻³ = 1/512. */
  private static final int[][] GROUPS = {{1, 2, 3}, {2, 3, 4}, {6, 7, 8}};

  private static AnovaResult transformed(String offset, String unit) {
    return OneWayAnova.test(
        Arrays.stream(GROUPS)
            .map(
                g ->
                    Arrays.stream(g)
                        .mapToObj(
                            x ->
                                new BigDecimal(unit)
                                    .multiply(new BigDecimal(x))
                                    .add(new BigDecimal(offset))))
            .map(values -> Summary.of(values.toArray(BigDecimal[]::new)))
            .toArray(Summary[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1",
    "1e13, 0.1",
    "1766000000000000000, 1",
    "0, 1e170",
    "0, 1e-170",
    "1e100, 1e-100"
  })
  void offsetAndScaleChangeNothing(String offset, String unit) {
    AnovaResult result = transformed(offset, unit);
    assertThat(result.statistic()).isEqualTo(21);
    assertThat(result.betweenGroups().decimalSumOfSquares())
        .isEqualByComparingTo(new BigDecimal(unit).pow(2).multiply(new BigDecimal(42)));
    assertClose(result.pValue().value(), 1.0 / 512, 1e-14);
  }

  @ParameterizedTest
  @CsvSource({"0x1p52, 1", "0, 0x1p600", "0, 0x1p-1070"})
  void arraysOfDoublesAreAsExact(double offset, double unit) {
    double[][] groups =
        Arrays.stream(GROUPS)
            .map(g -> Arrays.stream(g).mapToDouble(x -> offset + unit * x).toArray())
            .toArray(double[][]::new);
    assertThat(OneWayAnova.test(groups).statistic()).isEqualTo(21);
  }

  @Test
  void givesEffectSizesComponentsAndIntervals() {
    AnovaResult result = transformed("0", "1");
    assertThat(result.etaSquared()).isEqualTo(42.0 / 48);
    assertThat(result.omegaSquared()).isEqualTo(40.0 / 49);
    assertThat(result.varianceComponents().orElseThrow().betweenGroups()).isEqualTo(20.0 / 3);
    // R: qt(0.975, 6)
    assertClose(
        result.groups().get(2).interval(0.95).upper(),
        7 + 2.4469118511449697 / Math.sqrt(3),
        1e-13);
    assertThat(result).hasToString("One-way ANOVA: F(2, 6) = 21.0, p = 0.00195, ω² = 0.816");
  }

  @Test
  void olssonsMeanSquaresGiveTheClosedForm() {
    AnovaResult result = OneWayAnova.testMeanSquares(1164.548096, 528.474854, 2, 14);
    assertClose(result.pValue().value(), 0.1472250006055381, 1e-14);
    assertThat(result.conclusion(0.05))
        .startsWith("At the 5% level, the data do not show that the means differ");
  }

  @Test
  void aResultDoesNotChangeWithItsSummaries() {
    Summary first = Summary.of(1.0, 2.0);
    AnovaResult result = OneWayAnova.test(first, Summary.of(3.0, 5.0));
    first.add(100.0);
    assertThat(result.groups().get(0).mean()).isEqualTo(1.5);
  }

  @Test
  void refusesDataThatLeaveFUndefined() {
    assertRefused("2 groups", new double[] {1, 2});
    assertRefused("\"2\"", new double[] {1, 2}, new double[0]);
    assertRefused("within", new double[] {0.6, 0.6}, new double[] {0.7, 0.7});
    assertRefused("one observation", new double[] {1}, new double[] {2});
    assertRefused("NaN", new double[] {1, Double.NaN}, new double[] {2, 3});
    assertRefused("range of a double", new double[] {0, 1e-200}, new double[] {1, 1});
  }

  private static void assertRefused(String cause, double[]... groups) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OneWayAnova.test(groups))
        .withMessageContaining(cause);
  }
}
