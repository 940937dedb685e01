package dev.tailwise.report.builder;

import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.Contribution;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.BarsLayer;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The largest contributions to a signal, as bars in descending order. */
final class ContributionFigure {
  /** So many bars leave room to write every name level. */
  private static final int MOST_BARS = 8;

  private ContributionFigure() {}

  /** The blamed variables have bars even if others contribute more to this one signal. */
  static Figure of(ChartPoint signal, List<String> blamed) {
    List<Contribution> present =
        signal.contributions().stream()
            .filter(part -> !signal.absent().contains(part.variable()))
            .toList();
    Comparator<Contribution> largestFirst =
        Comparator.comparingDouble(Contribution::value).reversed();
    List<Contribution> parts =
        present.stream()
            .sorted(
                Comparator.comparing((Contribution part) -> !blamed.contains(part.variable()))
                    .thenComparing(largestFirst))
            .limit(MOST_BARS)
            .sorted(largestFirst)
            .toList();
    List<Layer> layers = new ArrayList<>();
    for (boolean toBlame : new boolean[] {true, false}) {
      int[] at =
          IntStream.range(0, parts.size())
              .filter(i -> blamed.contains(parts.get(i).variable()) == toBlame)
              .toArray();
      if (at.length > 0) {
        layers.add(
            new BarsLayer(
                toBlame ? "To blame for the episode" : "Others",
                toBlame ? Role.SIGNAL : Role.DATA,
                Arrays.stream(at).asDoubleStream().toArray(),
                Arrays.stream(at)
                    .mapToDouble(i -> Math.min(parts.get(i).value(), ChartSequence.HIGHEST))
                    .toArray()));
      }
    }
    int rest = present.size() - parts.size();
    return new Figure(
            "Contributions to the signal at " + signal.label(),
            new Axis("", parts.stream().map(Contribution::variable).toList()),
            Axis.numeric(
                signal.companion().isPresent() ? "Part in T² and SPE" : "T² less T² without it"),
            layers)
        .withWidth(Figure.widthFor(2.0 * parts.size()))
        .withNote(
            rest == 0
                ? ""
                : "Of "
                    + present.size()
                    + " variables, those to blame and the largest of the others are shown.");
  }
}
