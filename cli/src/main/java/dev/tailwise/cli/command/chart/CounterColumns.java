package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Notices a column of running numbers that was charted as if it were a measurement. */
final class CounterColumns {
  private CounterColumns() {}

  /** The numbers 1 to n, from whatever start, have the variance n(n + 1)/12. */
  static List<String> warnings(Baseline baseline, List<Subgroup> past, PointLayout layout) {
    BigDecimal n = BigDecimal.valueOf(past.size());
    BigDecimal counting = Decimals.reported(Decimals.divide(n.multiply(n.add(BigDecimal.ONE)), 12));
    return IntStream.range(0, layout.variables().size())
        .filter(i -> baseline.covariance(i, i).compareTo(counting) == 0)
        .mapToObj(i -> layout.names().get(i))
        .map(
            name ->
                "The column "
                    + Refusal.quote(name)
                    + " seems to number the rows, but was charted as a variable. Give it as --label, or name the variables with --columns.")
        .toList();
  }
}
