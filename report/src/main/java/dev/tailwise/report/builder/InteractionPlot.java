package dev.tailwise.report.builder;

import dev.tailwise.internal.Decimals;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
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

  static Figure of(GroupedData data) {
    String measurement = data.measurement();
    List<String> factors = data.factors();
    Map<List<String>, Sample> cells = data.cells();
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
                .add(cell.summary().decimalMean()));
    List<Layer> layers = new ArrayList<>();
    lines.forEach(
        (label, points) ->
            layers.add(
                new Layer.Line(
                    factors.get(across) + " = " + label,
                    Role.DATA,
                    points.keySet().stream().mapToDouble(position -> position).toArray(),
                    points.values().stream()
                        .mapToDouble(means -> mean(means).doubleValue())
                        .toArray())));
    String rest = factors.size() > 2 ? ", averaged over the other factors" : "";
    return new Figure(
        "Interaction of " + factors.get(0) + " and " + factors.get(1) + rest,
        new Axis(factors.get(along), positions),
        Axis.numeric("Mean of " + measurement),
        layers);
  }

  private static BigDecimal mean(List<BigDecimal> values) {
    return Decimals.mean(values.stream().reduce(BigDecimal.ZERO, BigDecimal::add), values.size());
  }

  private static List<String> levels(Map<List<String>, Sample> cells, int factor) {
    return cells.keySet().stream().map(labels -> labels.get(factor)).distinct().toList();
  }
}
