package dev.tailwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Compares doubles by relative error. */
public final class Closeness {
  private Closeness() {}

  /** Asserts that a value is within a relative tolerance of the expected one. */
  public static void assertClose(double actual, double expected, double tolerance) {
    assertThat(actual).isCloseTo(expected, within(Math.abs(expected) * tolerance));
  }
}
