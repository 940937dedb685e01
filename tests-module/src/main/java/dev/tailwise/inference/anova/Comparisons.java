package dev.tailwise.inference.anova;

import dev.tailwise.inference.Note;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The result of a {@link PostHoc} test. Immutable. */
public final class Comparisons {
  private final String method;
  private final String factor;
  private final boolean pooled;
  private final Map<String, BigDecimal> means = new LinkedHashMap<>();
  private final List<Comparison> pairs;
  private final boolean allPairs;
  private final List<Note> notes;

  Comparisons(
      String method,
      String factor,
      boolean pooled,
      LevelMeans levels,
      List<Comparison> pairs,
      boolean allPairs,
      List<Note> notes) {
    this.notes = List.copyOf(notes);
    this.method = method;
    this.factor = factor;
    this.pooled = pooled;
    for (int i = 0; i < levels.labels().size(); i++) {
      means.put(levels.labels().get(i), levels.means().get(i));
    }
    this.pairs = List.copyOf(pairs);
    this.allPairs = allPairs;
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
    return Collections.unmodifiableMap(means);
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
    BitSet[] alike = new BitSet[descending.size()];
    Arrays.setAll(alike, i -> new BitSet());
    for (Comparison pair : pairs) {
      if (!pair.pValue().isBelow(alpha)) {
        int i = descending.indexOf(pair.first());
        int j = descending.indexOf(pair.second());
        alike[i].set(j);
        alike[j].set(i);
      }
    }
    List<String> letters = GroupingLetters.of(alike);
    Map<String, String> byLabel = new LinkedHashMap<>();
    descending.forEach(label -> byLabel.put(label, letters.get(byLabel.size())));
    return Collections.unmodifiableMap(byLabel);
  }

  @Override
  public String toString() {
    return method + pairs.stream().map(pair -> "\n  " + pair).collect(Collectors.joining());
  }
}
