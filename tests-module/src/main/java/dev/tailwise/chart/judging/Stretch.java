package dev.tailwise.chart.judging;

import dev.tailwise.chart.estimating.Profile;
import dev.tailwise.chart.points.Role;
import dev.tailwise.chart.statistics.Judged;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Points that were judged one after another, with what can be said of them all at once. */
public final class Stretch {
  /** The rate that allows for the estimates is averaged over so many of the commonest kinds. */
  private static final int MOST_ESTIMATED = 9;

  final BitSet signals = new BitSet();
  final BitSet excluded = new BitSet();
  final Census census = new Census();
  private final int size;
  private final IntFunction<Judged> points;

  Stretch(int size, IntFunction<Judged> points) {
    this.size = size;
    this.points = points;
  }

  public static Stretch of(List<Judged> points) {
    Stretch stretch = new Stretch(points.size(), points::get);
    for (int i = 0; i < points.size(); i++) {
      Judged point = points.get(i);
      stretch.signals.set(i, point.isSignal());
      stretch.excluded.set(i, point.role() == Role.EXCLUDED);
      stretch.census.add(
          i, point.level(), point.size(), point.extent(), point.absent(), point.role());
    }
    return stretch;
  }

  public int size() {
    return size;
  }

  public Judged get(int index) {
    return points.apply(Objects.checkIndex(index, size));
  }

  public boolean isSignal(int index) {
    return signals.get(index);
  }

  /** Returns the indices of the signals, and if asked of the excluded points too, in order. */
  public IntStream signals(boolean withExcluded) {
    BitSet some = (BitSet) signals.clone();
    some.or(withExcluded ? excluded : signals);
    return some.stream();
  }

  /** Returns the indices of the first and the last point of each kind that was not excluded. */
  public IntStream typical() {
    return census.entries().stream()
        .filter(kind -> kind.role != Role.EXCLUDED)
        .flatMapToInt(kind -> IntStream.of(kind.first, kind.last))
        .distinct()
        .sorted();
  }

  public long observations() {
    return census.observations();
  }

  /**
   * Returns the share of points like those of some stretches that signal in control. With rules,
   * whose rate is simulated, the commonest kind stands for all.
   *
   * @param estimated whether to allow for the error of the estimates
   */
  public static double rate(List<Stretch> stretches, Profile profile, boolean estimated) {
    Judges judges = new Judges(profile);
    Map<List<?>, Census.Entry> kinds = new LinkedHashMap<>();
    Map<List<?>, Long> counts = new HashMap<>();
    stretches.stream()
        .flatMap(stretch -> stretch.census.entries().stream())
        .filter(kind -> judges.of(kind.level) != null)
        .forEach(
            kind -> {
              List<?> key = List.of(kind.level, kind.size, kind.extent);
              kinds.putIfAbsent(key, kind);
              counts.merge(key, kind.count, Long::sum);
            });
    double first = Double.NaN;
    double excess = 0;
    double weight = 0;
    long most =
        profile.settings().rules().size() > 1 ? 1 : estimated ? MOST_ESTIMATED : Long.MAX_VALUE;
    for (List<?> key :
        kinds.keySet().stream()
            .sorted(Comparator.comparingLong(own -> -counts.getOrDefault(own, 0L)))
            .limit(most)
            .toList()) {
      Census.Entry kind = Objects.requireNonNull(kinds.get(key));
      double rate =
          Objects.requireNonNull(judges.of(kind.level)).rate(kind.size, kind.extent, estimated);
      double count = (double) counts.getOrDefault(key, 0L);
      // Measured from the first, a rate that all share stays exact.
      first = weight == 0 ? rate : first;
      excess += count * (rate - first);
      weight += count;
    }
    return weight == 0 ? profile.settings().alpha() : first + excess / weight;
  }
}
