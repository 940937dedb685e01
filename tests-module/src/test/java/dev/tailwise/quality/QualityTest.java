package dev.tailwise.quality;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tailwise.inference.Interval;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
      unstable += result.isInControl() ? 0 : 1;
    }
    assertThat(Arrays.stream(misses)).allSatisfy(count -> assertThat(count).isBetween(36, 84));
    assertThat(unstable).isLessThan(runs / 20);
  }

  @Test
  void theVerdictRestsOnTheIntervalAndOnControl() {
    double[] values = normal(200);
    assertThat(Capability.between(-6, 6).study(values).conclusion())
        .startsWith("The process is capable");
    assertThat(Capability.atMost(BigDecimal.valueOf(2)).study(values).conclusion())
        .startsWith("The process is not capable");
    assertThat(Capability.between(-4.1, 4.1).study(values).conclusion())
        .startsWith("The data do not settle");
    values[120] = 9;
    CapabilityResult disturbed = Capability.between(-20, 20).study(values);
    assertThat(disturbed.conclusion()).contains("not in control", "Ppk");
    assertThat(disturbed.notes())
        .anyMatch(note -> note.isWarning() && note.text().contains("121"))
        .anyMatch(note -> note.text().contains("normal"));
  }

  @Test
  @SuppressWarnings("deprecation")
  void theVerdictTakesAConfidenceOnlyByThatName() {
    CapabilityResult result = Capability.between(-6, 6).study(normal(200));
    assertThat(result.conclusion()).contains("(95% interval ");
    assertThat(result.conclusionWithConfidence(0.8))
        .contains("(80% interval ")
        .isEqualTo(result.conclusion(0.8));
    assertRefused("confidence", () -> result.conclusionWithConfidence(95));
  }

  @Test
  @SuppressWarnings("deprecation")
  void aGaugeStudyFindsItsFactorsByName() {
    GroupedData partFirst = GroupedData.empty("size", "part", "operator");
    GroupedData operatorFirst = GroupedData.empty("size", "operator", "part");
    for (int part = 0; part < 3; part++) {
      for (String operator : List.of("A", "B")) {
        partFirst.add(List.of("" + part, operator), 100 * part, 100 * part + 2);
        operatorFirst.add(List.of(operator, "" + part), 100 * part, 100 * part + 2);
      }
    }
    GaugeStudy study = GaugeStudy.crossed();
    // The mean squares are 40,000 for the parts and 12/8 for the pooled error.
    assertThat(List.of(study.study(operatorFirst, "part", "operator"), study.study(partFirst)))
        .allSatisfy(
            result ->
                assertThat(result.variance(GaugeResult.Source.PART))
                    .isEqualByComparingTo("9999.625"));
    assertRefused(
        "[part, operator], but are [panel, operator]",
        () -> study.study(partFirst, "panel", "operator"));
    assertRefused("but are [part, part]", () -> study.study(partFirst, "part", "part"));
  }

  @Test
  void anUnbalancedGaugeStudyNamesItsCell() {
    GroupedData data = GroupedData.empty("size", "part", "operator");
    data.add(List.of("1", "A"), 1, 2).add(List.of("1", "B"), 1, 3).add(List.of("2", "A"), 5, 6);
    assertThatThrownBy(() -> GaugeStudy.crossed().study(data, "part", "operator"))
        .hasMessageContaining("part \"2\" has 0 measurements by operator \"B\"");
    assertThat(
            GaugeStudy.crossed()
                .study(data.add(List.of("2", "B"), 7, 6), "part", "operator")
                .notes())
        .anyMatch(note -> note.text().contains("pooled"));
  }

  @Test
  void aSpecificationMustLeaveRoomForItsTarget() {
    BigDecimal one = BigDecimal.ONE;
    assertThat(Capability.between(1, 2.5)).hasToString("1 to 2.5");
    assertThat(Capability.atLeast(one).withTarget(BigDecimal.TEN)).hasToString("at least 1");
    assertThat(Capability.atMost(one)).hasToString("at most 1");
    assertThat(Capability.atLeast(0.1).withTarget(0.3).target()).contains(new BigDecimal("0.3"));
    assertRefused("a limit", () -> Capability.atMost(Double.NaN));
    assertRefused("below the upper", () -> Capability.between(1, 1));
    assertRefused("within the specification", () -> Capability.between(1, 2).withTarget(one));
    assertRefused("within the specification", () -> Capability.between(0, 1).withTarget(one));
  }

  @Test
  void aCapabilityStudyNeedsVariation() {
    Capability capability = Capability.between(0, 9);
    assertThat(capability.study(1, 2).toString()).startsWith("Cp = ");
    assertRefused("at least 2 observations", () -> capability.study(1));
    assertRefused("do not vary, so", () -> capability.study(1, 1, 1));
    assertRefused(
        "within any subgroup",
        () -> capability.study(GroupedData.empty().add("a", 1, 1).add("b", 2, 2)));
  }

  @Test
  void aCapabilityStudyNamesWhatWeakensIt() {
    Capability capability = Capability.between(-9, 9);
    GroupedData subgroups = GroupedData.empty("bore", "hour");
    Stream.of(0.0, 0.3, -0.2, 0.5, -0.4, 0.1)
        .forEach(x -> subgroups.add("" + x, x - 1.2, x - 0.5, x, x + 0.5, x + 1.2));
    CapabilityResult sound = capability.study(subgroups);
    assertThat(sound.measurement()).isEqualTo("bore");
    assertThat(sound.chart().points()).hasSize(6);
    assertThat(sound.quantiles()).isPresent();
    assertThat(sound.notes()).isEmpty();
    assertThat(capability.study(normal(29)).notes().toString()).contains("So few values");
    double[] drifting = normal(300);
    Arrays.parallelPrefix(drifting, (before, own) -> 0.4 * before + own);
    assertThat(capability.study(drifting).notes().toString())
        .contains("go by Pp and Ppk")
        .doesNotContain("autocorrelation");
    double[] coarse = Arrays.stream(normal(300)).map(x -> Math.rint(0.3 * x)).toArray();
    assertThat(capability.study(coarse).notes().toString())
        .contains("steps of 1")
        .doesNotContain("go by Pp");
  }
}
