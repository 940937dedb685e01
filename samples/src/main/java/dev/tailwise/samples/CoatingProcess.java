package dev.tailwise.samples;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Monitor;
import dev.tailwise.chart.Subgroup;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A simulated coating line, from which the files coating-past.csv and coating-new.csv were made.
 *
 * <p>Thickness rises with viscosity and falls with temperature. There are two faults. In batch 17
 * the oven ran hot. From batch 73 a worn nozzle lays a thinner coat than viscosity and temperature
 * call for, while each of the three stays within its own limits.
 */
public final class CoatingProcess {
  static final int PAST = 60;
  static final int NEW = 16;

  private static final long SEED = 1;

  private CoatingProcess() {}

  /** Studies the past batches, and then watches the new ones. */
  public static void main(String[] args) {
    List<String> variables = List.of("temperature", "viscosity", "thickness");
    List<BigDecimal[]> rows = simulate();
    List<Subgroup> batches =
        IntStream.range(0, rows.size()).mapToObj(i -> Subgroup.of(label(i), rows.get(i))).toList();

    ChartResult first = ControlChart.tSquared().study(batches.subList(0, PAST), variables);
    first.signals().forEach(System.out::println);

    Baseline baseline =
        ControlChart.tSquared()
            .withExcluded(List.of("B17"))
            .study(batches.subList(0, PAST), variables)
            .baseline();
    Monitor monitor = baseline.monitor();
    for (Subgroup batch : batches.subList(PAST, PAST + NEW)) {
      System.out.println(monitor.observe(batch));
    }
  }

  static String label(int index) {
    return "B" + (index + 1);
  }

  static List<BigDecimal[]> simulate() {
    Random random = new Random(SEED);
    List<BigDecimal[]> rows = new ArrayList<>();
    for (int batch = 1; batch <= PAST + NEW; batch++) {
      double heat = random.nextGaussian() + (batch == 17 ? 5.5 : 0);
      double flow = random.nextGaussian();
      double coat =
          0.9 * flow - 0.25 * heat + 0.35 * random.nextGaussian() - (batch >= 73 ? 1.7 : 0);
      rows.add(
          new BigDecimal[] {
            measured(180 + 1.5 * heat, 1),
            measured(420 + 12 * flow, 0),
            measured(25 + 0.8 * coat, 2)
          });
    }
    return rows;
  }

  private static BigDecimal measured(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
  }
}
