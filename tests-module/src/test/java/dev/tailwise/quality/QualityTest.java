package dev.tailwise.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tailwise.inference.Interval;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Verdicts, refusals and coverage. The numbers are in the reference tables. */
class QualityTest {
  private final Random random = new Random(17);

  private double[] normal(int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> Math.rint(100 * random.nextGaussian()) / 100)
        .toArray();
  }

  @Test
  void theIntervalsCoverAndASoundProcessIsRarelyCalledUnstable() {
    int runs = 600;
    int[] misses = new int[5];
    int unstable = 0;
    for (int run = 0; run < runs; run++) {
      CapabilityResult result =
          Capability.between(-3, 6).withTarget(new BigDecimal("0.75")).study(normal(50));
      double[] truth = {1.5, 1, 1.5, 1, 1.2};
      for (int i = 0; i < truth.length; i++) {
        Interval interval = result.indices().get(i).interval(0.9);
        misses[i] += interval.lower() > truth[i] || interval.upper() < truth[i] ? 1 : 0;
      }
      unstable += result.conclusion(0.9).contains("not in control") ? 1 : 0;
    }
    assertThat(Arrays.stream(misses)).allSatisfy(count -> assertThat(count).isBetween(36, 84));
    assertThat(unstable).isLessThan(runs / 20);
  }

  @Test
  void theVerdictRestsOnTheIntervalAndOnControl() {
    double[] values = normal(200);
    assertThat(Capability.between(-6, 6).study(values).conclusion(0.95))
        .startsWith("The process is capable");
    assertThat(Capability.atMost(BigDecimal.valueOf(2)).study(values).conclusion(0.95))
        .startsWith("The process is not capable");
    assertThat(Capability.between(-4.1, 4.1).study(values).conclusion(0.95))
        .startsWith("The data do not settle");
    values[120] = 9;
    CapabilityResult disturbed = Capability.between(-20, 20).study(values);
    assertThat(disturbed.conclusion(0.95)).contains("not in control", "Ppk");
    assertThat(disturbed.notes())
        .anyMatch(note -> note.isWarning() && note.text().contains("121"))
        .anyMatch(note -> note.text().contains("normal"));
  }

  @Test
  void anUnbalancedGaugeStudyNamesItsCell() {
    GroupedData data = GroupedData.empty("size", "part", "operator");
    data.add(List.of("1", "A"), 1, 2).add(List.of("1", "B"), 1, 3).add(List.of("2", "A"), 5, 6);
    assertThatThrownBy(() -> GaugeStudy.crossed().study(data))
        .hasMessageContaining("part \"2\" has 0 measurements by operator \"B\"");
    assertThat(GaugeStudy.crossed().study(data.add(List.of("2", "B"), 7, 6)).notes())
        .anyMatch(note -> note.text().contains("pooled"));
  }
}
