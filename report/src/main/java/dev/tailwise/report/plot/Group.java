package dev.tailwise.report.plot;

import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Interval;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A group's observations, and the estimate that is drawn beside them, if there is one. */
public record Group(
    String label, Sample sample, @Nullable BigDecimal centre, @Nullable Interval interval) {
  /** Returns the groups of data, without estimates. */
  public static List<Group> of(GroupedData data) {
    Iterator<Sample> samples = data.cells().values().iterator();
    return data.labels().stream()
        .map(label -> new Group(label, samples.next(), null, null))
        .toList();
  }

  /** Returns the groups of data, with their means, which are in the same order. */
  public static List<Group> of(GroupedData data, List<GroupMean> means, double confidence) {
    Iterator<GroupMean> next = means.iterator();
    return of(data).stream()
        .map(
            group -> {
              GroupMean mean = next.next();
              return group.with(mean.decimalMean(), mean.interval(confidence));
            })
        .toList();
  }

  /** Returns the groups of data, each with its mean and an interval on its own variance. */
  public static List<Group> withOwnMeans(GroupedData data, double confidence) {
    return of(data).stream()
        .map(
            group ->
                group.with(
                    group.sample.summary().decimalMean(),
                    group.sample.count() < 2
                        ? null
                        : GroupMean.of(group.label, group.sample.summary()).interval(confidence)))
        .toList();
  }

  /**
   * Returns the observations at each combination of some factors' levels, pooled over the others.
   */
  public static Map<List<String>, Sample> pooled(GroupedData data, List<String> factors) {
    Map<List<String>, Sample> pooled = new LinkedHashMap<>();
    data.cells()
        .forEach(
            (labels, cell) ->
                pooled.merge(
                    factors.stream()
                        .map(factor -> labels.get(data.factors().indexOf(factor)))
                        .toList(),
                    cell,
                    Sample::merge));
    return pooled;
  }

  public Group with(BigDecimal estimate, @Nullable Interval itsInterval) {
    return new Group(label, sample, estimate, itsInterval);
  }

  /** Returns the values that an axis must reach for this group. */
  Stream<BigDecimal> reach() {
    Summary summary = sample.summary();
    Stream<BigDecimal> observed =
        sample.count() == 0
            ? Stream.empty()
            : sample
                .values()
                .map(values -> Stream.of(Collections.min(values), Collections.max(values)))
                .orElseGet(
                    () ->
                        Stream.of(
                            summary.decimalMean().subtract(deviation()),
                            summary.decimalMean().add(deviation())));
    Stream<BigDecimal> ends =
        interval == null
            ? Stream.empty()
            : Stream.concat(interval.decimalLower().stream(), interval.decimalUpper().stream());
    return Stream.of(observed, Stream.ofNullable(centre), ends).flatMap(Function.identity());
  }

  BigDecimal deviation() {
    return sample.count() < 2 ? BigDecimal.ZERO : Decimals.sqrt(sample.summary().decimalVariance());
  }
}
