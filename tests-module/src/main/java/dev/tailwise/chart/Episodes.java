package dev.tailwise.chart;

import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Groups a monitor's signals into episodes, and keeps the gravest. */
final class Episodes {
  private final double alpha;
  private final int most;
  private final PriorityQueue<Episode> closed =
      new PriorityQueue<>(Episode.GRAVEST_FIRST.reversed());
  @Nullable OpenEpisode open;

  Episodes(double alpha, int most) {
    this.alpha = alpha;
    this.most = most;
  }

  void add(ChartPoint point, long index) {
    if (open != null
        && (!open.reaches(index, alpha)
            || (point.isSignal() && open.isOpposedBy(point.evaluation())))) {
      close();
    }
    if (point.isSignal()) {
      open = open == null ? new OpenEpisode(point.label(), index) : open;
      open.add(point, index);
    }
  }

  void close() {
    current().ifPresent(closed::add);
    open = null;
    if (closed.size() > most) {
      closed.remove();
    }
  }

  Optional<Episode> current() {
    return Optional.ofNullable(open).map(OpenEpisode::snapshot);
  }

  List<Episode> gravestFirst() {
    return Stream.concat(closed.stream(), current().stream())
        .sorted(Episode.GRAVEST_FIRST)
        .toList();
  }
}
