package dev.tailwise.distribution;

import dev.tailwise.special.Tail;
import java.util.function.ToDoubleFunction;

/** Gives any tail from one costly sum or integral, that of the smaller tail. */
final class SmallerTail {
  /** One minus a tail above this would lose digits. */
  private static final double LOG_TOO_LARGE = Math.log(0.75);

  private SmallerTail() {}

  /**
   * Returns the wanted tail.
   *
   * @param upper a guess at whether the upper tail is the smaller; a bad one only costs time
   * @param logTail computes {@code LOG_LOWER} or {@code LOG_UPPER}
   */
  static double of(Tail wanted, boolean upper, ToDoubleFunction<Tail> logTail) {
    Tail smaller = upper ? Tail.LOG_UPPER : Tail.LOG_LOWER;
    double log = logTail.applyAsDouble(smaller);
    if (log > LOG_TOO_LARGE) {
      smaller = smaller.opposite();
      log = logTail.applyAsDouble(smaller);
    }
    if (wanted == smaller) {
      return log;
    }
    return smaller.isUpper() ? wanted.fromUpper(Math.exp(log)) : wanted.fromLower(Math.exp(log));
  }
}
