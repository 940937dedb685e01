package dev.tailwise.quality;

import dev.tailwise.chart.Subgroup;
import dev.tailwise.chart.points.PackedList;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.RowStore;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A study of how well a process meets its specification. Immutable.
 *
 * <pre>{@code
 * CapabilityResult result = Capability.between(73.95, 74.05).study(diametersByLot);
 * }</pre>
 *
 * <p>Each study throws {@link DegenerateDataException} if the values do not vary or are too few,
 * and {@link IllegalArgumentException} if the single values were not kept.
 */
public final class Capability {
  private final @Nullable BigDecimal lower;
  private final @Nullable BigDecimal upper;
  private final @Nullable BigDecimal target;

  private Capability(
      @Nullable BigDecimal lower, @Nullable BigDecimal upper, @Nullable BigDecimal target) {
    Require.that(
        lower == null || upper == null || lower.compareTo(upper) < 0,
        "the lower specification limit must be below the upper");
    Require.that(
        target == null
            || ((lower == null || lower.compareTo(target) < 0)
                && (upper == null || target.compareTo(upper) < 0)),
        "the target must lie within the specification limits");
    this.lower = lower;
    this.upper = upper;
    this.target = target;
  }

  /**
   * {@return a study against two limits}
   *
   * @param lower the lower specification limit
   * @param upper the upper one
   * @throws IllegalArgumentException unless they are finite and in order
   */
  public static Capability between(double lower, double upper) {
    return between(Decimals.shortest(lower, "a limit"), Decimals.shortest(upper, "a limit"));
  }

  /**
   * {@return a study against two limits}
   *
   * @param lower the lower specification limit
   * @param upper the upper one
   * @throws IllegalArgumentException unless they are in order
   */
  public static Capability between(BigDecimal lower, BigDecimal upper) {
    return new Capability(Decimals.bounded(lower), Decimals.bounded(upper), null);
  }

  /**
   * {@return a study against a lower limit alone}
   *
   * @param lower the limit
   * @throws IllegalArgumentException unless it is finite
   */
  public static Capability atLeast(double lower) {
    return atLeast(Decimals.shortest(lower, "a limit"));
  }

  /**
   * {@return a study against a lower limit alone}
   *
   * @param lower the limit
   */
  public static Capability atLeast(BigDecimal lower) {
    return new Capability(Decimals.bounded(lower), null, null);
  }

  /**
   * {@return a study against an upper limit alone}
   *
   * @param upper the limit
   * @throws IllegalArgumentException unless it is finite
   */
  public static Capability atMost(double upper) {
    return atMost(Decimals.shortest(upper, "a limit"));
  }

  /**
   * {@return a study against an upper limit alone}
   *
   * @param upper the limit
   */
  public static Capability atMost(BigDecimal upper) {
    return new Capability(null, Decimals.bounded(upper), null);
  }

  /**
   * {@return this study with a target, which gives it Cpm}
   *
   * @param value the target
   * @throws IllegalArgumentException unless it is finite and lies within the limits
   */
  public Capability withTarget(double value) {
    return withTarget(Decimals.shortest(value, "the target"));
  }

  /**
   * {@return this study with a target, which gives it Cpm}
   *
   * @param value the target
   * @throws IllegalArgumentException unless it lies within the limits
   */
  public Capability withTarget(BigDecimal value) {
    return new Capability(lower, upper, Decimals.bounded(value));
  }

  /** {@return the lower specification limit, if there is one} */
  public Optional<BigDecimal> lowerLimit() {
    return Optional.ofNullable(lower);
  }

  /** {@return the upper specification limit, if there is one} */
  public Optional<BigDecimal> upperLimit() {
    return Optional.ofNullable(upper);
  }

  /** {@return the target, if there is one} */
  public Optional<BigDecimal> target() {
    return Optional.ofNullable(target);
  }

  /**
   * {@return the study of individuals} σ within is the mean moving range over d₂.
   *
   * @param values the values, in time order
   */
  public CapabilityResult study(double... values) {
    return study(GroupedData.empty().add("", values));
  }

  /**
   * {@return the study of subgroups} σ within is the pooled standard deviation over c₄. A single
   * group, or groups of one, are individuals in time order.
   *
   * @param subgroups the subgroups, in time order
   */
  public CapabilityResult study(GroupedData subgroups) {
    RowStore rows = new RowStore(1);
    List<String> labels = new ArrayList<>();
    IntStream.Builder starts = IntStream.builder().add(0);
    Groups.values(subgroups)
        .forEach(
            (label, values) -> {
              values.forEach(value -> rows.add(new BigDecimal[] {value}));
              if (!values.isEmpty()) {
                labels.add(label);
                starts.add(rows.size());
              }
            });
    return new CapabilityResult(
        this,
        subgroups.measurement(),
        rows.points()
            .grouped(null, starts.build().toArray(), new Points.Names(labels::get, i -> 0)));
  }

  /**
   * {@return the same study of a chart's points} Rows that lack their value are passed over.
   *
   * @param points individuals or subgroups of one variable, in time order
   * @param measurement that variable's name
   * @throws IllegalArgumentException if they have more variables
   */
  public CapabilityResult study(List<Subgroup> points, String measurement) {
    Points packed = PackedList.pack(points, 1);
    Require.that(packed.dimension() == 1, "a capability study takes one variable");
    return new CapabilityResult(this, measurement, packed.completeRows());
  }

  @Override
  public String toString() {
    return lower == null
        ? "at most " + Digits.given(upperLimit().orElseThrow())
        : upper == null
            ? "at least " + Digits.given(lower)
            : Digits.given(lower) + " to " + Digits.given(upper);
  }
}
