package dev.tailwise.report.document;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Quantity;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** Numbers as the APA's manual writes them: two decimals, or more where the scale is small. */
public final class ApaNumbers {
  public static final double USUAL_LEVEL = 0.05;

  private static final int DECIMALS = 2;
  private static final int P_DECIMALS = 3;
  private static final double LEAST_P = 0.001;
  private static final double ROUNDS_TO_ONE = 0.0051;
  private static final BigDecimal TENTH = BigDecimal.valueOf(1, 1);

  /** Larger numbers keep the digits that other formats show. */
  private static final int LARGEST_EXPONENT = 8;

  private static final double SMALL_RATIO = 0.05;
  private static final double NEARLY_ONE = 0.9995;

  /** A quantity and its interval, which is "" if there is none, rounded alike. */
  public record Rounded(String value, String interval) {}

  private ApaNumbers() {}

  /** Returns a number with the place down to which a journal shows it. */
  public static Value.Real shortened(Value.Real real) {
    if (Digits.exponent(real.value()) > LARGEST_EXPONENT) {
      return real;
    }
    int finest = real.value().abs().compareTo(TENTH) >= 0 ? -DECIMALS - 2 : -DECIMALS - 1;
    return new Value.Real(real.value(), real.place() >= finest ? -DECIMALS : real.place() + 1);
  }

  /** Returns a number that stands alone. */
  public static String of(Value value) {
    if (value instanceof Value.Real real) {
      Value.Real shown = shortened(real);
      boolean plain = shown.place() >= -LARGEST_EXPONENT && shown.place() <= 0;
      return plain
          ? Digits.fixed(real.value(), -shown.place())
          : Digits.scientific(
              real.value(), Math.max(1, Digits.exponent(real.value()) - shown.place() + 1));
    } else if (value instanceof Value.Range range) {
      return "[" + of(range.lower()) + ", " + of(range.upper()) + "]";
    } else if (value instanceof Value.Worded worded) {
      return worded.text();
    }
    return value instanceof Value.Count count ? Long.toString(count.count()) : "";
  }

  /** Returns a quantity with its interval. */
  public static Rounded of(Quantity quantity, Optional<Interval> interval) {
    Optional<BigDecimal> exact = quantity.decimalValue();
    return switch (quantity.kind()) {
      case MEASURED ->
          interval.isEmpty()
              ? new Rounded(of(Value.number(exact.orElseThrow())), "")
              : new Rounded(
                  of(Value.estimate(exact.orElseThrow(), interval.get())),
                  of(Value.interval(exact.orElseThrow(), interval.get())));
      case EXACT -> new Rounded(Digits.given(exact.orElseThrow()), "");
      case STANDARDIZED, CHI_SQUARED -> rounded(quantity, interval, ApaNumbers::statistic);
      // Two decimals, unless they would show a positive ratio as nearly nothing.
      case RATIO ->
          rounded(
              quantity,
              interval,
              ratio ->
                  ratio > 0 && ratio < SMALL_RATIO
                      ? Digits.significant(ratio, DECIMALS)
                      : statistic(ratio));
      case BOUNDED -> {
        int decimals =
            Math.max(
                decimalsOfShare(quantity.value()),
                interval
                    .map(
                        own -> Math.max(decimalsOfShare(own.lower()), decimalsOfShare(own.upper())))
                    .orElse(0));
        yield rounded(
            quantity,
            interval,
            share -> withoutZero(Digits.fixed(BigDecimal.valueOf(share), decimals)));
      }
    };
  }

  /** Returns a statistic to two decimals. */
  public static String statistic(double value) {
    return of(Double.isInfinite(value) ? Value.number(value) : Value.fixed(value, DECIMALS));
  }

  /** Returns how many decimals tell a number that cannot exceed 1 from 1. */
  private static int decimalsOfShare(double value) {
    double gap = 1 - Math.abs(value);
    return gap == 0 || gap > ROUNDS_TO_ONE
        ? DECIMALS
        : Math.min(-Digits.exponent(BigDecimal.valueOf(gap)), Value.KNOWN_DIGITS);
  }

  /**
   * Returns ".016" or "&lt; .001", with as many decimals as show on which side of the level it
   * lies.
   */
  public static String probability(PValue p, double alpha) {
    double bound = Math.min(LEAST_P, alpha);
    if (p.isBelow(bound)) {
      return "< " + withoutZero(Digits.given(BigDecimal.valueOf(bound)));
    } else if (p.value() > NEARLY_ONE) {
      return "> .999";
    }
    BigDecimal value = BigDecimal.valueOf(p.value());
    int side = new BigDecimal(p.toStringBeside(alpha)).compareTo(BigDecimal.valueOf(alpha));
    int decimals = Math.max(P_DECIMALS, -Digits.exponent(value));
    while (side != 0
        && new BigDecimal(Digits.fixed(value, decimals)).compareTo(BigDecimal.valueOf(alpha))
            != side) {
      decimals++;
    }
    return withoutZero(Digits.fixed(value, decimals));
  }

  /** Returns whether a probability is given as a bound, with its own sign of inequality. */
  public static boolean isBounded(PValue p, double alpha) {
    return p.isBelow(Math.min(LEAST_P, alpha)) || p.value() > NEARLY_ONE;
  }

  /** Leaves out the zero before each decimal point. */
  public static String withoutZero(String numbers) {
    return numbers.replaceAll("(?<![\\d.])0\\.", ".");
  }

  private static Rounded rounded(
      Quantity quantity, Optional<Interval> interval, DoubleFunction<String> text) {
    return new Rounded(
        text.apply(quantity.value()),
        interval
            .map(own -> "[" + text.apply(own.lower()) + ", " + text.apply(own.upper()) + "]")
            .orElse(""));
  }
}
