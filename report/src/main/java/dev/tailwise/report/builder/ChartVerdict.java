package dev.tailwise.report.builder;

import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.ChartValue;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Episode;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The sentences that lead a chart's report: its gravest episodes, and how many signals chance would
 * give.
 */
public record ChartVerdict(ChartResult charted) {
  private static final int MOST_TOLD = 5;

  /**
   * Returns the count of signals, after the gravest episode unless chance would explain them all.
   */
  public String sentence() {
    long excluded = charted.pointsOfNote().size() - (long) charted.signals().size();
    long judged = charted.earlierCount() + charted.points().size() - excluded;
    long signals = charted.signalCount();
    String points = Digits.count(judged, "point");
    if (signals == 0) {
      boolean blind =
          charted.phase() == 2
              && charted.typicalPoints().stream().anyMatch(point -> !point.absent().isEmpty());
      return "No signal in " + points + (blind ? ", on the variables that were present." : ".");
    }
    ControlChart chart = charted.baseline().chart();
    double expected = expected(judged);
    boolean averaged =
        chart.type() == ControlChart.Type.MEWMA && !charted.baseline().isCalibrated();
    String chance =
        "chance alone would give about "
            + (expected < 10
                ? Digits.significant(expected, 2)
                : Long.toString(Math.round(expected)))
            + (!averaged ? "." : charted.phase() == 1 ? " runs of them." : ", in runs.");
    String count = Digits.count(signals, "signal") + " in " + points + "; " + chance;
    return leadsWithEpisode() ? tell(charted.episodes().get(0)) + " " + count : count;
  }

  /** Returns a sentence for each of the next gravest episodes. */
  public List<String> episodes() {
    List<Episode> all = charted.episodes();
    List<String> told =
        new ArrayList<>(
            all.stream()
                .limit(MOST_TOLD)
                .skip(leadsWithEpisode() ? 1 : 0)
                .map(ChartVerdict::tell)
                .toList());
    if (all.size() > MOST_TOLD) {
      told.add("JSON lists " + Digits.count(all.size() - MOST_TOLD, "lesser episode") + " too.");
    }
    return told;
  }

  /**
   * Among many points, single signals just beyond the limit are what chance gives, and are no
   * headline.
   */
  boolean leadsWithEpisode() {
    if (charted.episodes().isEmpty()) {
      return false;
    }
    Episode gravest = charted.episodes().get(0);
    long judged = charted.earlierCount() + charted.points().size();
    long at = gravest.firstIndex() - charted.earlierCount();
    if (gravest.signalCount() > (charted.baseline().isCalibrated() ? 5 : 2)
        || at < 0
        || expected(judged) < 1) {
      return true;
    }
    return charted
        .points()
        .subList((int) at, (int) (gravest.lastIndex() - charted.earlierCount()) + 1)
        .stream()
        .flatMap(
            point ->
                Stream.concat(
                    Stream.of(point.pValue()), point.companion().map(ChartValue::pValue).stream()))
        .anyMatch(p -> p.isBelow(0.05 / judged));
  }

  /** The error of a baseline's estimates raises the rate of new points, and not of its own. */
  private double expected(long judged) {
    long later = charted.earlierCount() + charted.points().size() - charted.pastCount();
    return (double) (judged - later) * charted.falseAlarmRate()
        + (later == 0 ? 0 : (double) later * charted.expectedFalseAlarmRate());
  }

  private static String tell(Episode episode) {
    return episode + ".";
  }
}
