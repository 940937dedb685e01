package dev.tailwise.report.builder;

import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.Episode;
import dev.tailwise.report.document.Document;
import java.util.List;

/** Chooses the figures of a chart. */
record ChartFigures(ChartResult charted, String symbol, String pointName) {
  void addTo(Document report) {
    report.figure("chart", () -> new ChartSequence(charted, pointName).figure(symbol));
    ControlEllipse ellipse = new ControlEllipse(charted);
    if (ellipse.applies()) {
      report.figure("ellipse", ellipse::figure);
    }
    List<Episode> episodes = ChartSequence.episodesInView(charted);
    if (!episodes.isEmpty() && charted.baseline().variables().size() > 1) {
      addContributions(report, episodes.get(0));
    }
  }

  /** Explains an episode by its first signal that is still among the points. */
  private void addContributions(Document report, Episode episode) {
    if (!episode.variables().isEmpty()) {
      charted
          .points()
          .subList(ChartSequence.start(episode, charted), charted.points().size())
          .stream()
          .filter(point -> point.isSignal() && point.isJudged())
          .findFirst()
          .ifPresent(
              signal ->
                  report.figure(
                      "contributions", () -> ContributionFigure.of(signal, episode.variables())));
    }
  }
}
