package dev.tailwise.inference.anova.internal;

import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The factors within subjects. Their combinations are the conditions, with the last factor varying
 * fastest. A within term is a set of these factors, written as a bit mask.
 */
public record WithinFactors(List<String> names, List<List<String>> levels) {
  /** No factors, and so one condition. */
  public static final WithinFactors NONE = new WithinFactors(List.of(), List.of());

  /** {@return these factors and one more} */
  public WithinFactors with(String name, List<String> labels) {
    return new WithinFactors(
        Stream.concat(names.stream(), Stream.of(name)).toList(),
        Stream.concat(levels.stream(), Stream.of(List.copyOf(labels))).toList());
  }

  /** {@return the number of conditions} */
  public int conditions() {
    return stride(-1);
  }

  /** {@return the index of a condition's level of a factor} */
  public int level(int condition, int factor) {
    return condition / stride(factor) % levels.get(factor).size();
  }

  /** {@return a condition's label: its levels, joined by ", "} */
  public String label(int condition) {
    return IntStream.range(0, names.size())
        .mapToObj(f -> levels.get(f).get(level(condition, f)))
        .collect(Collectors.joining(", "));
  }

  /** {@return the terms, lower orders first; the first is the empty one, the subject's mean} */
  public List<Integer> terms() {
    return IntStream.range(0, 1 << names.size())
        .boxed()
        .sorted(Comparator.comparingInt(Integer::bitCount))
        .toList();
  }

  /** {@return the names of a term's factors} */
  public List<String> factors(int term) {
    return IntStream.range(0, names.size())
        .filter(f -> (term >> f & 1) != 0)
        .mapToObj(names::get)
        .toList();
  }

  /** {@return a term's name, as in "a:b"} */
  public String name(int term) {
    return String.join(":", factors(term));
  }

  /**
   * {@return for each term, the sums of products of its orthonormal contrasts} These are products
   * of Helmert's contrasts, which running sums find in time proportional to the matrix's size.
   */
  public Map<Integer, BigDecimal[][]> contrasts(SumsOfProducts conditions, CellTable table) {
    BigDecimal[][] rows =
        Arrays.stream(conditions.matrix()).map(this::helmert).toArray(BigDecimal[][]::new);
    BigDecimal[][] both = new BigDecimal[rows.length][];
    Arrays.setAll(
        both, j -> helmert(Arrays.stream(rows).map(row -> row[j]).toArray(BigDecimal[]::new)));
    Map<Integer, List<Integer>> byTerm =
        IntStream.range(0, rows.length).boxed().collect(Collectors.groupingBy(this::termOf));
    BigDecimal[] scales = new BigDecimal[rows.length];
    Arrays.setAll(
        scales,
        i ->
            table.unlessNegligible(Decimals.divide(both[i][i], squaredLength(i))).signum() == 0
                ? BigDecimal.ZERO
                : Decimals.sqrt(Decimals.divide(BigDecimal.ONE, squaredLength(i))));
    Map<Integer, BigDecimal[][]> contrasts = new HashMap<>();
    byTerm.forEach(
        (term, own) ->
            contrasts.put(
                term,
                Covariance.symmetric(
                    own.size(),
                    (i, j) ->
                        both[own.get(i)][own.get(j)].multiply(
                            scales[own.get(i)].multiply(scales[own.get(j)]), Decimals.WORKING))));
    return contrasts;
  }

  /**
   * Along each factor, position 0 takes the sum, and position i the earlier values less i times its
   * own.
   */
  private BigDecimal[] helmert(BigDecimal[] values) {
    BigDecimal[] result = values.clone();
    for (int factor = 0; factor < names.size(); factor++) {
      int stride = stride(factor);
      for (int at = 0; at < result.length; at++) {
        int level = level(at, factor);
        if (level > 0) {
          int first = at - level * stride;
          BigDecimal own = result[at];
          result[at] = result[first].subtract(Decimals.times(own, level));
          result[first] = result[first].add(own);
        }
      }
    }
    return result;
  }

  private long squaredLength(int contrast) {
    long product = 1;
    for (int factor = 0; factor < names.size(); factor++) {
      long level = level(contrast, factor);
      product *= level == 0 ? levels.get(factor).size() : level * (level + 1);
    }
    return product;
  }

  private int termOf(int contrast) {
    return IntStream.range(0, names.size())
        .filter(f -> level(contrast, f) > 0)
        .map(f -> 1 << f)
        .sum();
  }

  private int stride(int factor) {
    int stride = 1;
    for (int later = factor + 1; later < levels.size(); later++) {
      stride *= levels.get(later).size();
    }
    return stride;
  }
}
