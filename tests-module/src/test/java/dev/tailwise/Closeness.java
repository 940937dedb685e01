package dev.tailwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.inference.TestResult;

/** Compares doubles by relative error. */
public final class Closeness {
  private Closeness() {}

  /** Asserts that a value is within a relative tolerance of the expected one. */
  public static void assertClose(double actual, double expected, double tolerance) {
    assertThat(actual).isCloseTo(expected, within(Math.abs(expected) * tolerance));
  }

  /** Asserts a test's statistic and p-value to twelve digits. */
  public static void assertResult(TestResult result, double statistic, double pValue) {
    assertClose(result.statistic(), statistic, 1e-12);
    assertClose(result.pValue().value(), pValue, 1e-12);
  }
}
