package dev.tailwise.inference.anova;

import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The cells of a factorial design that hold data, each with a weight and a centred mean.
 *
 * <p>A term of a model is a set of factors, written as a bit mask: 0b101 is the interaction of the
 * first and third, and 0 is the grand mean.
 *
 * @param levels for each cell, the index of its level of each factor
 */
record CellMeans(List<int[]> levels, List<BigDecimal> weights, List<BigDecimal> means) {
  int size() {
    return levels.size();
  }

  /** Numbers the combinations of a term's levels in order of appearance; returns each cell's. */
  int[] classes(int term) {
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    int[] classes = new int[size()];
    for (int cell = 0; cell < classes.length; cell++) {
      int[] level = levels.get(cell);
      List<Integer> key =
          IntStream.range(0, level.length)
              .filter(f -> (term >> f & 1) != 0)
              .mapToObj(f -> level[f])
              .toList();
      classes[cell] = numbers.computeIfAbsent(key, unseen -> numbers.size());
    }
    return classes;
  }

  static int count(int[] classes) {
    return Arrays.stream(classes).max().orElse(-1) + 1;
  }

  /** Returns Σ weight·value². */
  BigDecimal sumOfSquares(IntFunction<BigDecimal> value) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int cell = 0; cell < size(); cell++) {
      sum = sum.add(weights.get(cell).multiply(value.apply(cell).pow(2)), Decimals.WORKING);
    }
    return sum;
  }

  /**
   * Averages over the factors outside a term, each cell counting alike. The weights are then the
   * effective sizes, as in Yates's weighted squares of means. No cell may be empty.
   */
  CellMeans marginal(int term) {
    int[] classes = classes(term);
    int count = count(classes);
    int[][] first = new int[count][];
    BigDecimal[] sums = zeros(count);
    BigDecimal[] variances = zeros(count);
    for (int cell = 0; cell < size(); cell++) {
      int at = classes[cell];
      first[at] = levels.get(cell);
      sums[at] = sums[at].add(means.get(cell));
      variances[at] = variances[at].add(Decimals.divide(BigDecimal.ONE, weights.get(cell)));
    }
    BigDecimal each = BigDecimal.valueOf(size() / count);
    return new CellMeans(
        List.of(first),
        Arrays.stream(variances).map(variance -> Decimals.divide(each.pow(2), variance)).toList(),
        Arrays.stream(sums).map(sum -> Decimals.divide(sum, each)).toList());
  }

  static BigDecimal[] zeros(int length) {
    BigDecimal[] zeros = new BigDecimal[length];
    Arrays.fill(zeros, BigDecimal.ZERO);
    return zeros;
  }
}
