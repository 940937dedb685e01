package dev.tailwise.chart;

/** Hears of a {@link Monitor}'s episodes as they happen, on the thread that judges the points. */
@FunctionalInterface
public interface EpisodeListener {
  /**
   * Is called on the first signal of an episode. One that was open before a restart does not start
   * again.
   *
   * @param episode the episode so far
   */
  void started(Episode episode);

  /**
   * Is called once no further signal could extend an episode.
   *
   * @param episode the whole episode
   */
  default void ended(Episode episode) {}
}
