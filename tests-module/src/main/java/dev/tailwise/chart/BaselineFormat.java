package dev.tailwise.chart;

import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.internal.Require;
import dev.tailwise.internal.json.JsonValue;
import dev.tailwise.internal.json.JsonWriter;
import dev.tailwise.summary.Transform;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads and writes a baseline's JSON. Every later release must read each version;
 * docs/compatibility.md describes them. Version 2 is written only where a release that ignored its
 * keys would misjudge.
 */
final class BaselineFormat {
  private static final String FORMAT = "tailwise-baseline";
  private static final int VERSION = 2;
  private static final String COMPONENTS = "components";

  private BaselineFormat() {}

  static String write(Baseline baseline) {
    ProcessModel model = baseline.model();
    ProcessFit fit = model.fit();
    int p = fit.dimension();
    ControlChart chart = baseline.chart();
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("format", FORMAT);
    file.put(
        "format_version",
        baseline.transform().isPresent() || !model.isPlain() || chart.type().isOfOneVariable()
            ? 2
            : 1);
    baseline.transform().ifPresent(transform -> file.put("transform", token(transform)));
    file.put("chart", token(chart.type()));
    file.put("alpha", BigDecimal.valueOf(chart.alpha()));
    file.put("lambda", BigDecimal.valueOf(chart.lambda()));
    file.put("estimate", fit instanceof Estimate estimate ? token(estimate.source) : COMPONENTS);
    file.put("observations", fit.count());
    file.put("points", fit.points());
    file.put("variables", fit.names());
    file.put("mean", IntStream.range(0, p).mapToObj(fit::mean).toList());
    if (fit instanceof ComponentFit components) {
      file.put("sd", Stored.of(components.scaling().unit()));
      file.put("size", components.size());
      file.put("variances", Stored.of(components.components().variances()));
      file.put("loadings", Stored.of(components.components().loadings()));
      file.put("past_residual", numbers(components.past()));
      file.put("new_residual", numbers(components.later()));
    } else {
      file.put(
          "covariance",
          IntStream.range(0, p)
              .mapToObj(i -> IntStream.range(0, p).mapToObj(j -> fit.covariance(i, j)).toList())
              .toList());
    }
    if (chart.rules().size() > 1) {
      file.put("rules", chart.rules().stream().map(BaselineFormat::token).toList());
    }
    addOptions(model, file);
    file.put("properties", baseline.properties());
    file.put("history", baseline.history().stream().map(BaselineFormat::members).toList());
    return JsonWriter.write(file);
  }

  static Baseline read(String json) {
    JsonValue file = Stored.open(json, FORMAT, VERSION, "baseline");
    return Stored.unlessDamaged("baseline", () -> baseline(file));
  }

  private static void addOptions(ProcessModel model, Map<String, Object> file) {
    if (model.robust()) {
      file.put("robust", true);
    }
    Autoregression lags = model.lags();
    if (lags != null) {
      file.put("lag_rows", lags.rows());
      file.put("lag_centre", List.of(lags.scaling().centre()));
      file.put("lag_unit", Stored.of(lags.scaling().unit()));
      file.put("lag_reflections", Stored.of(lags.reflections()));
      file.put("lag_gains", Stored.of(lags.gains()));
    }
    Calibration calibration = model.calibration();
    if (calibration != null) {
      file.put("calibration", numbers(calibration.tail()));
      file.put("calibration_size", calibration.size());
    }
    if (!model.repeats().isEmpty()) {
      file.put("repeats", model.repeats());
    }
  }

  private static Baseline baseline(JsonValue file) {
    Set<String> keys = file.members().keySet();
    List<String> names = file.member("variables").items().stream().map(JsonValue::text).toList();
    int p = names.size();
    ProcessFit fit =
        COMPONENTS.equals(file.member("estimate").value())
            ? components(file, names)
            : estimate(file, names);
    Map<String, String> properties = new HashMap<>();
    file.member("properties").members().forEach((key, value) -> properties.put(key, value.text()));
    return new Baseline(
        ControlChart.of(
                constant(ControlChart.Type.class, file.member("chart")),
                file.member("alpha").real(),
                file.member("lambda").real())
            .withRules(
                keys.contains("rules")
                    ? file.member("rules").items().stream()
                        .map(rule -> constant(Rule.class, rule))
                        .toList()
                    : List.of()),
        new ProcessModel(
            fit,
            keys.contains("lag_rows") ? lags(file, p) : null,
            keys.contains("calibration")
                ? new Calibration(
                    tail(file.member("calibration")), Stored.count(file.member("calibration_size")))
                : null,
            keys.contains("robust") && file.member("robust").flag(),
            keys.contains("repeats")
                ? file.member("repeats").items(p).stream()
                    .map(run -> (long) Stored.count(run))
                    .toList()
                : List.of()),
        file.member("history").items().stream().map(BaselineFormat::pastPoint).toList(),
        properties,
        keys.contains("transform")
            ? Scale.applying(constant(Transform.class, file.member("transform")))
            : Scale.NONE);
  }

  private static Estimate estimate(JsonValue file, List<String> names) {
    Estimate.Source source = constant(Estimate.Source.class, file.member("estimate"));
    long count = file.member("observations").whole();
    long points = file.member("points").whole();
    Require.that(
        source == Estimate.Source.SUBGROUPS
            || source.isOfSpread()
            || (points == count && (source != Estimate.Source.KNOWN || count == 0)),
        "\"observations\" and \"points\" do not fit \"estimate\"");
    List<JsonValue> mean = file.member("mean").items(names.size());
    List<List<JsonValue>> rows =
        file.member("covariance").items(names.size()).stream()
            .map(row -> row.items(names.size()))
            .toList();
    return new Estimate(
        source,
        names,
        count,
        points,
        i -> mean.get(i).number(),
        Covariance.mirrored((i, j) -> rows.get(i).get(j).number()));
  }

  private static ComponentFit components(JsonValue file, List<String> names) {
    int k = file.member("variances").items().size();
    Require.that(k >= 1 && k <= names.size(), "\"variances\" does not fit \"variables\"");
    return new ComponentFit(
        names,
        file.member("observations").whole(),
        file.member("points").whole(),
        Stored.count(file.member("size")),
        scaling(file.member("mean"), file.member("sd"), names.size()),
        new Components(
            Stored.matrix(file.member("loadings"), k, names.size()),
            positive(file.member("variances"), k)),
        tail(file.member("past_residual")),
        tail(file.member("new_residual")));
  }

  private static Autoregression lags(JsonValue file, int p) {
    int lags = file.member("lag_reflections").items(p).get(0).items().size();
    long rows = file.member("lag_rows").whole();
    Require.that(
        lags >= 1 && lags <= Autoregression.MAX_LAGS && rows > lags, "the lags are out of range");
    return new Autoregression(
        scaling(file.member("lag_centre"), file.member("lag_unit"), p),
        Stored.matrix(file.member("lag_reflections"), p, lags),
        file.member("lag_gains").items(p).stream()
            .map(gains -> positive(gains, lags + 1))
            .toArray(double[][]::new),
        rows);
  }

  private static Scaling scaling(JsonValue centre, JsonValue unit, int p) {
    return new Scaling(
        centre.items(p).stream().map(JsonValue::number).toArray(BigDecimal[]::new),
        positive(unit, p));
  }

  private static double[] positive(JsonValue stored, int size) {
    double[] values = Stored.vector(stored, size);
    if (Arrays.stream(values).anyMatch(value -> value <= 0)) {
      throw stored.isNot("a list of positive numbers");
    }
    return values;
  }

  private static List<BigDecimal> numbers(FittedTail tail) {
    return Stored.of(new double[] {tail.scale(), tail.degreesOfFreedom()});
  }

  private static FittedTail tail(JsonValue stored) {
    double[] numbers = Stored.vector(stored, 2);
    return new FittedTail(numbers[0], numbers[1]);
  }

  private static Map<String, Object> members(PastPoint point) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("label", point.label());
    members.put("statistic", BigDecimal.valueOf(point.statistic()));
    members.put("ucl", BigDecimal.valueOf(point.upperLimit()));
    members.put("excluded", point.isExcluded());
    return members;
  }

  private static PastPoint pastPoint(JsonValue point) {
    return new PastPoint(
        point.member("label").text(),
        point.member("statistic").real(),
        point.member("ucl").real(),
        point.member("excluded").flag());
  }

  private static String token(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <E extends Enum<E>> E constant(Class<E> type, JsonValue token) {
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> token(constant).equals(token.text()))
        .findFirst()
        .orElseThrow(() -> token.isNot("a word that this release knows"));
  }
}
