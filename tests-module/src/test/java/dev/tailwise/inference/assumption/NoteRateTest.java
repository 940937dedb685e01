package dev.tailwise.inference.assumption;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.NullRate;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.FactorialAnova;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.anova.WelchAnova;
import dev.tailwise.inference.ttest.TTest;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Simulates how often each note on assumptions is given, where it should be and where it should
 * not. {@code -Dtrials=4000} prints the rates of docs/benchmarks.md.
 */
class NoteRateTest {
  private static final int TRIALS = Integer.getInteger("trials", 300);

  @ParameterizedTest(name = "{0}: {1} errors, groups of {2}, SDs {3}")
  @CsvSource({
    // test, errors, size, SDs, least and most rate of "unequal", least and most of "not normal"
    "anova, normal, 3, 1 1 1, 0, 0.04, 0, 0.08",
    "anova, normal, 10, 1 1 1, 0, 0.08, 0, 0.09",
    "anova, normal, 100, 1 1 1, 0, 0.06, 0, 0.05",
    "anova, normal, 2, 1 1 1 1 1 1 1 1 1 1, 0, 0.04, 0, 0.1",
    "anova, rounded, 5, 1 1 1 1, 0, 0.06, 0, 0.12",
    "anova, normal, 3, 100 1 1, 0.95, 1, 0, 0.02",
    "anova, normal, 5, 5 1 1, 0.6, 1, 0, 0.09",
    "anova, normal, 20, 2 1 1, 0.75, 1, 0, 0.09",
    "anova, skewed, 10, 1 1 1, 0, 0.2, 0.75, 1",
    "anova, skewed, 30, 1 1 1, 0, 0.1, 0.97, 1",
    "anova, long-tailed, 30, 1 1 1, 0, 0.15, 0.7, 1",
    "welch, normal, 10, 10 1 1, 0, 0, 0, 0.09",
    "welch, normal, 5, 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20, 0, 0, 0, 0.09",
    "welch, skewed, 20, 10 1 1, 0, 0, 0.9, 1",
    "factorial, normal, 5, 1 1 1 1 1 1, 0, 0.06, 0, 0.09",
    "factorial, normal, 5, 6 1 1 1 1 1, 0.85, 1, 0, 0.09",
    "factorial, skewed, 10, 1 1 1 1 1 1, 0, 0.15, 0.9, 1",
    "factorial, normal, 1, 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1, 0, 0, 0, 0.1",
    "ttest, normal, 15, 1, 0, 0, 0, 0.09",
    "ttest, skewed, 30, 1, 0, 0, 0.9, 1"
  })
  void aNoteIsGivenWhereItsFaultIsAndSeldomElsewhere(
      String test,
      String errors,
      int size,
      String spreads,
      double leastUnequal,
      double mostUnequal,
      double leastShape,
      double mostShape) {
    Random random = new Random(1);
    int unequal = 0;
    int shape = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String notes = run(test, draw(random, errors, size, spreads.split(" "))).notes().toString();
      unequal += notes.contains("look unequal") ? 1 : 0;
      shape += notes.contains("not look normal") ? 1 : 0;
    }
    if (System.getProperty("trials") != null) {
      System.out.printf(
          "%s, %s, %d, %s: unequal %.1f%%, not normal %.1f%%%n",
          test, errors, size, spreads, 100.0 * unequal / TRIALS, 100.0 * shape / TRIALS);
    }
    assertThat((double) unequal / TRIALS).as("unequal").isBetween(leastUnequal, mostUnequal);
    assertThat((double) shape / TRIALS).as("not normal").isBetween(leastShape, mostShape);
  }

  private static TestResult run(String test, GroupedData data) {
    return switch (test) {
      case "anova" -> OneWayAnova.test(data);
      case "welch" -> WelchAnova.test(data);
      case "factorial" -> FactorialAnova.of("a", "b").test(data);
      default -> TTest.oneSample().test(data, data.labels().get(0));
    };
  }

  private static GroupedData draw(Random random, String errors, int size, String[] spreads) {
    GroupedData data = GroupedData.empty("y", "a", "b");
    for (int cell = 0; cell < spreads.length; cell++) {
      for (int i = 0; i < size; i++) {
        double value = cell + Double.parseDouble(spreads[cell]) * error(random, errors);
        data.add(
            List.of("a" + cell % 2, "b" + cell / 2),
            BigDecimal.valueOf(Math.round(1e6 * value), 6));
      }
    }
    return data;
  }

  private static double error(Random random, String kind) {
    double z = random.nextGaussian();
    return switch (kind) {
      case "normal" -> z;
      case "rounded" -> Math.rint(3 * z) / 3;
      case "skewed" -> -Math.log(random.nextDouble());
      default ->
          z / Math.sqrt(Arrays.stream(NullRate.normal(random, 3, 0, 1)).map(x -> x * x).sum() / 3);
    };
  }
}
