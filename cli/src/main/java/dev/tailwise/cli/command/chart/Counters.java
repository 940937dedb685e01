package dev.tailwise.cli.command.chart;

import dev.tailwise.cli.message.Refusal;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;

/** Notices columns that number the rows or subgroups, and were charted as if they were measured. */
final class Counters {
  private static final int FEWEST_ROWS = 5;

  private final List<String> names;

  /** The variables that so far have only stayed the same or risen by 1. */
  private final BitSet counting = new BitSet();

  private BigDecimal[] last = {};
  private long lastNumber;

  Counters(List<String> names) {
    this.names = names;
    counting.set(0, names.size());
  }

  /** Takes the values of the row with this number. Rows between it and the last were skipped. */
  void see(BigDecimal[] values, long number) {
    for (int i = counting.nextSetBit(0);
        i >= 0 && last.length > 0;
        i = counting.nextSetBit(i + 1)) {
      BigDecimal step = values[i].subtract(last[i]);
      counting.set(
          i,
          step.scale() <= 0
              && step.signum() >= 0
              && step.compareTo(BigDecimal.valueOf(number - lastNumber)) <= 0);
    }
    last = values;
    lastNumber = number;
  }

  List<String> warnings() {
    return counting.stream()
        .filter(i -> lastNumber >= FEWEST_ROWS)
        .mapToObj(
            i ->
                "The column "
                    + Refusal.quote(names.get(i))
                    + " seems to number the rows, but was charted as a variable. Give it as --label or --subgroup, or name the variables with --columns.")
        .toList();
  }
}
