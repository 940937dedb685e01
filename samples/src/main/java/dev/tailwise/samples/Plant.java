package dev.tailwise.samples;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A plant's treatment and dried weight.
 *
 * @param treatment the control, or one of two treatments
 * @param weight the dried weight
 */
record Plant(String treatment, double weight) {
  /** Returns the thirty plants of Dobson (1983). */
  static Stream<Plant> all() {
    return Stream.of(
            treated("control", 4.17, 5.58, 5.18, 6.11, 4.50, 4.61, 5.17, 4.53, 5.33, 5.14),
            treated("first", 4.81, 4.17, 4.41, 3.59, 5.87, 3.83, 6.03, 4.89, 4.32, 4.69),
            treated("second", 6.31, 5.12, 5.54, 5.50, 5.37, 5.29, 4.92, 6.15, 5.80, 5.26))
        .flatMap(List::stream);
  }

  private static List<Plant> treated(String treatment, double... weights) {
    return Arrays.stream(weights).mapToObj(weight -> new Plant(treatment, weight)).toList();
  }
}
