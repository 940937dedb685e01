package dev.tailwise.report.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.TestResult;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.option.Options;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the reports on counts, ranks, correlations, vectors and shapes to what a clean study should
 * get. {@code -Dtrials=1000} prints the rates of docs/benchmarks.md.
 */
class CleanStudiesTest {
  private static final int TRIALS = Integer.getInteger("trials", 100);
  private static final Pattern DOUBT = Pattern.compile("seem|rough|far off|Too few");

  @ParameterizedTest(name = "{0}: {1} of {2}")
  @CsvSource({
    // test; groups, strata or variables; cases in each; the greatest rate
    "fit, 4, 10, 0.1",
    "poisson, 3, 60, 0.1",
    "binomial, 1, 20, 0.1",
    "table, 2, 20, 0.1",
    "table, 4, 40, 0.1",
    "fisher, 2, 8, 0.1",
    "mcnemar, 2, 25, 0.1",
    "strata, 3, 20, 0.1",
    "strata, 4, 10, 0.1",
    "strata, 8, 30, 0.1",
    "mannwhitney, 2, 6, 0.1",
    "mannwhitney, 2, 60, 0.1",
    "ratings, 2, 20, 0.1",
    "ratings, 2, 60, 0.1",
    "wilcoxon, 1, 8, 0.1",
    "wilcoxon, 1, 60, 0.1",
    "kruskal, 3, 4, 0.1",
    "kruskal, 4, 12, 0.1",
    "friedman, 3, 6, 0.1",
    "friedman, 5, 15, 0.1",
    "pearson, 2, 20, 0.1",
    "spearman, 2, 8, 0.1",
    "spearman, 2, 20, 0.1",
    "spearman, 2, 40, 0.1",
    "kendall, 2, 20, 0.1",
    "hotelling, 3, 15, 0.1",
    "hotelling, 6, 8, 0.1",
    "manova, 4, 15, 0.1",
    "manova, 6, 8, 0.1",
    "ks, 2, 20, 0.1",
    "ks of one, 1, 10, 0.1",
    "ks of one, 1, 50, 0.1",
    // These are too small for χ², and the warning that says so is true.
    "table, 2, 12, 1",
    "table, 4, 25, 1",
    "mcnemar, 2, 10, 1",
  })
  void aCleanStudySeldomGetsAWarningOrADoubt(String test, int k, int n, double most) {
    Studies studies = new Studies(new Random(1), 0);
    // The test of equal odds ratios errs in 5%, which a hundred trials cannot tell from 10%.
    int trials = test.equals("strata") ? Math.max(TRIALS, 1000) : TRIALS;
    int doubted = 0;
    for (int trial = 0; trial < trials; trial++) {
      Document report = Builders.of(studies.run(test, k, n), Options.defaults());
      doubted +=
          !report.warnings().isEmpty() || report.notes().stream().anyMatch(DOUBT.asPredicate())
              ? 1
              : 0;
    }
    if (System.getProperty("trials") != null) {
      System.out.printf("%s, %d, %d: %.1f%%%n", test, k, n, 100.0 * doubted / trials);
    }
    assertThat((double) doubted / trials).isBetween(most == 1 ? 0.1 : 0, most);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fit",
        "table",
        "strata",
        "exact strata",
        "mcnemar",
        "binomial",
        "mannwhitney",
        "ratings",
        "wilcoxon",
        "kruskal",
        "friedman",
        "pearson",
        "spearman",
        "kendall"
      })
  void anEstimateLiesInItsOwnInterval(String test) {
    Random random = new Random(2);
    int intervals = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      int k = 2 + random.nextInt(test.equals("mcnemar") ? 1 : 7);
      TestResult result = new Studies(random, trial % 4).run(test, k, 5 + random.nextInt(4));
      double confidence = new double[] {0.8, 0.95, 0.99}[trial % 3];
      for (Quantity size : result.findings().get(0).sizes()) {
        for (Interval interval : size.interval(confidence).stream().toList()) {
          intervals++;
          assertThat(size.value()).as("%s", result).isBetween(interval.lower(), interval.upper());
        }
      }
    }
    assertThat(intervals).isGreaterThan(TRIALS / 2);
  }
}
