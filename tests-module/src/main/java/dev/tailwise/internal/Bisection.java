package dev.tailwise.internal;

import java.util.function.DoublePredicate;
import java.util.function.LongPredicate;

/** Finds where a condition stops holding, between a point where it holds and one where it fails. */
public final class Bisection {
  private Bisection() {}

  /** {@return the last whole number at which it holds, on the way from one point to the other} */
  public static long lastHolding(LongPredicate condition, long holds, long fails) {
    long inside = holds;
    long outside = fails;
    while (Math.abs(outside - inside) > 1) {
      long middle = inside + (outside - inside) / 2;
      if (condition.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  /** {@return the last double at which it holds, between two points that are not negative} */
  public static double edge(DoublePredicate condition, double holds, double fails) {
    // The bits of such doubles are in the same order as their values.
    return Double.longBitsToDouble(
        lastHolding(
            bits -> condition.test(Double.longBitsToDouble(bits)),
            Double.doubleToLongBits(holds),
            Double.doubleToLongBits(fails)));
  }
}
