package dev.tailwise.summary;

import dev.tailwise.internal.Require;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * How often each category occurred. Categories keep the order of their first appearance.
 *
 * <p>The rules for merging and threads are those of {@link Summary}.
 */
public final class Counts implements Serializable {
  private static final long serialVersionUID = 1;

  private final LinkedHashMap<String, long[]> byLabel = new LinkedHashMap<>();
  private long count;

  private Counts() {}

  /** {@return a summary of no observations} */
  public static Counts empty() {
    return new Counts();
  }

  /** {@return the counts of categories labelled 1, 2 and so on} */
  public static Counts of(long... counts) {
    Counts summary = new Counts();
    for (int i = 0; i < counts.length; i++) {
      summary.add(Integer.toString(i + 1), counts[i]);
    }
    return summary;
  }

  /** Adds an observation, and returns this summary. */
  public Counts add(String label) {
    return add(label, 1);
  }

  /** Adds so many observations, and returns this summary. With 0, it only lists the category. */
  public Counts add(String label, long times) {
    Require.that(times >= 0, "a count cannot be negative");
    Require.that(count + times >= 0, "there are more observations than a long can count");
    byLabel.computeIfAbsent(Objects.requireNonNull(label), added -> new long[1])[0] += times;
    count += times;
    return this;
  }

  /** Adds the observations of another summary, which is left as it is, and returns this one. */
  public Counts merge(Counts other) {
    other.byLabel.forEach((label, times) -> add(label, times[0]));
    return this;
  }

  /** {@return an independent summary of the same observations} */
  public Counts copy() {
    return new Counts().merge(this);
  }

  /** {@return the categories} */
  public List<String> labels() {
    return List.copyOf(byLabel.keySet());
  }

  /** {@return the number of categories} */
  public int categoryCount() {
    return byLabel.size();
  }

  /** {@return the number of observations} */
  public long count() {
    return count;
  }

  /** {@return the number of observations in a category, which is 0 for an unknown one} */
  public long count(String label) {
    long[] times = byLabel.get(label);
    return times == null ? 0 : times[0];
  }

  @Override
  public String toString() {
    return labels().stream()
        .map(label -> label + " = " + count(label))
        .collect(Collectors.joining(", "));
  }

  /** {@return whether the other has the same categories, in the same order, and the same counts} */
  @Override
  public boolean equals(Object other) {
    return other instanceof Counts that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<?> state() {
    return List.of(labels(), labels().stream().map(this::count).toList());
  }
}
