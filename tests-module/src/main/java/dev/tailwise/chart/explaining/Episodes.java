package dev.tailwise.chart.explaining;

import dev.tailwise.chart.statistics.Judged;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Groups a monitor's signals into episodes, and keeps the gravest. */
public final class Episodes {
  private final double alpha;
  private final int most;
  private final PriorityQueue<Event> closed = new PriorityQueue<>(Event.GRAVEST_FIRST.reversed());
  private @Nullable OpenEpisode open;

  public Episodes(double alpha, int most) {
    this.alpha = alpha;
    this.most = most;
  }

  /** Takes a signal. An episode has one side, and one level. */
  public void add(Judged signal, long index) {
    reach(index);
    if (open != null
        && (!open.level.equals(signal.level()) || open.isOpposedBy(signal.evaluation()))) {
      close();
    }
    open = open == null ? new OpenEpisode(signal.label(), signal.level(), index) : open;
    open.add(signal, index);
  }

  /** Ends the open episode if the points have come too far beyond it. */
  public void reach(long index) {
    if (open != null && !open.reaches(index, alpha)) {
      close();
    }
  }

  public @Nullable OpenEpisode open() {
    return open;
  }

  /** Goes on with an episode from before a restart. */
  public void reopen(OpenEpisode episode) {
    open = episode;
  }

  public Optional<Event> current() {
    return Optional.ofNullable(open).map(OpenEpisode::snapshot);
  }

  public List<Event> gravestFirst() {
    return Stream.concat(closed.stream(), current().stream()).sorted(Event.GRAVEST_FIRST).toList();
  }

  private void close() {
    current().ifPresent(closed::add);
    open = null;
    if (closed.size() > most) {
      closed.remove();
    }
  }
}
