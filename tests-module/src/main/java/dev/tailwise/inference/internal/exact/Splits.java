package dev.tailwise.inference.internal.exact;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The ways to split a total into parts that each have a limit, as a column's total is among rows.
 */
public final class Splits {
  private Splits() {}

  /** Passes each split to the action, in one array that is used again. */
  public static void forEach(long[] limits, long total, Consumer<long[]> action) {
    fill(limits, new long[limits.length], 0, total, Arrays.stream(limits).sum(), action);
  }

  /**
   * Returns the number of splits, in a time that does not depend on the last limit. It is right up
   * to 2⁵³, and vast where the true number is.
   */
  public static double count(long[] limits, long total) {
    int last = limits.length - 1;
    long others = 0;
    for (int i = 0; i < last; i++) {
      others += limits[i];
    }
    double[] ways = new double[Math.toIntExact(Math.min(total, others) + 1)];
    ways[0] = 1;
    for (int i = 0; i < last; i++) {
      for (int sum = 1; sum < ways.length; sum++) {
        ways[sum] += ways[sum - 1];
      }
      if (ways[ways.length - 1] > 0x1p53) {
        return Double.POSITIVE_INFINITY;
      }
      for (long sum = ways.length - 1L; sum > limits[i]; sum--) {
        ways[(int) sum] -= ways[(int) (sum - limits[i] - 1)];
      }
    }
    double count = 0;
    for (long sum = Math.max(0, total - limits[last]); sum < ways.length; sum++) {
      count += ways[(int) sum];
    }
    return count;
  }

  private static void fill(
      long[] limits, long[] parts, int index, long left, long room, Consumer<long[]> action) {
    if (index == limits.length - 1) {
      parts[index] = left;
      action.accept(parts);
      return;
    }
    long later = room - limits[index];
    for (long part = Math.max(0, left - later); part <= Math.min(left, limits[index]); part++) {
      parts[index] = part;
      fill(limits, parts, index + 1, left - part, later, action);
    }
  }
}
