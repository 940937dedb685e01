package dev.tailwise.summary;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The count, sums and sums of products of several variables, held exactly.
 *
 * <p>This is {@link Summary} for observations that are vectors, with the same limits and the same
 * rules for merging and threads. Variables are numbered from 0; their names appear in results and
 * in messages.
 */
public final class VectorSummary implements Serializable {
  private static final long serialVersionUID = 1;

  /** With more variables, decimals of fewer digits are worth unpacking for their many products. */
  private static final int FEW = 4;

  private static final int LONG_DIGITS = 19;

  private final String[] names;
  private final ExactSum[] sums;

  /** The lower triangle, row by row. */
  private final ExactSum[] products;

  private long count;

  private VectorSummary(String[] names) {
    Require.that(names.length >= 1, "there must be at least 1 variable");
    this.names = names;
    sums = new ExactSum[names.length];
    products = new ExactSum[index(names.length, 0)];
    Arrays.setAll(sums, i -> new ExactSum());
    Arrays.setAll(products, i -> new ExactSum());
  }

  /** {@return a summary of no observations on variables with these distinct names} */
  public static VectorSummary empty(List<String> names) {
    Require.that(Set.copyOf(names).size() == names.size(), "a variable is named twice: " + names);
    return new VectorSummary(names.toArray(String[]::new));
  }

  /** {@return a summary of no observations on variables named x1, x2 and so on} */
  public static VectorSummary empty(int variables) {
    return empty(IntStream.rangeClosed(1, variables).mapToObj(i -> "x" + i).toList());
  }

  /** {@return a summary of the rows, each one observation of variables named x1, x2 and so on} */
  public static VectorSummary of(double[][] rows) {
    Require.that(rows.length >= 1, "there must be at least 1 observation");
    VectorSummary summary = empty(rows[0].length);
    for (double[] row : rows) {
      summary.add(row);
    }
    return summary;
  }

  /** Adds an observation, and returns this summary. */
  public VectorSummary add(double... values) {
    requireLength(values.length);
    for (double value : values) {
      Require.finite(value, "an observation");
    }
    for (int i = 0, at = 0; i < values.length; i++) {
      sums[i].addProduct(values[i], 1);
      for (int j = 0; j <= i; j++) {
        products[at++].addProduct(values[i], values[j]);
      }
    }
    count++;
    return this;
  }

  /** Adds an observation, and returns this summary. */
  public VectorSummary add(BigDecimal... values) {
    return add(values, 1);
  }

  /** Adds an observation that occurred so many times, and returns this summary. */
  public VectorSummary add(BigDecimal[] values, long times) {
    requireLength(values.length);
    Require.that(times >= 0, "an observation cannot occur a negative number of times");
    BigDecimal[] bounded = Arrays.stream(values).map(Decimals::bounded).toArray(BigDecimal[]::new);
    if (times == 1
        && bounded.length > FEW
        && Arrays.stream(bounded)
            .allMatch(
                value -> value.precision() < LONG_DIGITS && Decimals.isShortScale(value.scale()))) {
      return addDecimals(
          Arrays.stream(bounded).mapToLong(value -> value.unscaledValue().longValue()).toArray(),
          Arrays.stream(bounded).mapToInt(BigDecimal::scale).toArray());
    }
    addCount(times);
    for (int i = 0, at = 0; i < bounded.length; i++) {
      BigDecimal total = Decimals.times(bounded[i], times);
      sums[i].add(total);
      for (int j = 0; j <= i; j++) {
        products[at++].add(total.multiply(bounded[j]));
      }
    }
    return this;
  }

  /**
   * Adds the observation unscaled[i]·10^−scales[i] without allocating, and returns this summary.
   */
  public VectorSummary addDecimals(long[] unscaled, int[] scales) {
    requireLength(unscaled.length);
    requireLength(scales.length);
    for (int scale : scales) {
      if (!Decimals.isShortScale(scale)) {
        BigDecimal[] values = new BigDecimal[scales.length];
        Arrays.setAll(values, i -> BigDecimal.valueOf(unscaled[i], scales[i]));
        return add(values);
      }
    }
    for (int i = 0, at = 0; i < unscaled.length; i++) {
      sums[i].addProduct(unscaled[i], 1, scales[i]);
      for (int j = 0; j <= i; j++) {
        products[at++].addProduct(unscaled[i], unscaled[j], scales[i] + scales[j]);
      }
    }
    count++;
    return this;
  }

  /** Adds the observations of a summary of the same variables, and returns this one. */
  public VectorSummary merge(VectorSummary other) {
    if (!Arrays.equals(names, other.names)) {
      throw new IllegalArgumentException(
          "the summaries are of different variables: " + names() + " and " + other.names());
    }
    addCount(other.count);
    for (int i = 0; i < sums.length; i++) {
      sums[i].addAll(other.sums[i]);
    }
    for (int i = 0; i < products.length; i++) {
      products[i].addAll(other.products[i]);
    }
    return this;
  }

  /** {@return an independent summary of the same observations} */
  public VectorSummary copy() {
    return new VectorSummary(names).merge(this);
  }

  /** {@return the names of the variables} */
  public List<String> names() {
    return List.of(names);
  }

  /** {@return the number of variables} */
  public int dimension() {
    return names.length;
  }

  /** {@return the number of observations} */
  public long count() {
    return count;
  }

  /** {@return Σxᵢ, exactly} */
  public BigDecimal sum(int i) {
    return sums[requireVariable(i)].value();
  }

  /** {@return Σxᵢxⱼ, exactly} */
  public BigDecimal sumOfProducts(int i, int j) {
    return products[index(requireVariable(i), requireVariable(j))].value();
  }

  /** {@return Σ(xᵢ − meanᵢ)(xⱼ − meanⱼ), to 50 digits} */
  public BigDecimal sumOfDeviationProducts(int i, int j) {
    BigDecimal scaled = Decimals.times(sumOfProducts(i, j), count);
    return Decimals.divide(scaled.subtract(sum(i).multiply(sum(j))), Math.max(count, 1));
  }

  /** {@return the summary of one variable alone} */
  public Summary variable(int i) {
    return Summary.ofSums(count, sum(i), sumOfProducts(i, i));
  }

  /**
   * {@return an independent summary of only these variables, in this order}
   *
   * @param chosen their names
   * @throws IllegalArgumentException if there is no such variable, or one is named twice
   */
  public VectorSummary select(String... chosen) {
    VectorSummary result = empty(List.of(chosen));
    int[] at = Arrays.stream(chosen).mapToInt(Arrays.asList(names)::indexOf).toArray();
    result.count = count;
    for (int i = 0; i < at.length; i++) {
      if (at[i] < 0) {
        throw new IllegalArgumentException(
            "there is no variable \"" + chosen[i] + "\" among " + names());
      }
      result.sums[i].addAll(sums[at[i]]);
      for (int j = 0; j <= i; j++) {
        result.products[index(i, j)].addAll(products[index(at[i], at[j])]);
      }
    }
    return result;
  }

  /**
   * Returns the summary of two variables, from their own summaries and the sum of their products.
   */
  static VectorSummary ofTwo(List<String> names, Summary x, Summary y, BigDecimal products) {
    VectorSummary result = empty(names);
    result.count = x.count();
    result.sums[0].add(x.sum());
    result.sums[1].add(y.sum());
    result.products[index(0, 0)].add(x.sumOfSquares());
    result.products[index(1, 0)].add(products);
    result.products[index(1, 1)].add(y.sumOfSquares());
    return result;
  }

  /**
   * Summarises paired differences: with 2p variables, variable i less variable p + i.
   *
   * @return a summary of the p differences, named as in "before - after"
   */
  public VectorSummary pairedDifferences() {
    Require.that(names.length % 2 == 0, "pairs need an even number of variables: " + names());
    int p = names.length / 2;
    VectorSummary result =
        empty(IntStream.range(0, p).mapToObj(i -> names[i] + " - " + names[p + i]).toList());
    result.count = count;
    for (int i = 0; i < p; i++) {
      result.sums[i].add(sum(i).subtract(sum(p + i)));
      for (int j = 0; j <= i; j++) {
        BigDecimal alike = sumOfProducts(i, j).add(sumOfProducts(p + i, p + j));
        BigDecimal across = sumOfProducts(i, p + j).add(sumOfProducts(p + i, j));
        result.products[index(i, j)].add(alike.subtract(across));
      }
    }
    return result;
  }

  @Override
  public String toString() {
    return "n = " + count + ", variables " + names();
  }

  private static int index(int i, int j) {
    int row = Math.max(i, j);
    return row * (row + 1) / 2 + Math.min(i, j);
  }

  private void addCount(long added) {
    Require.that(count + added >= 0, "there are more observations than a long can count");
    count += added;
  }

  private int requireVariable(int i) {
    if (i < 0 || i >= names.length) {
      throw new IllegalArgumentException("there is no variable " + i + " among " + names.length);
    }
    return i;
  }

  private void requireLength(int length) {
    if (length != names.length) {
      throw new IllegalArgumentException(
          "an observation has " + length + " values, but there are " + names.length + " variables");
    }
  }

  /** {@return whether the other has the same variables, count and sums} */
  @Override
  public boolean equals(Object other) {
    return other instanceof VectorSummary that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<?> state() {
    return List.of(
        names(),
        count,
        Stream.of(sums, products)
            .flatMap(Arrays::stream)
            .map(sum -> sum.value().stripTrailingZeros())
            .toList());
  }
}
