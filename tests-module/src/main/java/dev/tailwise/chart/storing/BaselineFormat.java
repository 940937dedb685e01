package dev.tailwise.chart.storing;

import dev.tailwise.chart.estimating.Autoregression;
import dev.tailwise.chart.estimating.ComponentFit;
import dev.tailwise.chart.estimating.Components;
import dev.tailwise.chart.estimating.CountFit;
import dev.tailwise.chart.estimating.Estimate;
import dev.tailwise.chart.estimating.ProcessFit;
import dev.tailwise.chart.estimating.ProcessModel;
import dev.tailwise.chart.estimating.Profile;
import dev.tailwise.chart.limits.Calibration;
import dev.tailwise.chart.limits.FittedTail;
import dev.tailwise.chart.limits.Kind;
import dev.tailwise.chart.limits.RunRule;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.points.Scale;
import dev.tailwise.chart.points.Scaling;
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
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Reads and writes a baseline's JSON. Every later release must read each version;
 * docs/compatibility.md describes them. A later version is written only where a release that
 * ignored its keys would misjudge.
 */
public final class BaselineFormat {
  private static final String FORMAT = "tailwise-baseline";
  private static final int VERSION = 3;
  private static final String COMPONENTS = "components";
  private static final String BINOMIAL = "binomial";
  private static final String POISSON = "poisson";

  private BaselineFormat() {}

  public static String write(Profile baseline) {
    Settings chart = baseline.settings();
    Transform transform = baseline.scale().transform();
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("format", FORMAT);
    file.put(
        "format_version",
        chart.kind().isOfCounts() || !baseline.by().isEmpty()
            ? 3
            : transform != null || !baseline.any().isPlain() || chart.kind().isOfOneVariable()
                ? 2
                : 1);
    if (transform != null) {
      file.put("transform", token(transform));
    }
    file.put("chart", token(chart.kind()));
    file.put("alpha", BigDecimal.valueOf(chart.alpha()));
    file.put("lambda", BigDecimal.valueOf(chart.lambda()));
    if (chart.byProbability()) {
      file.put("probability_limits", true);
    }
    if (baseline.by().isEmpty()) {
      addFit(baseline.any().fit(), file);
    }
    if (chart.rules().size() > 1) {
      file.put("rules", chart.rules().stream().map(BaselineFormat::token).toList());
    }
    if (baseline.by().isEmpty()) {
      addOptions(baseline.any(), file);
    } else {
      file.put("by", baseline.by());
      file.put("levels", baseline.models().entrySet().stream().map(BaselineFormat::level).toList());
    }
    file.put("properties", baseline.properties());
    file.put("history", baseline.history().stream().map(BaselineFormat::members).toList());
    return JsonWriter.write(file);
  }

  private static Map<String, Object> level(Map.Entry<String, ProcessModel> level) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("level", level.getKey());
    addFit(level.getValue().fit(), members);
    addOptions(level.getValue(), members);
    return members;
  }

  private static void addFit(ProcessFit fit, Map<String, Object> file) {
    int p = fit.dimension();
    file.put(
        "estimate",
        fit.match(
            estimate -> token(estimate.source),
            components -> COMPONENTS,
            counts -> counts.binomial() ? BINOMIAL : POISSON));
    file.put("observations", fit.count());
    file.put("points", fit.points());
    file.put("variables", fit.names());
    file.put("mean", IntStream.range(0, p).mapToObj(fit::mean).toList());
    file.putAll(
        fit.<Map<String, Object>>match(
            estimate ->
                Map.of(
                    "covariance",
                    IntStream.range(0, p)
                        .mapToObj(
                            i -> IntStream.range(0, p).mapToObj(j -> fit.covariance(i, j)).toList())
                        .toList()),
            BaselineFormat::members,
            counts ->
                new TreeMap<>(
                    Map.of(
                        "among",
                        BigDecimal.valueOf(counts.extent()),
                        "dispersion",
                        BigDecimal.valueOf(counts.dispersion())))));
  }

  private static Map<String, Object> members(ComponentFit components) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("sd", Stored.of(components.scaling().unit()));
    members.put("size", components.size());
    members.put("variances", Stored.of(components.components().variances()));
    members.put("loadings", Stored.of(components.components().loadings()));
    members.put("past_residual", numbers(components.past()));
    members.put("new_residual", numbers(components.later()));
    return members;
  }

  public static Profile read(String json) {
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

  private static Profile baseline(JsonValue file) {
    Set<String> keys = file.members().keySet();
    Map<String, ProcessModel> models = new LinkedHashMap<>();
    if (keys.contains("levels")) {
      file.member("levels")
          .items()
          .forEach(level -> models.put(level.member("level").text(), model(level)));
      Require.that(
          !file.member("by").text().isEmpty() && !models.containsKey(""), "a level has no name");
    } else {
      models.put("", model(file));
    }
    Map<String, String> properties = new HashMap<>();
    file.member("properties").members().forEach((key, value) -> properties.put(key, value.text()));
    return new Profile(
        new Settings(
            constant(Kind.class, file.member("chart")),
            file.member("alpha").real(),
            file.member("lambda").real(),
            keys.contains("rules")
                ? file.member("rules").items().stream()
                    .map(rule -> constant(RunRule.class, rule))
                    .toList()
                : List.of(),
            keys.contains("probability_limits") && file.member("probability_limits").flag()),
        keys.contains("levels") ? file.member("by").text() : "",
        models,
        file.member("history").items().stream().map(BaselineFormat::pastPoint).toList(),
        properties,
        keys.contains("transform")
            ? Scale.applying(constant(Transform.class, file.member("transform")))
            : Scale.NONE);
  }

  private static ProcessModel model(JsonValue file) {
    Set<String> keys = file.members().keySet();
    List<String> names = file.member("variables").items().stream().map(JsonValue::text).toList();
    int p = names.size();
    String estimate = file.member("estimate").text();
    ProcessFit fit =
        switch (estimate) {
          case COMPONENTS -> components(file, names);
          case BINOMIAL, POISSON ->
              new CountFit(
                  names,
                  estimate.equals(BINOMIAL),
                  file.member("observations").whole(),
                  file.member("points").whole(),
                  file.member("mean").items(1).get(0).number(),
                  file.member("among").real(),
                  file.member("dispersion").real());
          default -> estimate(file, names);
        };
    return new ProcessModel(
        fit,
        keys.contains("lag_rows") ? lags(file, p) : null,
        keys.contains("calibration")
            ? new Calibration(
                tail(file.member("calibration")), Stored.count(file.member("calibration_size")))
            : null,
        keys.contains("robust") && file.member("robust").flag(),
        keys.contains("repeats")
            ? file.member("repeats").items(p).stream().map(run -> (long) Stored.count(run)).toList()
            : List.of());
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

  private static Map<String, Object> members(Profile.Past point) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("label", point.label());
    members.put("statistic", BigDecimal.valueOf(point.statistic()));
    members.put("ucl", BigDecimal.valueOf(point.limit()));
    members.put("excluded", point.excluded());
    return members;
  }

  private static Profile.Past pastPoint(JsonValue point) {
    return new Profile.Past(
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
