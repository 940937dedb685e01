package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Extent;
import dev.tailwise.report.figure.draw.Scale;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A logarithmic scale of positive coordinates, marked at powers of ten. */
final class LogScale implements Scale {
  private static final double MARGIN = 0.05;

  /** Over fewer powers of ten than this, 2 and 5 times each are marked too. */
  private static final double FEW_DECADES = 2.5;

  private static final int MOST_ZEROS = 4;

  private final double low;
  private final double decades;

  LogScale(Extent extent) {
    double least = Math.log10(Math.max(Double.MIN_NORMAL, extent.least()));
    double range = Math.max(1, Math.log10(Math.max(Double.MIN_NORMAL, extent.greatest())) - least);
    low = least - MARGIN * range;
    decades = (1 + 2 * MARGIN) * range;
  }

  @Override
  public double share(double coordinate) {
    return coordinate <= 0 ? 0 : Math.max(0, Math.min(1, (Math.log10(coordinate) - low) / decades));
  }

  @Override
  public List<Tick> ticks(int most) {
    boolean fine = decades < FEW_DECADES && 3 * decades < most;
    int stride = (int) Math.ceil(decades / Math.max(1, most));

    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(low); power <= low + decades; power++) {
      for (int multiple : fine ? new int[] {1, 2, 5} : new int[] {1}) {
        double share = (power + Math.log10(multiple) - low) / decades;
        if (power % stride == 0 && share >= 0 && share <= 1) {
          BigDecimal value = BigDecimal.valueOf(multiple, -power);
          boolean plain = Math.abs(power) <= MOST_ZEROS;
          ticks.add(new Tick(share, plain ? value.toPlainString() : Digits.scientific(value, 1)));
        }
      }
    }
    return ticks;
  }

  @Override
  public String qualifier() {
    return "(log scale)";
  }
}
