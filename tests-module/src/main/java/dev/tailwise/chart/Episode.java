package dev.tailwise.chart;

import dev.tailwise.chart.explaining.Event;
import java.util.List;

/** Signals that follow each other closely on one side, and so are taken as one event. Immutable. */
public final class Episode {
  private final Event event;

  Episode(Event event) {
    this.event = event;
  }

  /** {@return the label of the first signal} */
  public String from() {
    return event.from();
  }

  /** {@return the label of the last signal} */
  public String to() {
    return event.to();
  }

  /**
   * {@return the number of points that the chart or its monitor had judged before the first signal}
   */
  public long firstIndex() {
    return event.first();
  }

  /** {@return the same for the last signal} */
  public long lastIndex() {
    return event.last();
  }

  /** {@return the level of its signals, or "" if the baseline has no levels} */
  public String level() {
    return event.level();
  }

  /** {@return the number of signals} */
  public long signalCount() {
    return event.signals();
  }

  /**
   * {@return the fewest variables that account for it, the chief one first; at most five} They are
   * those of its first five signals, unless fewer account for the whole of it.
   */
  public List<String> variables() {
    return event.explanation().get().variables();
  }

  /**
   * {@return those variables and how they stand: "flow high, level low for the others"} On a chart
   * of one variable it tells of the gravest rule that was broken.
   */
  public String reading() {
    return event.explanation().get().reading();
  }

  /** {@return the span and the reading: "161 to 960: flow high"} */
  @Override
  public String toString() {
    return (firstIndex() == lastIndex() ? from() : from() + " to " + to())
        + (level().isEmpty() ? "" : " (" + level() + ")")
        + ": "
        + reading();
  }
}
