package dev.tailwise.chart;

import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.internal.Require;
import dev.tailwise.internal.json.JsonReader;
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
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Reads and writes a baseline's JSON. Every later release must read version 1;
 * docs/compatibility.md describes it.
 */
final class BaselineFormat {
  private static final String FORMAT = "tailwise-baseline";
  private static final int VERSION = 2;

  private BaselineFormat() {}

  static String write(Baseline baseline, Estimate estimate) {
    int p = estimate.dimension();
    ControlChart chart = baseline.chart();
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("format", FORMAT);
    // Only a transform needs version 2: a release that ignored it would chart the wrong scale.
    file.put("format_version", baseline.transform().isPresent() ? 2 : 1);
    baseline.transform().ifPresent(transform -> file.put("transform", token(transform)));
    file.put("chart", token(chart.type()));
    file.put("alpha", BigDecimal.valueOf(chart.alpha()));
    file.put("lambda", BigDecimal.valueOf(chart.lambda()));
    file.put("estimate", token(estimate.source));
    file.put("observations", estimate.count);
    file.put("points", estimate.points);
    file.put("variables", estimate.names);
    file.put("mean", IntStream.range(0, p).mapToObj(estimate::mean).toList());
    file.put(
        "covariance",
        IntStream.range(0, p)
            .mapToObj(
                i -> IntStream.range(0, p).mapToObj(j -> estimate.covariance.entry(i, j)).toList())
            .toList());
    file.put("properties", baseline.properties());
    file.put("history", baseline.history().stream().map(BaselineFormat::members).toList());
    return JsonWriter.write(file);
  }

  static Baseline read(String json) {
    JsonValue file = unlessDamaged(() -> JsonReader.read(json));
    Require.that(
        file.value() instanceof Map<?, ?> members
            && members.containsKey("format")
            && FORMAT.equals(file.member("format").value()),
        "this is not a Tailwise baseline");
    long version = unlessDamaged(() -> file.member("format_version").whole());
    Require.that(
        version <= VERSION,
        "the baseline has format version "
            + version
            + ", from a newer release of Tailwise; this one reads up to version "
            + VERSION);
    return unlessDamaged(
        () -> {
          Require.that(version >= 1, "there is no format version " + version);
          return versionOne(file);
        });
  }

  private static Baseline versionOne(JsonValue file) {
    Estimate.Source source = constant(Estimate.Source.class, file.member("estimate"));
    long count = file.member("observations").whole();
    long points = file.member("points").whole();
    Require.that(
        source == Estimate.Source.SUBGROUPS
            || (points == count && (source != Estimate.Source.KNOWN || count == 0)),
        "\"observations\" and \"points\" do not fit \"estimate\"");
    List<String> names = file.member("variables").items().stream().map(JsonValue::text).toList();
    List<JsonValue> mean = file.member("mean").items(names.size());
    List<List<JsonValue>> rows =
        file.member("covariance").items(names.size()).stream()
            .map(row -> row.items(names.size()))
            .toList();
    Map<String, String> properties = new HashMap<>();
    file.member("properties").members().forEach((key, value) -> properties.put(key, value.text()));
    return new Baseline(
        ControlChart.of(
            constant(ControlChart.Type.class, file.member("chart")),
            file.member("alpha").real(),
            file.member("lambda").real()),
        new Estimate(
            source,
            names,
            count,
            points,
            i -> mean.get(i).number(),
            Covariance.mirrored((i, j) -> rows.get(i).get(j).number())),
        file.member("history").items().stream().map(BaselineFormat::pastPoint).toList(),
        properties,
        file.members().containsKey("transform")
            ? constant(Transform.class, file.member("transform"))
            : null);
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

  private static <T> T unlessDamaged(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("the baseline is damaged: " + e.getMessage(), e);
    }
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
