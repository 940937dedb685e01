package dev.tailwise.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.distribution.Binomial;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.distribution.Poisson;
import dev.tailwise.summary.Summary;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded simulations of short baselines. With -Dtrials=N they run longer and print. */
class ExpectedRateTest {
  private static final int TRIALS = Integer.getInteger("trials", 500);
  private static final int NEW_POINTS = 400;

  /** A moving average needs these points to reach its steady state. */
  private static final int WARM_UP = 40;

  /** Asking for the expected rate takes longer than a trial, so only so many are asked. */
  private static final int ASKED = 20;

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({
    "EWMA, 25, 1",
    "EWMA, 100, 1",
    "INDIVIDUALS, 25, 1",
    "XBAR_R, 20, 5",
    "XBAR_S, 20, 5",
    "MEWMA, 50, 1",
    "P, 25, 1",
    "C, 25, 1"
  })
  void theRateToExpectIsThatOfNewPoints(ControlChart.Type type, int points, int size) {
    List<String> names = Simulated.names(type.isOfOneVariable() ? 1 : 2);
    double expected = 0;
    double stated = 0;
    double[] rates = new double[TRIALS];
    for (int trial = 0; trial < TRIALS; trial++) {
      ChartResult study =
          ControlChart.of(type).study(draw(type, points, size, names.size()), names);
      if (trial < ASKED) {
        expected += study.expectedFalseAlarmRate() / ASKED;
        stated += study.falseAlarmRate() / ASKED;
      }
      Monitor monitor = study.baseline().monitor();
      draw(type, WARM_UP, size, names.size()).forEach(monitor::observe);
      rates[trial] =
          monitor.judge(draw(type, NEW_POINTS, size, names.size())).signals().size()
              / (double) NEW_POINTS;
    }
    Summary seen = Summary.of(rates);
    if (System.getProperty("trials") != null) {
      System.out.printf(
          "%s, %d points: stated %.4f, expected %.4f, seen %.4f%n",
          type, points, stated, expected, seen.mean());
    }
    assertThat(expected)
        .isGreaterThan(stated)
        .isCloseTo(
            seen.mean(),
            within(0.1 * seen.mean() + 3 * seen.standardDeviation() / Math.sqrt(TRIALS)));
  }

  /** Counts are of 200 items of which 5% are faulty, or of faults that average 10. */
  private List<Subgroup> draw(ControlChart.Type type, int count, int size, int variables) {
    if (!type.isOfCounts()) {
      return Simulated.points(random, count, size, variables);
    }
    Distribution counts = type == ControlChart.Type.P ? Binomial.of(200, 0.05) : Poisson.of(10);
    double[] below = IntStream.range(0, 50).mapToDouble(counts::cdf).toArray();
    return random
        .doubles(count)
        .mapToObj(
            u ->
                Subgroup.of("", new double[] {-1 - Arrays.binarySearch(below, u)})
                    .among(type == ControlChart.Type.P ? 200 : 1))
        .toList();
  }
}
