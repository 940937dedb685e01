package dev.tailwise.summary;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class SummaryLimitsTest {
  private static final BigDecimal[] PAIR = {BigDecimal.ONE, BigDecimal.TEN};

  @Test
  void aSummaryShowsOnlyTheStatisticsThatItHas() {
    assertThat(Summary.empty()).hasToString("n = 0");
    assertThat(Summary.of(2.0)).hasToString("n = 1, mean = 2.0");
    assertThat(Summary.of(2.0, 2.0)).hasToString("n = 2, mean = 2.0, SD = 0.0");
    assertThat(VectorSummary.empty(2)).hasToString("n = 0, variables [x1, x2]");
    assertThat(Summary.empty().sumOfSquaredDeviations()).isZero();
  }

  @Test
  void eachWayOfAddingReturnsTheSummary() {
    Summary summary =
        Summary.empty()
            .add(1.0)
            .add(2L)
            .add(BigDecimal.TEN)
            .addDecimal(5, 1)
            .addDecimal(0, 300)
            .add(BigDecimal.ONE, 0);
    assertThat(summary.count()).isEqualTo(5);
    assertThat(summary.sum()).isEqualByComparingTo("13.5");
  }

  @Test
  void aPublishedGroupMayBeSingleOrConstant() {
    assertThat(Summary.ofStatistics(1, 4, 0).sumOfSquares()).isEqualByComparingTo("16");
  }

  @Test
  void impossibleStatisticsAreRefused() {
    assertRefused("count", () -> Summary.ofStatistics(0, 1, 1));
    assertRefused("negative", () -> Summary.ofStatistics(3, 1, -1));
    assertRefused("negative", () -> Summary.empty().add(BigDecimal.ONE, -1));
    assertRefused("long", () -> Summary.of(1.0).add(BigDecimal.ONE, Long.MAX_VALUE));
    assertRefused("mean", () -> Summary.empty().mean());
  }

  @Test
  void vectorsOfDecimalsAreSummedExactlyAtAnyScale() {
    VectorSummary summary =
        VectorSummary.empty(2)
            .addDecimals(new long[] {3, -7}, new int[] {1, 2})
            .addDecimals(new long[] {2, 5}, new int[] {300, -300})
            .add(PAIR)
            .add(PAIR, 0)
            .copy();
    assertThat(summary.count()).isEqualTo(3);
    assertThat(summary.sumOfProducts(1, 0)).isEqualByComparingTo("19.979");
    assertThat(summary.sum(0))
        .isEqualByComparingTo(new BigDecimal("1.3").add(new BigDecimal("2e-300")));
  }

  @Test
  void pairedDifferencesAreThoseOfTheRows() {
    double[][] rows = {{1, 7, 4, 2}, {5, 3, 1, 9}};
    VectorSummary differences = VectorSummary.of(rows).pairedDifferences();
    // The rows become (-3, 5) and (4, -6).
    assertThat(differences.names()).containsExactly("x1 - x3", "x2 - x4");
    assertThat(differences.sum(1)).isEqualByComparingTo("-1");
    assertThat(differences.sumOfProducts(0, 1)).isEqualByComparingTo("-39");
    assertThat(differences.sumOfProducts(1, 1)).isEqualByComparingTo("61");
  }

  @Test
  void aRefusedVectorLeavesTheSummaryAsItWas() {
    VectorSummary summary = VectorSummary.of(new double[][] {{1, 2}});
    assertRefused("3 values", () -> summary.add(1, 2, 3));
    assertRefused("1 value", () -> summary.add(BigDecimal.ONE));
    assertRefused("1 value", () -> summary.addDecimals(new long[1], new int[2]));
    assertRefused("1 value", () -> summary.addDecimals(new long[2], new int[1]));
    assertRefused("finite", () -> summary.add(1, Double.NaN));
    assertRefused("negative", () -> summary.add(PAIR, -1));
    assertRefused("long", () -> summary.add(PAIR, Long.MAX_VALUE));
    assertRefused("different variables", () -> summary.merge(VectorSummary.empty(3)));
    assertThat(summary.count()).isEqualTo(1);
    assertThat(summary.sum(0)).isEqualByComparingTo("1");
  }

  @Test
  void variablesMustExistAndDiffer() {
    assertRefused("1 variable", () -> VectorSummary.empty(0));
    assertRefused("1 observation", () -> VectorSummary.of(new double[0][]));
    assertRefused("twice", () -> VectorSummary.empty(List.of("a", "a")));
    assertRefused("even", () -> VectorSummary.empty(3).pairedDifferences());
    assertRefused("variable 2", () -> VectorSummary.empty(2).sum(2));
    assertRefused("variable -1", () -> VectorSummary.empty(2).sum(-1));
  }
}
