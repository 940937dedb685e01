package dev.tailwise.chart.estimating;

import static dev.tailwise.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.chart.points.PackedList;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Role;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Burg's fit and its filter, on real and simulated series. */
class AutoregressionTest {
  /** The first 30 values of R's data set lh, from Diggle (1990). */
  private static final double[] HORMONE = {
    2.4, 2.4, 2.4, 2.2, 2.1, 1.5, 2.3, 2.3, 2.5, 2.0, 1.9, 1.7, 2.2, 1.8, 3.2, 3.2, 2.7, 2.2, 2.2,
    1.9, 1.9, 1.8, 2.7, 3.0, 2.3, 2.0, 2.0, 2.9, 2.9, 2.7
  };

  private static Points series(double... values) {
    return PackedList.pack(
        DoubleStream.of(values).mapToObj(x -> Subgroup.of("", new double[] {x})).toList(), 1);
  }

  /** The values are those of ar.burg(lh[1:30], FALSE, 4) in R. */
  @Test
  void theFitAndItsPredictionsAgreeWithR() {
    Autoregression model = Autoregression.fit(series(HORMONE), new BitSet(), 4);
    assertThat(model.reflections()[0])
        .containsExactly(
            new double[] {0.405534130694, -0.261169047445, -0.362241237032, 0.104082662696},
            within(1e-10));
    for (Role role : List.of(Role.IN_ESTIMATE, Role.NEW)) {
      double last = model.errors(series(HORMONE), index -> role).values(0).get(29).doubleValue();
      double shrink = role == Role.NEW ? Math.sqrt(26.0 / 34) : 1;
      assertClose(last, shrink * 0.068461329021, 1e-9);
    }
  }

  @Test
  void noPairSpansAPointThatIsLeftOut() {
    // Within each stretch the values alternate about 0, and across the gap they would not.
    Points points = series(1, -1, 1, -1, 1, 99, 1, -1, 1, -1, -1, 1, -1, -1);
    BitSet gap = new BitSet();
    gap.set(5);
    gap.set(13);
    assertThat(Autoregression.fit(points, gap, 1).reflections()[0][0])
        .isCloseTo(-0.8, within(1e-14));
  }

  /**
   * The errors of these variables are independent, but a slow drift moves them all together. So the
   * errors of order 0, which judge a first row, lie along one direction and would give a long tail.
   */
  @Test
  void aFirstRowSignalsNoMoreOftenThanTheOthers() {
    Random random = new Random(1);
    double[][] rows = new double[1500][6];
    for (int t = 1; t < rows.length; t++) {
      double common = random.nextGaussian();
      for (int i = 0; i < 6; i++) {
        rows[t][i] =
            (i % 2 == 0 ? 0.9 : -0.5) * rows[t - 1][i] + common + 0.2 * random.nextGaussian();
      }
    }
    Baseline baseline = ControlChart.tSquared().withAlpha(0.05).withLags(1).study(rows).baseline();
    assertThat(Stream.of(rows).filter(row -> baseline.monitor().observe(row).isSignal()).count())
        .isBetween(40L, 110L);
  }
}
