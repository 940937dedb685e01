package dev.tailwise.report.builder;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.power.PowerResult;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LevelLayer;
import dev.tailwise.report.figure.LineLayer;
import dev.tailwise.report.figure.PointsLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** The document of a power calculation. */
public final class PowerBuilder {
  private static final int CURVE_POINTS = 60;

  private PowerBuilder() {}

  public static Document of(PowerResult result) {
    boolean groups = result.totalSize() > result.size();
    return Document.titled(
            "Power of a "
                + result.calculation()
                + (result.alternative() == Alternative.TWO_SIDED ? "" : ", one-sided"))
        .data("test", Value.text(result.calculation().toString()))
        .data("effect", Value.number(result.effect()))
        .data("alpha", Value.number(result.alpha()))
        .field("n", groups ? "n in each group" : "n", Value.count(result.size()))
        .field("n_total", groups ? "n in all" : null, Value.count(result.totalSize()))
        .field("power", "Power", Value.significant(result.power(), 4))
        .withVerdict(result.toString())
        .figure("power", () -> curve(result, groups));
  }

  private static Figure curve(PowerResult result, boolean groups) {
    long n = result.size();
    long first = result.calculation().smallestSize();
    long last = Math.max(first + 10, Math.min(2 * n, Math.max(n, 1_000_000_000_000L)));
    long[] sizes =
        LongStream.rangeClosed(0, CURVE_POINTS)
            .map(i -> first + (last - first) * i / CURVE_POINTS)
            .distinct()
            .toArray();
    List<Layer> layers = new ArrayList<>();
    result
        .wantedPower()
        .ifPresent(
            wanted ->
                layers.add(
                    new LevelLayer("Wanted: " + Digits.percent(wanted), Role.LIMIT, wanted)));
    layers.add(
        new LineLayer(
            "",
            Role.DATA,
            Arrays.stream(sizes).asDoubleStream().toArray(),
            Arrays.stream(sizes).mapToDouble(result.calculation()::atSize).toArray()));
    layers.add(
        new PointsLayer(
            "",
            Role.SIGNAL,
            new double[] {(double) n},
            new double[] {result.power()},
            List.of("n = " + n)));
    return new Figure(
        "Power by sample size",
        Axis.numeric(groups ? "n in each group" : "n"),
        Axis.numeric("Power"),
        layers);
  }
}
