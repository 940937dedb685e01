package dev.tailwise.chart.explaining;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * An episode as far as it has come.
 *
 * @param first the index of its first signal
 * @param gravity grows with both its length and its height
 */
public record Event(
    String from,
    String to,
    String level,
    long first,
    long last,
    long signals,
    double gravity,
    Supplier<Explanation> explanation) {
  public static final Comparator<Event> GRAVEST_FIRST =
      Comparator.comparingDouble((Event event) -> -event.gravity).thenComparingLong(Event::first);

  /** The variables that account for an episode, and how they stand. */
  public record Explanation(List<String> variables, String reading) {}
}
