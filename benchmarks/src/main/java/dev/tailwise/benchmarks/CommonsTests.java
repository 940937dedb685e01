package dev.tailwise.benchmarks;

import java.util.Arrays;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.OneWayAnova;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.TTest;

/** The tests of Commons Statistics, whose classes have the names of Tailwise's. */
final class CommonsTests {
  private CommonsTests() {}

  static double pValue(TestBenchmark.Kind kind, double[][] groups, long[][] table) {
    return switch (kind) {
      case WELCH -> TTest.withDefaults().test(groups[0], groups[1]).getPValue();
      case PAIRED -> TTest.withDefaults().pairedTest(groups[0], groups[1]).getPValue();
      case ANOVA -> OneWayAnova.withDefaults().test(Arrays.asList(groups)).getPValue();
      case MANN_WHITNEY ->
          MannWhitneyUTest.withDefaults()
              .with(PValueMethod.ASYMPTOTIC)
              .test(groups[0], groups[1])
              .getPValue();
      case CHI_SQUARED -> ChiSquareTest.withDefaults().test(table).getPValue();
    };
  }
}
