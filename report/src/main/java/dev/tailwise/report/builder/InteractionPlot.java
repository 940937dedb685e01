package dev.tailwise.report.builder;

import dev.tailwise.inference.anova.MarginalMeans;
import dev.tailwise.internal.Decimals;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The means by the first two factors: one along the axis, and a line for each level of the other.
 */
final class InteractionPlot {
  private InteractionPlot() {}

  static Figure of(String measurement, GroupedData data) {
    Map<List<String>, BigDecimal> cells = new LinkedHashMap<>();
    data.cells().forEach((labels, cell) -> cells.put(labels, cell.summary().decimalMean()));
    return of(measurement, data.factors(), cells, false);
  }

  static Figure of(String measurement, MarginalMeans means, boolean adjusted) {
    Map<List<String>, BigDecimal> cells = new LinkedHashMap<>();
    means
        .at(means.factors().get(0))
        .forEach(
            (level, slice) ->
                slice
                    .decimalMeans()
                    .forEach((label, mean) -> cells.put(List.of(level, label), mean)));
    return of(measurement, means.factors(), cells, adjusted);
  }

  private static Figure of(
      String measurement,
      List<String> factors,
      Map<List<String>, BigDecimal> cells,
      boolean adjusted) {
    Axis vertical =
        Axis.around((adjusted ? "Adjusted mean of " : "Mean of ") + measurement, cells.values());
    int along = levels(cells, 0).size() >= levels(cells, 1).size() ? 0 : 1;
    int across = 1 - along;
    List<String> positions = levels(cells, along);
    Map<String, Map<Integer, List<BigDecimal>>> lines = new LinkedHashMap<>();
    cells.forEach(
        (labels, cell) ->
            lines
                .computeIfAbsent(labels.get(across), label -> new TreeMap<>())
                .computeIfAbsent(
                    positions.indexOf(labels.get(along)), position -> new ArrayList<>())
                .add(cell));
    List<Layer> layers = new ArrayList<>();
    lines.forEach(
        (label, points) ->
            layers.add(
                new Layer.Line(
                    factors.get(across) + " = " + label,
                    Role.DATA,
                    points.keySet().stream().mapToDouble(position -> position).toArray(),
                    points.values().stream()
                        .mapToDouble(means -> vertical.position(mean(means)))
                        .toArray())));
    String rest = factors.size() > 2 ? ", averaged over the other factors" : "";
    return new Figure(
        "Interaction of "
            + factors.get(0)
            + " and "
            + factors.get(1)
            + (adjusted ? ", in adjusted means" : "")
            + rest,
        new Axis(factors.get(along), positions),
        vertical,
        layers);
  }

  private static BigDecimal mean(List<BigDecimal> values) {
    return Decimals.mean(values.stream().reduce(BigDecimal.ZERO, BigDecimal::add), values.size());
  }

  private static List<String> levels(Map<List<String>, BigDecimal> cells, int factor) {
    return cells.keySet().stream().map(labels -> labels.get(factor)).distinct().toList();
  }
}
