package dev.tailwise.inference.anova;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Quantity;
import dev.tailwise.rows.Rows;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Simulates whole studies, with all their checks together. {@code -Dtrials=4000} prints the rates
 * of docs/benchmarks.md.
 */
class CleanStudiesTest {
  private static final int TRIALS = Integer.getInteger("trials", 150);

  /** Three standard errors of a rate of 10%. */
  private static final double MARGIN = 0.9 / Math.sqrt(TRIALS);

  private final Random random = new Random(1);

  @ParameterizedTest(name = "{0}: {1} subjects in {2} conditions")
  @CsvSource({
    "y ~ a, 30, 1",
    "y ~ a, 300, 1",
    "y ~ a * b, 36, 1",
    "y ~ a + b, 36, 1",
    "y ~ a + x, 30, 1",
    "y ~ a + b + x, 120, 1",
    "y ~ x, 10, 1",
    "y ~ x, 100, 1",
    "y ~ x + z, 40, 1",
    "y ~ a / cage, 36, 1",
    "t, 5, 8",
    "t, 8, 4",
    "t, 30, 3",
    "a t, 24, 4",
    "t u, 12, 9",
    "a t u, 24, 9"
  })
  void atMostATenthOfCleanStudiesAreDoubted(String design, int subjects, int conditions) {
    int doubted = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      doubted += fit(design, subjects, conditions, 0).notes().isEmpty() ? 0 : 1;
    }
    assertThat(rate(design + ", " + subjects + " × " + conditions + ", doubted", doubted))
        .isLessThan(0.1 + MARGIN / 2);
  }

  @ParameterizedTest(name = "{0} subjects in {1} conditions, fanning by {2}")
  @CsvSource({"5, 8, 0", "3, 4, 0", "12, 5, 0", "5, 8, 1", "12, 5, 1"})
  void theVerdictAndItsIntervalHoldTheirLevel(int subjects, int conditions, double fanning) {
    int rejected = 0;
    int excluded = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Finding finding = fit("t", subjects, conditions, fanning).effect("t");
      Quantity size = finding.sizes().get(1);
      Interval interval = size.interval(0.95).orElseThrow();
      assertThat(size.value()).isBetween(interval.lower(), interval.upper());
      rejected += finding.rejects(0.05) ? 1 : 0;
      excluded += interval.lower() > 0 ? 1 : 0;
    }
    String name = subjects + " × " + conditions + ", fanning " + fanning;
    assertThat(rate(name + ", rejected", rejected))
        .isBetween(0.03 - MARGIN / 3, 0.075 + MARGIN / 2);
    assertThat(rate(name + ", excludes 0", excluded)).isLessThan(0.04 + MARGIN * 2 / 3);
  }

  /** The rows have columns that the design does not use, and that have no effect. */
  private LinearModelResult fit(String design, int subjects, int conditions, double fanning) {
    int inner = design.contains("u") ? 3 : conditions;
    double[] levels =
        IntStream.range(0, subjects).mapToDouble(i -> random.nextGaussian()).toArray();
    double[] slopes =
        IntStream.range(0, subjects).mapToDouble(i -> fanning * random.nextGaussian()).toArray();
    Rows rows =
        Studies.rows(
            "id a b cage age t u x z y",
            subjects * conditions,
            i -> {
              int id = i / conditions;
              return List.of(
                  id,
                  "a" + id % 3,
                  "b" + id / 3 % 2,
                  "c" + (design.contains("cage") ? id % 12 : 0),
                  20 + random.nextInt(40),
                  "t" + i % inner,
                  "u" + i % conditions / inner,
                  random.nextGaussian(),
                  random.nextGaussian(),
                  10 + levels[id] + slopes[id] * (i % conditions) + random.nextGaussian());
            });
    return (design.contains("~")
            ? Design.ofFormula(design)
            : Design.of("y").factors(design.split(" ")).subject("id"))
        .fit(rows);
  }

  private static double rate(String name, int count) {
    if (System.getProperty("trials") != null) {
      System.out.printf("%s: %.1f%%%n", name, 100.0 * count / TRIALS);
    }
    return (double) count / TRIALS;
  }
}
