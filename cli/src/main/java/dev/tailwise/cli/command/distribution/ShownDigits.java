package dev.tailwise.cli.command.distribution;

import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Value;

/** Keeps {@code --digits} to the digits that every distribution gets right. */
final class ShownDigits {
  private static final int MOST = 10;

  private ShownDigits() {}

  static int checked(long digits, int least) {
    Refusal.unless(
        digits >= least && digits <= MOST,
        "--digits must be from " + least + " to " + MOST + ", but is " + digits,
        "For full precision use --format json or csv.");
    return (int) digits;
  }

  /** Returns a number with so many decimals, or with fewer where it is too large to hold them. */
  static Value decimals(double value, int decimals) {
    return Math.abs(value) < Math.pow(10, MOST - decimals)
        ? Value.fixed(value, decimals)
        : Value.significant(value, MOST);
  }
}
