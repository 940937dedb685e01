package dev.tailwise.quality;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.inference.Note;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Simulates how often a study of capability, a gauge or a chart is doubted, where it should be and
 * where it should not. {@code -Dtrials=1000} prints the rates.
 */
class WarningRateTest {
  private static final int TRIALS = Integer.getInteger("trials", 100);

  @ParameterizedTest
  @CsvSource({
    "normal, 30, 1",
    "normal, 100, 1",
    "normal, 400, 1",
    "normal, 2000, 1",
    "normal, 30, 5",
    "normal, 100, 2",
    "normal, 125, 5",
    "normal, 400, 4",
    "normal, 400, 20",
    "normal, 2000, 5",
    "rounded, 400, 1",
    "rounded, 400, 5"
  })
  void aSoundProcessSeldomGetsAnyNote(String process, int count, int size) {
    assertThat(
            rate(
                "any note: " + process + " " + count + "/" + size,
                random -> !study(random, process, count, size).notes().isEmpty()))
        .isLessThanOrEqualTo(0.1);
  }

  @ParameterizedTest
  @CsvSource({
    "shift, 30, 1, 0.4", "shift, 100, 1, 0.95", "shift, 100, 5, 0.95", "drift, 100, 1, 0.9",
        "drift, 100, 5, 0.9",
    "spike, 100, 1, 0.85", "spike, 400, 1, 0.85", "spike, 100, 5, 0.6", "lots, 100, 5, 0.9",
        "dependent, 100, 1, 0.9"
  })
  void anUnstableProcessIsCaught(String process, int count, int size, double least) {
    assertThat(
            rate(
                "out of control: " + process + " " + count + "/" + size,
                random -> !study(random, process, count, size).isInControl()))
        .isGreaterThanOrEqualTo(least);
  }

  @ParameterizedTest
  @CsvSource({
    "skewed, 30, 0.4",
    "skewed, 100, 0.95",
    "long-tailed, 100, 0.65",
    "long-tailed, 400, 0.95",
    "uniform, 100, 0.9"
  })
  void anotherShapeIsCaught(String process, int count, double least) {
    assertThat(
            rate(
                "not normal: " + process + " " + count,
                random ->
                    study(random, process, count, 1)
                        .notes()
                        .toString()
                        .contains("not look normal")))
        .isGreaterThanOrEqualTo(least);
  }

  @ParameterizedTest
  @CsvSource({
    // parts, operators, repeats, step and slip in SDs of repeatability, least and most rate
    "10, 3, 3, 0.01, 0, 0, 0.1",
    "10, 3, 2, 0.01, 0, 0, 0.1",
    "5, 2, 2, 0.01, 0, 0, 0.1",
    "10, 3, 3, 2, 0, 0, 0.1",
    "10, 3, 3, 0.01, 8, 0.9, 1"
  })
  void aGaugeIsDoubtedForASlipAndSeldomElse(
      int parts, int operators, int repeats, double step, double slip, double least, double most) {
    Predicate<Random> doubted =
        random -> {
          GroupedData data = GroupedData.empty("y", "part", "operator");
          double[] bias =
              IntStream.range(0, operators).mapToDouble(i -> random.nextGaussian()).toArray();
          for (int part = 0; part < parts; part++) {
            double truth = 20 * random.nextGaussian();
            for (int i = 0; i < operators * repeats; i++) {
              double value =
                  truth + bias[i / repeats] + random.nextGaussian() + (part + i == 0 ? slip : 0);
              data.add(
                  List.of("p" + part, "o" + i / repeats),
                  BigDecimal.valueOf(Math.round(value / step)));
            }
          }
          GaugeResult result = GaugeStudy.crossed().study(data, "part", "operator");
          return result.notes().stream().anyMatch(Note::isWarning)
              || (slip == 0 && !result.isPooled());
        };
    assertThat(rate("gauge: " + List.of(parts, operators, repeats, step, slip), doubted))
        .isBetween(least, most);
  }

  @ParameterizedTest
  @CsvSource({
    "INDIVIDUALS, 30, 1, 1", "INDIVIDUALS, 400, 1, 1", "XBAR_R, 25, 5, 1", "XBAR_S, 100, 4, 1",
        "EWMA, 100, 1, 1",
    "T2, 30, 1, 3", "T2, 400, 1, 3", "T2, 25, 5, 2", "MEWMA, 100, 1, 3",
        "GENERALIZED_VARIANCE, 25, 6, 2"
  })
  void aChartOfASoundProcessSeldomGetsAnyNote(
      ControlChart.Type type, int count, int size, int variables) {
    List<String> names = IntStream.range(0, variables).mapToObj(i -> "x" + i).toList();
    Predicate<Random> noted =
        random -> {
          List<Subgroup> points =
              IntStream.range(0, count)
                  .mapToObj(
                      i ->
                          Subgroup.of(
                              "" + i,
                              IntStream.range(0, size)
                                  .mapToObj(
                                      row ->
                                          names.stream()
                                              .map(name -> recorded(random.nextGaussian()))
                                              .toArray(BigDecimal[]::new))
                                  .toArray(BigDecimal[][]::new)))
                  .toList();
          return !ControlChart.of(type).study(points, names).notes().isEmpty();
        };
    assertThat(rate("chart: " + List.of(type, count, size, variables), noted))
        .isLessThanOrEqualTo(0.05);
  }

  private static double rate(String name, Predicate<Random> trial) {
    Random random = new Random(1);
    double rate =
        IntStream.range(0, TRIALS).filter(i -> trial.test(random)).count() / (double) TRIALS;
    if (System.getProperty("trials") != null) {
      System.out.printf("%s: %.1f%%%n", name, 100 * rate);
    }
    return rate;
  }

  private static CapabilityResult study(Random random, String process, int count, int size) {
    GroupedData data = GroupedData.empty();
    double carried = 0;
    for (int i = 0; i < count; i++) {
      double z = random.nextGaussian();
      if (process.equals("lots") && i % size == 0) {
        carried = random.nextGaussian();
      } else if (process.equals("dependent")) {
        carried = 0.5 * carried + z;
      }
      double value =
          switch (process) {
            case "normal" -> z;
            case "rounded" -> Math.rint(2 * z) / 2;
            case "shift" -> z + (2 * i < count ? 0 : 1.5);
            case "drift" -> z + 2.0 * i / count;
            case "spike" -> z + (i == count / 2 ? 6 : 0);
            case "lots" -> z + carried;
            case "dependent" -> carried;
            case "skewed" -> Math.exp(z / 2);
            case "uniform" -> random.nextDouble();
            default ->
                z
                    / Math.sqrt(
                        IntStream.range(0, 3)
                                .mapToDouble(j -> Math.pow(random.nextGaussian(), 2))
                                .sum()
                            / 3);
          };
      data.add(size == 1 ? "" : "s" + i / size, recorded(value));
    }
    return Capability.between(-9, 9).study(data);
  }

  private static BigDecimal recorded(double value) {
    return BigDecimal.valueOf(Math.round(1000 * value), 3);
  }
}
