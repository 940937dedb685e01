package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Monitor;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** When a watch's rows arrive, and whether they have stopped. */
final class Pulse {
  private static final String LAST_ROW = "last_row_at";
  private static final int GAPS = 20;
  private static final long LEAST_MILLIS = 60_000;
  private static final long UNKNOWN_MILLIS = 600_000;

  private final @Nullable Duration silence;
  private final long started = System.currentTimeMillis();

  /** The latest pauses of over a second, since a burst of rows is one arrival. */
  private final Deque<Long> gaps = new ArrayDeque<>();

  private long last;
  private boolean told;

  /** Takes the argument of --silence, and a state's properties. */
  Pulse(@Nullable Duration silence, Map<String, String> state) {
    this.silence = silence;
    last = Long.parseLong(state.getOrDefault(LAST_ROW, "0"));
  }

  void beat() {
    long now = System.currentTimeMillis();
    if (last >= started && now - last > 1000) {
      gaps.add(now - last);
    }
    if (gaps.size() > GAPS) {
      gaps.remove();
    }
    last = now;
    told = false;
  }

  /** Returns when the last row came, or else when the watch began. */
  Instant since() {
    return Instant.ofEpochMilli(last > 0 ? last : started);
  }

  /**
   * Returns whether a row is overdue. Without --silence that takes three times the longest recent
   * pause.
   */
  boolean isOverdue() {
    long allowed =
        silence != null
            ? silence.toMillis()
            : Math.max(
                gaps.size() < 3 ? UNKNOWN_MILLIS : LEAST_MILLIS,
                3 * gaps.stream().mapToLong(Long::longValue).max().orElse(0));
    return System.currentTimeMillis() - since().toEpochMilli() > allowed;
  }

  /** Returns true once for each time that --silence passes, while the watch runs, with no row. */
  boolean fallsSilent() {
    boolean now =
        !told
            && silence != null
            && System.currentTimeMillis() - Math.max(last, started) > silence.toMillis();
    told |= now;
    return now;
  }

  void saveIn(Monitor monitor) {
    monitor.setProperty(LAST_ROW, last > 0 ? Long.toString(last) : "");
  }
}
