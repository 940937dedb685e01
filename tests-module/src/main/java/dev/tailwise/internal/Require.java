package dev.tailwise.internal;

/** Argument checks whose messages name the cause. */
public final class Require {
  private Require() {}

  /** Throws {@link IllegalArgumentException} with the message unless the condition holds. */
  public static void that(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  /** {@return the value, if it is neither NaN nor infinite} */
  public static double finite(double value, String name) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be a finite number, but is " + value);
    }
    return value;
  }

  /** Refuses paired samples of different lengths. */
  public static void equalLengths(int first, int second) {
    if (first != second) {
      throw new IllegalArgumentException(
          "paired samples need equal lengths, but have " + first + " and " + second);
    }
  }

  /** {@return a significance or confidence level, if it is strictly between 0 and 1} */
  public static double level(double value, String name) {
    if (!(value > 0 && value < 1)) {
      throw new IllegalArgumentException(name + " must lie between 0 and 1, but is " + value);
    }
    return value;
  }
}
