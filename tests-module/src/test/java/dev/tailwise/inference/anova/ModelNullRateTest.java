package dev.tailwise.inference.anova;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.PValue;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Simulates true null hypotheses, with every other effect present. */
class ModelNullRateTest {
  private static final int RUNS = 800;

  private final Random random = new Random(15);
  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void aTreatmentThatDiffersOnlyThroughItsCovariate() {
    LinearModel model = LinearModel.of("y ~ x + g", "x");
    for (int run = 0; run < RUNS; run++) {
      ModelData data = model.emptyData().keepSummariesOnly();
      for (int i = 0; i < 14; i++) {
        double x = noise() + i % 3;
        data.add(List.of("g" + i % 3), 2 * x + noise(), x);
      }
      LinearModelResult result = model.test(data);
      count("F", result.conclusionPValue("g"));
      count("contrast", result.means("g").trend(1).pValue());
      count(
          "Bonferroni",
          PostHoc.bonferroni().compare(result.means("g")).pairs().stream()
              .map(Comparison::pValue)
              .min(Comparator.naturalOrder())
              .orElseThrow());
    }
    assertRates();
  }

  @Test
  void wholePlotsThatVaryMoreThanTheirParts() {
    LinearModel model = LinearModel.of("y ~ a*b + Error(plot)");
    for (int run = 0; run < RUNS; run++) {
      ModelData data = model.emptyData().keepSummariesOnly();
      for (int plot = 0; plot < 6; plot++) {
        double own = 3 * noise();
        for (int part = 0; part < 2; part++) {
          data.add(List.of("a" + plot % 2, "b" + part, "p" + plot), own + noise());
        }
      }
      LinearModelResult result = model.test(data);
      result.effects().forEach(effect -> count(effect.source(), effect.pValue().orElseThrow()));
      count("any", result.pValue());
    }
    assertRates();
  }

  @Test
  void unequalGroupsOfSubjectsWithoutSphericity() {
    LinearModel model = LinearModel.of("y ~ g").withWithinFactor("t", List.of("1", "2", "3", "4"));
    for (int run = 0; run < RUNS; run++) {
      ModelData data = model.emptyData().keepSummariesOnly();
      for (int subject = 0; subject < 16; subject++) {
        double own = 2 * noise();
        data.add(
            List.of(subject < 6 ? "a" : "b"),
            own + noise(),
            own + noise(),
            own + noise(),
            own + 4 * noise());
      }
      LinearModelResult result = model.test(data);
      result
          .effects()
          .forEach(effect -> count(effect.source(), result.conclusionPValue(effect.source())));
      count("pair", result.means("t").contrast(Map.of("1", 1, "4", -1)).pValue());
    }
    assertRates();
  }

  @Test
  void theChecksRarelyFlagSoundData() {
    LinearModel line = LinearModel.of("y ~ x", "x");
    LinearModel repeated = LinearModel.of("y ~ 1").withWithinFactor("t", List.of("1", "2", "3"));
    int[] flagged = new int[2];
    for (int run = 0; run < RUNS / 2; run++) {
      ModelData rows = line.emptyData();
      ModelData subjects = repeated.emptyData();
      for (int i = 0; i < 20; i++) {
        rows.add(List.of(), i + noise(), i);
        subjects.add(List.of(), i + noise(), i + noise(), i + noise());
      }
      flagged[0] += line.test(rows).diagnosis().notes().isEmpty() ? 0 : 1;
      flagged[1] += repeated.test(subjects).diagnosis().notes().isEmpty() ? 0 : 1;
    }
    assertThat(Arrays.stream(flagged)).allSatisfy(count -> assertThat(count).isBetween(4, 40));
  }

  private double noise() {
    return Math.rint(1024 * random.nextGaussian()) / 1024;
  }

  private void count(String test, PValue p) {
    counts.merge(test, p.isBelow(0.05) ? 1 : 0, Integer::sum);
  }

  /** 40 rejections are expected, with a standard deviation of 6.2. */
  private void assertRates() {
    assertThat(counts)
        .isNotEmpty()
        .allSatisfy((test, count) -> assertThat(count).as(test).isBetween(20, 60));
  }
}
