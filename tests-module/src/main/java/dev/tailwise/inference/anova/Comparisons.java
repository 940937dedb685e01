package dev.tailwise.inference.anova;

import dev.tailwise.inference.Note;
import dev.tailwise.internal.GroupingLetters;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The result of a {@link PostHoc} test. Immutable. */
public final class Comparisons {
  private final String method;
  private final String factor;
  private final @Nullable String at;
  private final boolean pooled;
  private final Map<String, BigDecimal> means;
  private final List<Comparison> pairs;
  private final boolean allPairs;
  private final List<Note> notes;

  Comparisons(
      String method,
      MarginalMeans levels,
      @Nullable String at,
      List<Comparison> pairs,
      Collection<Note> notes) {
    this.method = method;
    this.at = at;
    this.pairs = List.copyOf(pairs);
    this.notes = List.copyOf(notes);
    factor =
        levels.factors().stream()
            .filter(name -> !name.equals(at))
            .collect(Collectors.joining(", "));
    pooled = levels.kind() == MeanErrors.Kind.POOLED || levels.kind() == MeanErrors.Kind.STRATA;
    means = levels.decimalMeans();
    int count = means.size();
    allPairs =
        at == null && !method.equals(PostHoc.DUNNETT) && pairs.size() == count * (count - 1) / 2;
  }

  /**
   * {@return for simple effects, the factor within each of whose levels the pairs were compared}
   */
  public Optional<String> at() {
    return Optional.ofNullable(at);
  }

  /** {@return the method's name, such as "Tukey–Kramer"} */
  public String method() {
    return method;
  }

  /** {@return the name of what tells the compared groups apart} */
  public String factor() {
    return factor;
  }

  /** {@return whether the comparisons assume that the groups share one variance} */
  public boolean poolsVariances() {
    return pooled;
  }

  /** {@return the pairs, in the order of the groups} */
  public List<Comparison> pairs() {
    return pairs;
  }

  /** {@return what limits these comparisons, such as pairs that could not be made} */
  public List<Note> notes() {
    return notes;
  }

  /** {@return the means that were compared, by label} */
  public Map<String, BigDecimal> decimalMeans() {
    return means;
  }

  /**
   * Gives each group letters, so that two groups share one exactly if they do not differ at the
   * significance level. The largest mean has the letter a.
   *
   * @return the letters by label, from the largest mean down; none unless every pair was compared
   */
  public Map<String, String> letters(double alpha) {
    Require.level(alpha, "the significance level");
    if (!allPairs) {
      return Map.of();
    }
    List<String> descending = new ArrayList<>(means.keySet());
    descending.sort(Comparator.<String, BigDecimal>comparing(means::get).reversed());
    return GroupingLetters.of(
        descending,
        pairs.stream()
            .filter(pair -> !pair.pValue().isBelow(alpha))
            .map(pair -> List.of(pair.first(), pair.second()))
            .toList());
  }

  @Override
  public String toString() {
    return method + pairs.stream().map(pair -> "\n  " + pair).collect(Collectors.joining());
  }
}
