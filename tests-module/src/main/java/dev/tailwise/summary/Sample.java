package dev.tailwise.summary;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.ValueList;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The observations of one variable: their exact {@link Summary}, and the single values unless they
 * were let go. Tests of means need only the summary. Rank tests, checks of shape and figures need
 * the values, which take twelve bytes each.
 *
 * <p>The limits on numbers, and the rules for merging and threads, are those of {@link Summary}.
 */
public final class Sample implements DoubleConsumer {
  private final Summary summary;
  private @Nullable ValueList values;

  Sample(Summary summary, @Nullable ValueList values) {
    this.summary = summary;
    this.values = values;
  }

  /** {@return a sample of no observations, which will keep its values} */
  public static Sample empty() {
    return new Sample(Summary.empty(), new ValueList());
  }

  /**
   * {@return a sample of the values}
   *
   * @param values the observations
   * @throws IllegalArgumentException if one is not finite
   */
  public static Sample of(double... values) {
    ValueList list = new ValueList();
    list.reserve(values.length);
    for (double value : values) {
      list.append(value);
    }
    return new Sample(Summary.of(values), list);
  }

  /**
   * {@return a sample of the values}
   *
   * @param values the observations
   * @throws IllegalArgumentException if one is beyond the limits of a {@link Summary}
   */
  public static Sample of(Collection<BigDecimal> values) {
    Sample sample = empty();
    values.forEach(sample::add);
    return sample;
  }

  /**
   * {@return a sample without values, of which only the summary is known}
   *
   * @param summary the summary, which is copied
   */
  public static Sample of(Summary summary) {
    return new Sample(summary.copy(), null);
  }

  /**
   * Adds an observation.
   *
   * @param value the observation
   * @return this sample
   * @throws IllegalArgumentException if it is not finite
   */
  public Sample add(double value) {
    summary.add(value);
    if (values != null) {
      values.append(value);
    }
    return this;
  }

  /**
   * Adds an observation, so that a sample can end a stream of doubles.
   *
   * @param value the observation
   * @throws IllegalArgumentException if it is not finite
   */
  @Override
  public void accept(double value) {
    add(value);
  }

  /**
   * Adds an observation.
   *
   * @param value the observation
   * @return this sample
   * @throws IllegalArgumentException if it is beyond the limits of a {@link Summary}
   */
  public Sample add(BigDecimal value) {
    return add(value, 1);
  }

  /**
   * Adds an observation that occurred several times.
   *
   * @param value the observation
   * @param times how often, which may be 0
   * @return this sample
   * @throws IllegalArgumentException if the value is beyond the limits of a {@link Summary}, the
   *     count is negative, or more than a billion values would be kept
   */
  public Sample add(BigDecimal value, long times) {
    if (values != null) {
      values.reserve(times);
    }
    summary.add(value, times);
    if (values != null) {
      values.append(Decimals.bounded(value), times);
    }
    return this;
  }

  /**
   * Adds the observation unscaled·10^−scale, without making a {@link BigDecimal} of it.
   *
   * @param unscaled its digits
   * @param scale how many of them are decimals
   * @return this sample
   * @throws IllegalArgumentException if it is beyond the range of a double
   */
  public Sample addDecimal(long unscaled, int scale) {
    summary.addDecimal(unscaled, scale);
    if (values != null) {
      values.append(unscaled, Decimals.isShortScale(scale) || unscaled != 0 ? scale : 0);
    }
    return this;
  }

  /**
   * Adds the observations of another sample. If that has no values, this lets its own go.
   *
   * @param other the sample, which is left as it is
   * @return this sample
   */
  public Sample merge(Sample other) {
    if (other.values == null && other.count() > 0) {
      values = null;
    } else if (values != null && other.values != null) {
      values.appendAll(other.values);
    }
    summary.merge(other.summary);
    return this;
  }

  /**
   * Lets the single values go, and keeps none from now on, so that memory does not grow.
   *
   * @return this sample
   */
  public Sample keepSummaryOnly() {
    values = null;
    return this;
  }

  /**
   * {@return an independent sample of the same observations} No value is copied until it must be.
   */
  public Sample copy() {
    return new Sample(summary.copy(), values == null ? null : values.snapshot());
  }

  /** {@return the number of observations} */
  public long count() {
    return summary.count();
  }

  /** {@return a copy of the summary, in which a double counts as the binary number that it is} */
  public Summary summary() {
    return summary.copy();
  }

  /**
   * {@return the values so far, in order of arrival, if they were kept} A double is given as the
   * shortest decimal that prints it.
   */
  public Optional<List<BigDecimal>> values() {
    return values == null ? Optional.empty() : Optional.of(values.snapshot());
  }

  @Override
  public String toString() {
    return summary.toString();
  }
}
