package dev.tailwise.inference.anova;

import dev.tailwise.inference.anova.internal.ModelTerms;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.VectorSummary;
import dev.tailwise.text.Digits;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of a {@link LinearModel}, as exact sums of products for each cell. A row has a label for
 * each of the {@link #factors} and a value for each of the {@link #numbers}.
 *
 * <p>Levels keep the order of their first appearance. The limits on numbers, and the rules for
 * merging, threads and serialization, are those of {@link Summary}.
 */
public final class ModelData implements Serializable {
  private static final long serialVersionUID = 1;

  /** A product of covariates is exact up to so many digits, and no fit needs more. */
  private static final MathContext PRODUCTS = new MathContext(500);

  private static final int MOST_REPEATS_KEPT = 1_000_000;

  /** The factors' names. */
  private final String[] factors;

  /** The names of the responses and the covariates. */
  private final String[] numbers;

  /** How many of the numbers are responses. */
  private final int responses;

  /** For each product or power of covariates, the positions of the numbers that it multiplies. */
  private final int[][] products;

  /** The cells, by their labels. */
  private final LinkedHashMap<List<String>, Cell> cells = new LinkedHashMap<>();

  /** Each factor's levels. */
  private final ArrayList<LinkedHashSet<String>> levels = new ArrayList<>();

  /** The first few values of each covariate. */
  private final DistinctValues[] distinct;

  /** Room for a row's variables, so that adding one allocates nothing. */
  private final long[] digits;

  /** The scales of those variables. */
  private final int[] places;

  /** Whether single rows are let go. */
  private boolean summariesOnly;

  private record Cell(VectorSummary summary, ArrayList<BigDecimal[]> rows)
      implements Serializable {}

  ModelData(ModelTerms model, List<String> responseNames) {
    factors = model.factors().toArray(String[]::new);
    numbers =
        Stream.concat(responseNames.stream(), model.covariates().stream()).toArray(String[]::new);
    responses = responseNames.size();
    products =
        model.regressors().stream()
            .skip(model.covariates().size())
            .map(
                powers ->
                    IntStream.range(0, powers.size())
                        .flatMap(i -> IntStream.range(0, powers.get(i)).map(times -> responses + i))
                        .toArray())
            .toArray(int[][]::new);
    model.factors().forEach(factor -> levels.add(new LinkedHashSet<>()));
    distinct =
        Stream.generate(DistinctValues::new)
            .limit(model.covariates().size())
            .toArray(DistinctValues[]::new);
    digits = new long[numbers.length + products.length];
    places = new int[digits.length];
  }

  private ModelData(ModelData shape) {
    factors = shape.factors;
    numbers = shape.numbers;
    responses = shape.responses;
    products = shape.products;
    shape.levels.forEach(own -> levels.add(new LinkedHashSet<>()));
    distinct =
        Stream.generate(DistinctValues::new)
            .limit(shape.distinct.length)
            .toArray(DistinctValues[]::new);
    digits = new long[shape.digits.length];
    places = new int[digits.length];
    summariesOnly = shape.summariesOnly;
  }

  /** {@return independent data with the same rows} */
  public ModelData copy() {
    return new ModelData(this).merge(this);
  }

  /** {@return the names of a row's labels} */
  public List<String> factors() {
    return List.of(factors);
  }

  /**
   * {@return the names of a row's numbers} The response comes first, or with factors within
   * subjects its value under each condition. The covariates follow.
   */
  public List<String> numbers() {
    return List.of(numbers);
  }

  /** {@return the number of rows} */
  public long count() {
    return cells.values().stream().mapToLong(cell -> cell.summary().count()).sum();
  }

  /** {@return the number of combinations of labels that have rows, with which memory grows} */
  public int cellCount() {
    return cells.size();
  }

  /**
   * {@return a factor's levels}
   *
   * @param factor its name
   * @throws IllegalArgumentException if there is no such factor
   */
  public List<String> levels(String factor) {
    return List.copyOf(levelsOf(factor));
  }

  /**
   * Adds a row.
   *
   * @param labels its level of each factor
   * @param values its numbers
   * @return these data
   * @throws IllegalArgumentException if a length is wrong, or a value is not finite
   */
  public ModelData add(List<String> labels, double... values) {
    return add(labels, Decimals.exact(values), 1);
  }

  /**
   * Adds a row that occurred so many times.
   *
   * @param labels its level of each factor
   * @param values its numbers
   * @param times how often, which may be 0
   * @return these data
   * @throws IllegalArgumentException if a length is wrong, the count is negative, or a value or a
   *     product of covariates is beyond the limits
   */
  public ModelData add(List<String> labels, BigDecimal[] values, long times) {
    requireLengths(labels, values.length);
    Require.that(times >= 0, "a row cannot occur a negative number of times");
    BigDecimal[] variables = new BigDecimal[digits.length];
    for (int i = 0; i < variables.length; i++) {
      variables[i] =
          Decimals.bounded(i < values.length ? values[i] : product(i - values.length, variables));
    }
    if (times > 0) {
      Cell cell = cell(labels);
      cell.summary().add(variables, times);
      for (int i = 0; i < distinct.length; i++) {
        distinct[i].add(variables[responses + i]);
      }
      if (times > MOST_REPEATS_KEPT) {
        keepSummariesOnly();
      } else if (!summariesOnly) {
        cell.rows().addAll(Collections.nCopies((int) times, variables));
      }
    }
    return this;
  }

  /**
   * Adds the row unscaled[i]·10^−scales[i]. Once only summaries are kept, that allocates nothing.
   *
   * @param labels its level of each factor
   * @param unscaled the digits of its numbers
   * @param scales how many of them are decimals
   * @return these data
   * @throws IllegalArgumentException as for {@link #add(List, BigDecimal[], long)}
   */
  public ModelData addDecimals(List<String> labels, long[] unscaled, int[] scales) {
    requireLengths(labels, unscaled.length);
    requireLengths(labels, scales.length);
    Cell cell = summariesOnly ? cells.get(labels) : null;
    if (cell == null || !fitsInLongs(unscaled, scales)) {
      BigDecimal[] values = new BigDecimal[scales.length];
      Arrays.setAll(values, i -> BigDecimal.valueOf(unscaled[i], scales[i]));
      return add(labels, values, 1);
    }
    cell.summary().addDecimals(digits, places);
    for (int i = 0; i < distinct.length; i++) {
      distinct[i].add(unscaled[responses + i], scales[responses + i]);
    }
    return this;
  }

  /**
   * Adds the rows of other data.
   *
   * @param other data for the same model, which are left as they are
   * @return these data
   * @throws IllegalArgumentException if they are for another model
   */
  public ModelData merge(ModelData other) {
    requireSameShape(other);
    if (other.summariesOnly && !other.cells.isEmpty()) {
      keepSummariesOnly();
    }
    for (int i = 0; i < factors.length; i++) {
      levels.get(i).addAll(other.levels.get(i));
    }
    other.cells.forEach(
        (labels, more) -> {
          Cell cell = cell(labels);
          cell.summary().merge(more.summary());
          cell.rows().addAll(summariesOnly ? List.of() : more.rows());
        });
    for (int i = 0; i < distinct.length; i++) {
      distinct[i].merge(other.distinct[i]);
    }
    return this;
  }

  /**
   * Lets the single rows go, and keeps none from now on. Results are the same, but have no
   * residuals to check or draw.
   *
   * @return these data
   */
  public ModelData keepSummariesOnly() {
    if (!summariesOnly) {
      summariesOnly = true;
      cells.replaceAll((labels, cell) -> new Cell(cell.summary(), new ArrayList<>()));
    }
    return this;
  }

  /**
   * Sorts the levels that a factor has so far. Coefficients are differences from the first.
   *
   * @param factor its name
   * @param order the order
   * @return these data
   * @throws IllegalArgumentException if there is no such factor
   */
  public ModelData sort(String factor, Comparator<String> order) {
    Set<String> own = levelsOf(factor);
    List<String> sorted = own.stream().sorted(order).toList();
    own.clear();
    own.addAll(sorted);
    return this;
  }

  @Override
  public String toString() {
    return Digits.count(count(), "row") + " of " + numbers() + " by " + factors();
  }

  void requireSameShape(ModelData other) {
    Require.that(
        Arrays.equals(factors, other.factors)
            && Arrays.equals(numbers, other.numbers)
            && Arrays.deepEquals(products, other.products),
        "the data were made for another model");
  }

  /** Returns a copy of the data, in the form that a fit takes. */
  Observed observed() {

    Observed.Builder builder = new Observed.Builder(factors(), levels);
    cells.forEach(
        (labels, cell) -> {
          VectorSummary summary = cell.summary();
          if (digits.length == 1) {
            builder.add(
                labels,
                summariesOnly
                    ? Sample.of(summary.variable(0))
                    : Sample.of(cell.rows().stream().map(row -> row[0]).toList()));
            return;
          }
          builder.add(
              labels,
              summary.count(),
              IntStream.range(0, digits.length).mapToObj(summary::sum).toArray(BigDecimal[]::new),
              Covariance.symmetric(digits.length, summary::sumOfProducts),
              List.copyOf(cell.rows()));
        });
    return builder.build(responses, Arrays.stream(distinct).map(DistinctValues::count).toList());
  }

  private BigDecimal product(int index, BigDecimal[] values) {
    BigDecimal product = BigDecimal.ONE;
    for (int position : products[index]) {
      product = product.multiply(values[position], PRODUCTS);
    }
    return product;
  }

  /** Puts a row's variables into the room for them, and returns whether they all fit. */
  private boolean fitsInLongs(long[] unscaled, int[] scales) {
    System.arraycopy(unscaled, 0, digits, 0, unscaled.length);
    System.arraycopy(scales, 0, places, 0, scales.length);
    for (int i = 0; i < products.length; i++) {
      long product = 1;
      long scale = 0;
      for (int position : products[i]) {
        long high = Math.multiplyHigh(product, unscaled[position]);
        product *= unscaled[position];
        scale += scales[position];
        if (high != product >> 63 || scale != (int) scale) {
          return false;
        }
      }
      digits[unscaled.length + i] = product;
      places[unscaled.length + i] = (int) scale;
    }
    return true;
  }

  private Cell cell(List<String> labels) {
    Cell cell = cells.get(labels);
    if (cell == null) {
      cell = new Cell(VectorSummary.empty(digits.length), new ArrayList<>());
      cells.put(List.copyOf(labels), cell);
      for (int i = 0; i < factors.length; i++) {
        levels.get(i).add(labels.get(i));
      }
    }
    return cell;
  }

  private Set<String> levelsOf(String factor) {
    int index = factors().indexOf(factor);
    Require.that(index >= 0, "\"" + factor + "\" is not among the factors " + factors());
    return levels.get(index);
  }

  private void requireLengths(List<String> labels, int values) {
    if (labels.size() != factors.length || values != numbers.length) {
      throw new IllegalArgumentException(
          "a row needs a label for each of "
              + factors()
              + ", and a number for each of "
              + numbers());
    }
  }
}
