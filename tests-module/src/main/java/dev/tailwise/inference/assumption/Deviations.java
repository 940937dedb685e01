package dev.tailwise.inference.assumption;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Residuals;
import dev.tailwise.internal.Lazy;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a test of normality sees: each value less its group's mean, in standard deviations. */
final class Deviations {
  private final List<List<BigDecimal>> groups;
  private final String noun;
  private final Lazy<double[]> sorted = new Lazy<>(this::standardise);

  /** Leaves out any group of one among several, which has no deviation. */
  Deviations(Map<String, List<BigDecimal>> all) {
    boolean single = all.size() == 1;
    groups = all.values().stream().filter(group -> single || group.size() > 1).toList();
    noun = single ? "value" : "residual";
  }

  List<List<BigDecimal>> groups() {
    return groups;
  }

  long count() {
    return groups.stream().mapToLong(List::size).sum();
  }

  /** Returns "value" or "residual". */
  String noun() {
    return noun;
  }

  /** Returns the deviations, ascending, or refuses if all are 0. */
  double[] sorted() {
    return sorted.get();
  }

  /**
   * Warns of coarse rounding. Steps of h standard deviations add about n·h²/12 to A², so what is
   * coarse depends on n.
   */
  List<String> tieWarnings() {
    double[] values = sorted();
    long distinct =
        1 + IntStream.range(1, values.length).filter(i -> values[i] != values[i - 1]).count();
    return distinct > Math.min(values.length / 3.0, 24 * Math.sqrt(values.length)) && distinct > 2
        ? List.of()
        : List.of(
            "Only "
                + distinct
                + " of the values are distinct, and coarse rounding alone can make this test reject.");
  }

  private double[] standardise() {
    double[] values = Residuals.standardised(groups);
    Degenerate.unless(
        values.length > 0,
        Reason.NO_VARIATION,
        "there is no variation: all " + noun + "s are equal, so they have no shape");
    Arrays.sort(values);
    return values;
  }
}
