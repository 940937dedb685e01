package dev.tailwise.inference.assumption;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.RoundingError;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The result of {@link Levene}'s test, whose statistic is F, or of {@link Bartlett}'s, K². */
public final class EqualVarianceResult extends AbstractTestResult {
  private final GroupedData data;
  private final long count;
  private final List<Note> notes;
  private final List<GroupSpread> groups;

  EqualVarianceResult(
      String name,
      String symbol,
      double statistic,
      double[] df,
      PValue pValue,
      GroupedData data,
      List<Note> notes) {
    super(name, symbol, statistic, df, pValue, List.of());
    Map<String, Summary> groups = data.summaries();
    this.data = data;
    this.notes =
        Stream.concat(notes.stream(), RoundingError.within(groups.values()).stream()).toList();
    this.count = groups.values().stream().mapToLong(Summary::count).sum();
    this.groups =
        groups.entrySet().stream()
            .filter(group -> group.getValue().count() > 1)
            .map(group -> new GroupSpread(group.getKey(), group.getValue()))
            .toList();
  }

  /** {@return the number of observations} */
  public long count() {
    return count;
  }

  /** {@return the groups that have two or more observations} */
  public List<GroupSpread> groups() {
    return groups;
  }

  /** {@return a copy of the data that were tested} */
  public GroupedData data() {
    return data.copy();
  }

  /** {@return the largest standard deviation over the smallest, infinite if a group is constant} */
  public double standardDeviationRatio() {
    List<BigDecimal> spreads = groups.stream().map(GroupSpread::decimalStandardDeviation).toList();
    BigDecimal smallest = Collections.min(spreads);
    return smallest.signum() == 0
        ? Double.POSITIVE_INFINITY
        : Decimals.ratio(Collections.max(spreads), smallest);
  }

  @Override
  protected Finding describe(Finding plain) {
    return plain
        .withDescription(alpha -> "difference between the groups' variances")
        .withCount(count, "observation")
        .withSize(
            Quantity.of("greatest ratio of SDs", Quantity.Kind.RATIO, standardDeviationRatio()));
  }

  @Override
  protected String finding() {
    return "the variances differ";
  }

  @Override
  protected Optional<String> direction() {
    if (groups.size() != 2 || degreesOfFreedom()[0] != 1) {
      return Optional.empty();
    }
    int sign =
        groups
            .get(0)
            .decimalStandardDeviation()
            .compareTo(groups.get(1).decimalStandardDeviation());
    return Optional.of(
        Claims.compare(
            "variance", groups.get(0).label(), Claims.side(sign), groups.get(1).label()));
  }

  @Override
  protected List<Note> diagnose() {
    return notes;
  }
}
