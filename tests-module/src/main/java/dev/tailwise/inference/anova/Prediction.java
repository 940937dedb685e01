package dev.tailwise.inference.anova;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.message.Names;
import dev.tailwise.message.Spelling;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a model's mean at levels and values that are given by name. */
final class Prediction {
  private Prediction() {}

  static LinearEstimate of(Analysis analysis, Map<String, ?> asked) {
    FittedModel fit = analysis.fit();
    Map<String, Object> at = new HashMap<>();
    asked.forEach((name, value) -> at.put(fit.spelling(name), value));
    List<String> factors =
        Stream.concat(fit.fixedFactors().stream(), fit.within.names().stream()).toList();
    List<String> names = Stream.concat(factors.stream(), fit.model.covariates().stream()).toList();
    Require.that(
        !at.isEmpty(), "a prediction needs a level or a value of one of " + Names.list(names));
    at.keySet()
        .forEach(
            name ->
                Require.that(
                    names.contains(name),
                    "the model has no "
                        + Names.quote(name)
                        + ". "
                        + Spelling.suggest(name, names)));
    Map<String, Integer> levels = new LinkedHashMap<>();
    Map<String, BigDecimal> values = new HashMap<>();
    StringJoiner words = new StringJoiner(", ");
    for (String name : names.stream().filter(at::containsKey).toList()) {
      Object given = Objects.requireNonNull(at.get(name), name);
      words.add(name + " = " + given);
      if (factors.contains(name)) {
        levels.put(name, level(name, fit.levels(name), given));
      } else {
        values.put(name, number(name, given));
      }
    }
    MarginalMeans mean =
        fit.oneWay().isPresent()
            ? analysis.means(factors, false)
            : new ModelMeans(fit, analysis.table(), List.copyOf(levels.keySet()), false, values)
                .at(levels);
    return mean.estimate(
        words.toString(), fit.oneWay().isPresent() ? levels.values().iterator().next() : 0);
  }

  /** A number finds the level that is the same number, however that is written. */
  private static int level(String factor, List<String> levels, Object given) {
    String label = given.toString();
    return IntStream.range(0, levels.size())
        .filter(
            i ->
                levels.contains(label)
                    ? levels.get(i).equals(label)
                    : given instanceof Number
                        && Trend.isNumber(levels.get(i))
                        && new BigDecimal(levels.get(i).replace(',', '.'))
                                .compareTo(number(factor, given))
                            == 0)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    factor
                        + " has no level "
                        + Names.quote(label)
                        + ". "
                        + Spelling.suggest(label, levels)));
  }

  private static BigDecimal number(String name, Object given) {
    if (!(given instanceof Number number)) {
      throw new IllegalArgumentException(
          "the covariate " + name + " needs a number, not " + Names.quote(given.toString()));
    }
    if (number instanceof Double || number instanceof Float) {
      Require.finite(number.doubleValue(), name);
    }
    return Decimals.bounded(new BigDecimal(number.toString()));
  }
}
