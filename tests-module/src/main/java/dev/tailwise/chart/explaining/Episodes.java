package dev.tailwise.chart.explaining;

import dev.tailwise.chart.statistics.Judged;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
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

  /** The starts and ends that have not been taken yet, or null while nobody asks for them. */
  private @Nullable Deque<Change> changes;

  /** The start or the end of an episode. */
  public record Change(Event episode, boolean started) {}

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
    if (changes != null && open.signals == 1) {
      changes.add(new Change(open.snapshot(), true));
    }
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
  public void reopen(@Nullable OpenEpisode episode) {
    open = episode;
  }

  public Optional<Event> current() {
    return Optional.ofNullable(open).map(OpenEpisode::snapshot);
  }

  /** Returns the next start or end, or null. They are kept from the first call on. */
  public @Nullable Change nextChange() {
    changes = changes == null ? new ArrayDeque<>() : changes;
    return changes.poll();
  }

  public List<Event> gravestFirst() {
    return Stream.concat(closed.stream(), current().stream()).sorted(Event.GRAVEST_FIRST).toList();
  }

  private void close() {
    Event ended = Objects.requireNonNull(open).snapshot();
    closed.add(ended);
    if (changes != null) {
      changes.add(new Change(ended, false));
    }
    open = null;
    if (closed.size() > most) {
      closed.remove();
    }
  }
}
