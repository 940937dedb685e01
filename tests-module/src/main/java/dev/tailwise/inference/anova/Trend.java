package dev.tailwise.inference.anova;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.rows.scan.Labels;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The weights of orthogonal polynomials over a factor's levels. */
final class Trend {
  private static final List<String> NAMES = List.of("linear", "quadratic", "cubic");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9]{1,30}([.,][0-9]{0,30})?|[.,][0-9]{1,30})");

  /** A hyphen after a letter, as in "day-7", is no minus sign. */
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(\\D*?)((?<!\\p{L})[-+−])?((?:[0-9]{1,3}(?:,[0-9]{3})+|[0-9]{1,30}(?:[.,][0-9]{0,30})?|(?<!\\p{L})[.,][0-9]{1,30})(?:[eE][-+]?[0-9]{1,2})?)(\\D*(?:(?<=\\p{L})\\^?-?[123])?)");

  private static final Pattern THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}(,[0-9]{3})+");
  private static final int MOST_DECIMALS = 130;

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
   *
   * @param labels the levels that have a mean
   * @param levels all levels, each of which keeps its place
   */
  static List<BigDecimal> weights(List<String> labels, List<String> levels, int degree) {
    Require.that(degree >= 1 && degree <= NAMES.size(), "a trend has the degree 1, 2 or 3");
    List<BigInteger> all =
        values(levels)
            .orElseGet(
                () -> IntStream.range(0, levels.size()).mapToObj(BigInteger::valueOf).toList());
    List<BigInteger> scores = labels.stream().map(label -> all.get(levels.indexOf(label))).toList();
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

  /**
   * Returns the levels' values, all multiplied alike, if each is a number with the same words
   * around it. A zero needs no unit.
   */
  static Optional<List<BigInteger>> values(List<String> levels) {
    List<Matcher> parts = levels.stream().map(WITH_UNIT::matcher).toList();
    if (!parts.stream().allMatch(Matcher::matches)) {
      return Optional.empty();
    }
    List<String> withCommas =
        parts.stream().map(part -> part.group(3)).filter(number -> number.contains(",")).toList();
    boolean grouped =
        withCommas.stream().allMatch(THOUSANDS.asMatchPredicate())
            && withCommas.size() < levels.size();
    Set<List<String>> units = new HashSet<>();
    List<BigInteger> values = new ArrayList<>();
    for (Matcher part : parts) {
      String number = part.group(3);
      BigDecimal value =
          new BigDecimal(
              number.replace(
                  ",", grouped || number.indexOf(',') != number.lastIndexOf(',') ? "" : "."));
      List<String> unit = List.of(unit(part.group(1)), unit(part.group(4)));
      if (value.signum() != 0 || !unit.equals(List.of("", ""))) {
        units.add(unit);
      }
      boolean negative = part.group(2) != null && !part.group(2).equals("+");
      values.add((negative ? value.negate() : value).setScale(MOST_DECIMALS).unscaledValue());
    }
    return units.size() <= 1 ? Optional.of(values) : Optional.empty();
  }

  /** "1 day" and "2 Days" have one unit; "1 m" and "2 ms" have not, nor "1 mM" and "2 MM". */
  private static String unit(String text) {
    String plain = text.replaceAll("[\\s\\u00a0_.-]", "");
    return plain.length() < 3 ? plain : Labels.folded(plain).replaceFirst("s$", "");
  }

  private static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    return IntStream.range(0, a.length)
        .mapToObj(i -> a[i].multiply(b[i]))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
