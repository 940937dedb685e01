package dev.tailwise.inference.anova;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The weights of orthogonal polynomials over a factor's levels. */
final class Trend {
  private static final List<String> NAMES = List.of("linear", "quadratic", "cubic");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9]{1,30}([.,][0-9]{0,30})?|[.,][0-9]{1,30})");

  /** Whole weights with more digits are scaled down, so that the largest has one. */
  private static final int MOST_DIGITS = 6;

  private Trend() {}

  static boolean isNumber(String label) {
    return NUMBER.matcher(label).matches();
  }

  static String name(int degree) {
    return NAMES.get(degree - 1);
  }

  /**
   * Makes each power orthogonal to the lower ones, by Gram and Schmidt's method in whole numbers.
   */
  static List<BigDecimal> weights(List<String> labels, int degree) {
    Require.that(degree >= 1 && degree <= NAMES.size(), "a trend has the degree 1, 2 or 3");
    List<BigInteger> scores = scores(labels);
    Degenerate.unless(
        scores.stream().distinct().count() > degree,
        Reason.WRONG_NUMBER_OF_GROUPS,
        "a " + name(degree) + " trend needs at least " + (degree + 1) + " levels");
    List<BigInteger[]> basis = new ArrayList<>();
    for (int power = 0; power <= degree; power++) {
      int exponent = power;
      BigInteger[] next =
          scores.stream().map(score -> score.pow(exponent)).toArray(BigInteger[]::new);
      for (BigInteger[] lower : basis) {
        BigInteger length = dot(lower, lower);
        BigInteger overlap = dot(lower, next);
        Arrays.setAll(next, i -> next[i].multiply(length).subtract(lower[i].multiply(overlap)));
      }
      BigInteger divisor = Arrays.stream(next).reduce(BigInteger.ZERO, BigInteger::gcd);
      Arrays.setAll(next, i -> next[i].divide(divisor));
      basis.add(next);
    }
    BigDecimal[] weights =
        Arrays.stream(basis.get(degree)).map(BigDecimal::new).toArray(BigDecimal[]::new);
    int exponent = Digits.exponent(Decimals.largestMagnitude(weights));
    return Arrays.stream(weights)
        .map(weight -> exponent < MOST_DIGITS ? weight : weight.movePointLeft(exponent))
        .toList();
  }

  private static List<BigInteger> scores(List<String> labels) {
    return labels.stream().allMatch(Trend::isNumber)
        ? labels.stream()
            .map(label -> new BigDecimal(label.replace(',', '.')).setScale(30).unscaledValue())
            .toList()
        : IntStream.range(0, labels.size()).mapToObj(BigInteger::valueOf).toList();
  }

  private static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    return IntStream.range(0, a.length)
        .mapToObj(i -> a[i].multiply(b[i]))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
