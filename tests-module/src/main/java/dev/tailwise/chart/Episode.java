package dev.tailwise.chart;

import dev.tailwise.internal.Lazy;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Signals that follow each other closely on one side, and so are taken as one event. Immutable. */
public final class Episode {
  static final Comparator<Episode> GRAVEST_FIRST =
      Comparator.comparingDouble((Episode episode) -> -episode.gravity)
          .thenComparingLong(episode -> episode.first);

  /** The variables that account for an episode, and how they stand. */
  record Explanation(List<String> variables, String reading) {}

  private final String from;
  private final String to;
  private final long first;
  private final long last;
  private final long signals;
  private final double gravity;
  private final Lazy<Explanation> explanation;

  Episode(OpenEpisode open, Supplier<Explanation> explanation) {
    from = open.from;
    to = open.to;
    first = open.first;
    last = open.last;
    signals = open.signals;
    gravity = open.gravity;
    this.explanation = new Lazy<>(explanation);
  }

  /** {@return the label of the first signal} */
  public String from() {
    return from;
  }

  /** {@return the label of the last signal} */
  public String to() {
    return to;
  }

  /**
   * {@return the number of points that the chart or its monitor had judged before the first signal}
   */
  public long firstIndex() {
    return first;
  }

  /** {@return the same for the last signal} */
  public long lastIndex() {
    return last;
  }

  /** {@return the number of signals} */
  public long signalCount() {
    return signals;
  }

  /**
   * {@return the fewest variables that account for it, the chief one first; at most five} They are
   * those of its first five signals, unless fewer account for the whole of it.
   */
  public List<String> variables() {
    return explanation.get().variables();
  }

  /**
   * {@return those variables and how they stand: "flow high, level low for the others"} On a chart
   * of one variable it tells of the gravest rule that was broken.
   */
  public String reading() {
    return explanation.get().reading();
  }

  /** {@return the span and the reading: "161 to 960: flow high"} */
  @Override
  public String toString() {
    return (first == last ? from : from + " to " + to) + ": " + reading();
  }
}
