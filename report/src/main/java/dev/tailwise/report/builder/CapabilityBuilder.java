package dev.tailwise.report.builder;

import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.PValue;
import dev.tailwise.quality.Capability;
import dev.tailwise.quality.CapabilityIndex;
import dev.tailwise.quality.CapabilityResult;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.BarsLayer;
import dev.tailwise.report.figure.BoundaryLayer;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LineLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.option.Options;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of a capability study. */
public record CapabilityBuilder(CapabilityResult result, Options options) {
  private static final int MOST_BINS = 60;
  private static final int CURVE_POINTS = 200;

  /** The shares beyond the limits, by one way of finding them. */
  private record Shares(
      String key, String label, Function<CapabilityResult.Side, Optional<PValue>> of) {
    Value total() {
      List<PValue> sides =
          Stream.of(CapabilityResult.Side.values())
              .flatMap(side -> of.apply(side).stream())
              .sorted()
              .toList();
      PValue larger = sides.get(sides.size() - 1);
      boolean alone = sides.size() == 1 || larger.log() == Double.NEGATIVE_INFINITY;
      return perMillion(
          alone ? larger : larger.times(1 + Math.exp(sides.get(0).log() - larger.log())));
    }

    Value side(CapabilityResult.Side side) {
      return of.apply(side).map(CapabilityBuilder::perMillion).orElse(Value.EMPTY);
    }
  }

  public Document build() {
    Capability specification = result.specification();
    int count = result.values().size();
    double confidence = options.confidence();
    Document report =
        Document.titled(
                "Capability: "
                    + options
                        .subject()
                        .orElse(
                            result.measurement()
                                + ", specified as "
                                + limits()
                                + " ("
                                + Digits.count(count, "observation")
                                + ")"))
            .withVerdict(result.conclusionWithConfidence(confidence))
            .data("test", Value.text("Capability"))
            .data("n", Value.count(count))
            .data("rows_skipped", Value.count(0))
            .data("lsl", specification.lowerLimit().map(Value::given).orElse(Value.EMPTY))
            .data("usl", specification.upperLimit().map(Value::given).orElse(Value.EMPTY))
            .data("target", specification.target().map(Value::given).orElse(Value.EMPTY))
            .field("mean", "Mean", Value.resolved(result.mean(), result.sigmaWithin()))
            .field("sigma_within", "Sigma within", Value.number(result.sigmaWithin()))
            .field("sigma_overall", "Sigma overall", Value.number(result.sigmaOverall()))
            .table(
                Table.forPeople(result.indices())
                    .column(null, "Index", index -> Value.text(index.name()))
                    .column(
                        null,
                        "Estimate",
                        index -> Value.estimate(index.value(), index.interval(confidence)))
                    .column(
                        null,
                        Builders.interval(confidence),
                        index -> Value.interval(index.value(), index.interval(confidence))));
    addIndex(report, "cp", result.cp());
    addIndex(report, "cpk", Optional.of(result.cpk()));
    addIndex(report, "pp", result.pp());
    addIndex(report, "ppk", Optional.of(result.ppk()));
    addIndex(report, "cpm", result.cpm());
    addShares(report);
    result.notes().forEach(report::note);
    report.figure("histogram", this::histogram);
    report.figure(
        "qq", () -> Figures.normalQuantiles(result.quantiles().orElseThrow(), "values", ""));
    return Builders.finish(report, options);
  }

  private void addIndex(Document report, String key, Optional<CapabilityIndex> index) {
    report
        .data("indices." + key, index.map(own -> Value.number(own.value())).orElse(Value.EMPTY))
        .data(
            "index_intervals." + key,
            index
                .map(own -> Value.interval(own.interval(options.confidence())))
                .orElse(new Value.Absent(new Value.Range(Value.EMPTY, Value.EMPTY))));
  }

  private void addShares(Document report) {
    List<Shares> all =
        List.of(
            new Shares("expected_within", "Expected, sigma within", result::expectedWithin),
            new Shares("expected_overall", "Expected, sigma overall", result::expectedOverall),
            new Shares(
                "observed",
                "Observed",
                side ->
                    result
                        .expectedOverall(side)
                        .map(
                            any ->
                                PValue.of(
                                    result.observed(side) / (double) result.values().size()))));
    boolean both =
        result.specification().lowerLimit().isPresent()
            && result.specification().upperLimit().isPresent();
    report.table(
        Table.forPeople(all)
            .column(null, "Parts per million", shares -> Value.text(shares.label()))
            .column(
                null,
                result.specification().lowerLimit().isPresent() ? "Below" : null,
                shares -> shares.side(CapabilityResult.Side.BELOW))
            .column(
                null,
                result.specification().upperLimit().isPresent() ? "Above" : null,
                shares -> shares.side(CapabilityResult.Side.ABOVE))
            .column(null, both ? "Total" : null, Shares::total));
    for (Shares shares : all) {
      report
          .data("ppm." + shares.key() + ".below", shares.side(CapabilityResult.Side.BELOW))
          .data("ppm." + shares.key() + ".above", shares.side(CapabilityResult.Side.ABOVE))
          .data("ppm." + shares.key() + ".total", shares.total());
    }
  }

  /** People see a share below the range of a double too. */
  private static Value perMillion(PValue share) {
    double value = share.value() * 1e6;
    if (share.log() == Double.NEGATIVE_INFINITY) {
      return new Value.Worded("0", Value.number(0));
    }
    return new Value.Worded(
        value >= 1000
            ? Long.toString(Math.round(value))
            : value >= 1 ? Digits.significant(value, 3) : share.times(1e6).toString(),
        Value.number(value));
  }

  private Figure histogram() {
    Capability specification = result.specification();
    List<BigDecimal> marks =
        Stream.of(specification.lowerLimit(), specification.upperLimit())
            .flatMap(Optional::stream)
            .toList();
    Axis axis =
        Axis.around(
            result.measurement(),
            Stream.concat(
                    marks.stream(),
                    Stream.of(Collections.min(result.values()), Collections.max(result.values())))
                .toList());
    double[] values = result.values().stream().mapToDouble(axis::position).sorted().toArray();
    double range = values[values.length - 1] - values[0];
    // Bins are a whole number of the gauge's steps wide, or every other one would look fuller.
    double step =
        Math.max(
            range * 1e-9,
            IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .filter(gap -> gap > 0)
                .min()
                .orElse(1));
    double width =
        step
            * Math.max(
                1, Math.rint(range / Math.min(MOST_BINS, 2 * Math.cbrt(values.length) + 2) / step));
    double start = values[0] - step / 2;
    double[] counts = new double[(int) ((range + step / 2) / width) + 1];
    Arrays.stream(values)
        .forEach(value -> counts[Math.min(counts.length - 1, (int) ((value - start) / width))]++);
    List<Layer> layers = new ArrayList<>();
    layers.add(
        new BarsLayer(
            "",
            Role.DATA,
            IntStream.range(0, counts.length).mapToDouble(i -> start + (i + 0.5) * width).toArray(),
            counts));
    layers.add(
        curve(
            "Normal, sigma overall",
            Role.DATA,
            axis.position(result.mean()),
            result.sigmaOverall().doubleValue(),
            values.length * width));
    layers.add(
        curve(
            "Normal, sigma within",
            Role.REFERENCE,
            axis.position(result.mean()),
            result.sigmaWithin().doubleValue(),
            values.length * width));
    Stream.of(
            specification.lowerLimit().map(limit -> mark("LSL", Role.LIMIT, limit, axis)),
            specification.upperLimit().map(limit -> mark("USL", Role.LIMIT, limit, axis)),
            specification.target().map(target -> mark("Target", Role.REFERENCE, target, axis)))
        .flatMap(Optional::stream)
        .forEach(layers::add);
    return new Figure("The process against its specification", axis, Axis.numeric("Count"), layers)
        .withNote(
            "Bars count the "
                + values.length
                + " observations. The curves are normal, with their mean and each sigma.");
  }

  private Layer mark(String name, Role role, BigDecimal value, Axis axis) {
    return new BoundaryLayer(name + " " + shown(value), role, axis.position(value));
  }

  private String limits() {
    Optional<String> lower = result.specification().lowerLimit().map(this::shown);
    Optional<String> upper = result.specification().upperLimit().map(this::shown);
    return lower.isEmpty()
        ? "at most " + upper.orElseThrow()
        : upper.map(top -> lower.get() + " to " + top).orElse("at least " + lower.get());
  }

  private String shown(BigDecimal limit) {
    return options.transform().isPresent() ? Digits.significant(limit, 4) : Digits.given(limit);
  }

  private static Layer curve(String name, Role role, double mean, double sigma, double area) {
    double[] z =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> 8.0 * i / CURVE_POINTS - 4)
            .toArray();
    return new LineLayer(
        name,
        role,
        Arrays.stream(z).map(own -> mean + sigma * own).toArray(),
        Arrays.stream(z).map(own -> area / sigma * Normal.standard().density(own)).toArray());
  }
}
