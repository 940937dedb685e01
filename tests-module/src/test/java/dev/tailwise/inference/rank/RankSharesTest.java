package dev.tailwise.inference.rank;

import static dev.tailwise.Closeness.assertClose;

import dev.tailwise.distribution.StudentT;
import dev.tailwise.inference.Interval;
import dev.tailwise.summary.Summary;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A large share's interval ends where the delta method puts it, worked out here pair by pair. */
class RankSharesTest {
  @Test
  void theEndsOfEpsilonSquared() {
    double[][] groups = {
      {1, 2, 2, 3, 4, 5, 16}, {5, 6, 7, 7, 8, 9}, {3, 9, 12, 13, 14, 15, 17, 18}
    };
    KruskalWallisResult result = KruskalWallis.test(groups);
    double[] all = Stream.of(groups).flatMapToDouble(DoubleStream::of).toArray();
    DoubleUnaryOperator rank = x -> DoubleStream.of(all).map(y -> Math.signum(x - y) / 2).sum();
    double[] means =
        Stream.of(groups)
            .mapToDouble(own -> DoubleStream.of(own).map(rank).average().orElseThrow())
            .toArray();
    double variance = 0;
    for (int g = 0; g < groups.length; g++) {
      Summary influence = Summary.empty();
      for (double x : groups[g]) {
        double sum = 0;
        for (int h = 0; h < groups.length; h++) {
          sum +=
              (means[g] - means[h])
                  * DoubleStream.of(groups[h]).map(y -> Math.signum(x - y) / 2).sum();
        }
        influence.add(2 * sum / DoubleStream.of(all).map(rank).map(r -> r * r).sum());
      }
      variance += groups[g].length * influence.variance();
    }
    assertEnds(result.epsilonSquaredInterval(0.9), result.epsilonSquared(), 2.0 / 18, variance, 18);
  }

  /**
   * Of 12 subjects 11 agree and one reverses the order. So the mean ranks are ±5/6 and W is 25/36.
   */
  @Test
  void theEndsOfKendallsW() {
    double[][] subjects = new double[12][];
    Arrays.setAll(subjects, i -> i == 0 ? new double[] {3, 2, 1} : new double[] {1, 2, 3});
    // A subject's influence is ±5/3 − W. The squares about their mean are 25/324 and 3025/324.
    double variance = (11 * 25 + 3025) / 324.0 / 11 / 12;
    double df = 2 * Math.pow(11 * 25 + 3025, 2) / (12 * (3000 * 3000 / 12.0));
    assertEnds(Friedman.test(subjects).kendallWInterval(0.9), 25 / 36.0, 2.0 / 22, variance, df);
  }

  private static void assertEnds(
      Interval interval, double share, double chance, double variance, double df) {
    double centre = Math.sqrt(share - (1 - share) * chance);
    double z = Math.log((1 + centre) / (1 - centre)) / 2;
    double margin =
        StudentT.of(df).upperQuantile(0.05) * Math.sqrt(variance / share) / 2 / (1 - share);
    assertClose(interval.upper(), Math.pow(Math.tanh(z + margin), 2), 1e-12);
    assertClose(interval.lower(), Math.pow(Math.tanh(Math.max(0, z - margin)), 2), 1e-12);
  }
}
