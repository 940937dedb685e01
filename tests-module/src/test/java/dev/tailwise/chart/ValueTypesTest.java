package dev.tailwise.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ValueTypesTest {
  private static final double[][] ROWS = {{1, 2}, {2, 1}, {3, 5}, {4, 4}, {6, 5}, {2, 3}};

  @Test
  void theSameStudyTwiceGivesEqualValues() {
    ChartResult first = ControlChart.tSquared().study(ROWS, "a", "b");
    ChartResult second = ControlChart.tSquared().study(ROWS, "a", "b");
    assertThat(first.points())
        .isEqualTo(second.points())
        .hasSameHashCodeAs(second.points())
        .doesNotHaveDuplicates();
    assertThat(first.baseline().history())
        .isEqualTo(second.baseline().history())
        .doesNotHaveDuplicates();
    assertThat(Baseline.parse(first.baseline().toJson()))
        .isEqualTo(second.baseline())
        .hasSameHashCodeAs(second.baseline())
        .isNotEqualTo(second.baseline().withProperty("line", "2"));
    assertThat(first.baseline().chart())
        .isEqualTo(ControlChart.tSquared())
        .isNotEqualTo(ControlChart.tSquared().withAlpha(0.01));
  }

  @Test
  void trailingZerosMakeNoDifference() {
    assertThat(Subgroup.of("a", new BigDecimal[] {new BigDecimal("1.50")}))
        .isEqualTo(Subgroup.of("a", new double[] {1.5}))
        .isNotEqualTo(Subgroup.of("b", new double[] {1.5}));
    assertThat(Interval.of(new BigDecimal("1.00"), BigDecimal.TEN, Alternative.GREATER, 0.9))
        .isEqualTo(Interval.of(1, Double.POSITIVE_INFINITY, 0.9))
        .isNotEqualTo(Interval.of(1, 10, 0.9));
  }
}
